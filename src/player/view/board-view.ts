import type { Board } from '../../model/board.js';
import type { Point, Position, Region } from '../../model/coord.js';
import type { Puzzle } from '../../model/puzzle.js';
import { clamp } from '../../scene/extent.js';
import { Scene } from '../../scene/scene.js';
import { RULINGS, UNIT, units, type Sheet } from '../../scene/shape.js';
import type { SceneState } from '../../scene/state.js';
import { Canvas } from './canvas.js';
import { PinnedClues } from './pinned-clues.js';
import { Rulers } from './rulers.js';

const AXES = [0, 1] as const;
const SIDES = ['left', 'top', 'right', 'bottom'];
/** Pinned clues never take more of the view than this. Panning to the rim shows the rest. */
const PINNED_SHARE = 0.4;
const CELLS_IN_ONE_SVG = 625;
const LARGEST_CELL_PIXELS = 72;

/** The window on the picture. */
interface Viewport {
  /** Where its top left is in the page's viewport. */
  corner: Point;
  pixels: Point;
  /** The pixels to a cell with the whole picture in view, and as it is zoomed. */
  fit: number;
  scale: number;
  /** Its width and height in cells. */
  span: number[];
}

/** A puzzle on screen: its picture, kept up to date, and a window on it that zooms and pans. Needs `boardStyles`. */
export class BoardView {
  /** Fills the width that it is given, and keeps its aspect unless it is given a height too. */
  readonly element: HTMLElement = document.createElement('div');
  /** Width over height. */
  readonly aspect: number;
  /** The width and height of the whole picture, in cells. */
  readonly size: Point;
  #board: Board;
  #scene: Scene;
  #isNewScene = false;
  readonly #canvas: Canvas;
  readonly #pinned: PinnedClues;
  readonly #rulers: Rulers;
  /** The point of the picture at the window's top left. */
  #origin: Point;
  #zoom = 1;
  /** As last drawn. Setting it again would repaint a large board for nothing. */
  #placement?: string;
  /** The cells that fill the window, whatever its size, until it is zoomed or panned. */
  #framed?: Region;

  constructor(puzzle: Puzzle) {
    this.#board = puzzle.board;
    this.#scene = new Scene(puzzle);
    this.#canvas = new Canvas(this.element, puzzle.rows * puzzle.cols > CELLS_IN_ONE_SVG);
    const [left, top, right, bottom] = this.#scene.bounds;
    this.size = [right - left, bottom - top];
    this.#origin = [left, top];
    this.aspect = this.size[0] / this.size[1];
    this.#pinned = new PinnedClues(this.element, this.#canvas, puzzle, this.#scene.bounds);
    this.#rulers = new Rulers(this.element, puzzle.board, this.#scene.bounds);
    this.element.className = 'board-view';
    this.element.style.aspectRatio = String(this.aspect);
    this.#moveTo(this.#origin);
    new ResizeObserver(() => this.refit()).observe(this.element);
  }

  /** 1 shows the whole picture. */
  get zoom(): number {
    return this.#zoom;
  }

  /** Whether any clue on the board can be struck out. */
  get hasStrikeKeys(): boolean {
    return this.#scene.strikable.length > 0;
  }

  /** Redraws what differs from the state drawn before. A `Note` that changes must be a new object. */
  draw(state: SceneState): void {
    this.#canvas[this.#isNewScene ? 'replace' : 'apply'](this.#scene.update(state));
    this.#isNewScene = false;
    this.#canvas.clipTo(this.#scene.clearing);
    this.#rulers.show(!!state.coordinates);
  }

  /** Goes on with another puzzle, keeping the elements of all that looks the same. Says whether its picture fits. */
  adopt(puzzle: Puzzle): boolean {
    const scene = new Scene(puzzle);
    const extent = (board: Board, { bounds }: Scene): string => [board.rows, board.cols, bounds].join();
    if (extent(puzzle.board, scene) !== extent(this.#board, this.#scene)) return false;
    [this.#board, this.#scene, this.#isNewScene] = [puzzle.board, scene, true];
    this.#pinned.measure(puzzle);
    this.#placement = undefined;
    if (this.#zoom > 1) this.refit();
    return true;
  }

  /** The point of the picture under a point of the viewport. Over pinned clues it is theirs, not the board's beneath. */
  pointAt(clientX: number, clientY: number): Point {
    const [x, y] = this.#pointBeneath([clientX, clientY]).map((value, axis) => {
      const shift = this.#pinShift(axis);
      return value < shift ? value - shift : value;
    });
    return [x, y];
  }

  /** In the viewport. That of an edge or a corner is a small target around it, within the element. */
  rectOf(position: Position): DOMRect {
    const { corner, scale } = this.#window();
    const centre = this.#board.centre(position);
    const [width, height] = centre.map((value) => (Number.isInteger(value) ? 0.4 : 1) * scale);
    const [x, y] = AXES.map((axis) => corner[axis] + (centre[axis] - this.#origin[axis]) * scale);
    return new DOMRect(x - width / 2, y - height / 2, width, height);
  }

  /** For what the caller draws and moves by itself. */
  layer(sheet: Sheet): SVGElement {
    return this.#canvas.layer(sheet);
  }

  strikeKeyAt(point: Point): string | undefined {
    return this.#scene.strikeKeyAt(point);
  }

  /** Zooms about a point of the viewport, by default the middle of the element. */
  zoomBy(factor: number, clientX?: number, clientY?: number): void {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    if (!(width * factor > 0)) return;
    const fixed = this.#pointBeneath([clientX ?? left + width / 2, clientY ?? top + height / 2]);
    const zoom = clamp(this.#zoom * factor, 1, Math.max(2, LARGEST_CELL_PIXELS / this.#window().fit));
    const origin = AXES.map((axis) => fixed[axis] - ((fixed[axis] - this.#origin[axis]) * this.#zoom) / zoom);
    this.#framed = undefined;
    this.#moveTo(origin, zoom);
  }

  /** Moves the picture with a finger that moved by so many pixels. */
  panBy(dx: number, dy: number): void {
    const { scale } = this.#window();
    this.#framed = undefined;
    if (scale > 0) this.#moveTo([this.#origin[0] - dx / scale, this.#origin[1] - dy / scale]);
  }

  resetZoom(): void {
    this.#framed = undefined;
    this.#moveTo(this.#origin, 1);
  }

  /** Zooms in on a rectangle of cells, with all of its pinned clues. */
  frame(region: Region): void {
    this.#framed = region;
    this.refit();
  }

  /** Follows a change in the element's size. */
  refit(): void {
    const { fit, pixels } = this.#window();
    if (!this.#framed || fit === 0) return this.#moveTo(this.#origin);
    const [first, last] = [0, this.#framed.length - 1].map((index) => this.#board.centre(this.#framed?.[index] ?? 0));
    const { bounds } = this.#scene;
    const scales = AXES.map((axis) => pixels[axis] / (last[axis] - first[axis] + 1.1 - bounds[axis]));
    const origin = AXES.map((axis) => first[axis] - 0.5 + bounds[axis]);
    this.#moveTo(origin, Math.max(1, Math.min(...scales) / fit));
  }

  /** Pans just far enough to show a position clear of the rim and of pinned clues. */
  reveal(position: Position): void {
    if (this.#zoom === 1 || this.#framed?.includes(position)) return;
    this.#framed = undefined;
    const centre = this.#board.centre(position);
    const { span } = this.#window();
    const latest = (axis: number): number => centre[axis] - 1 - this.#pinDepth(axis);
    this.#moveTo(AXES.map((axis) => clamp(this.#origin[axis], centre[axis] + 1 - span[axis], latest(axis))));
  }

  #window(): Viewport {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const pixels: Point = [width, height];
    const fit = Math.min(width / this.size[0], height / this.size[1]);
    const scale = fit * this.#zoom;
    const span = AXES.map((axis) => (scale > 0 ? pixels[axis] / scale : this.size[axis] / this.#zoom));
    return { corner: [left, top], pixels, fit, scale, span };
  }

  #pointBeneath(client: Point): number[] {
    const { corner, scale } = this.#window();
    return AXES.map((axis) => this.#origin[axis] + (client[axis] - corner[axis]) / (scale || 1));
  }

  /** How many cells of the window the pinned clues keep. */
  #pinDepth(axis: number): number {
    if (!this.#pinned.isPinned(axis)) return 0;
    return Math.min(-this.#scene.bounds[axis], this.#framed ? Infinity : PINNED_SHARE * this.#window().span[axis]);
  }

  /** How far the pinned clues have moved over the board. */
  #pinShift(axis: number): number {
    return this.#pinned.isPinned(axis) ? Math.max(0, this.#origin[axis] + this.#pinDepth(axis)) : 0;
  }

  #moveTo(origin: readonly number[], zoom = this.#zoom): void {
    this.#zoom = zoom;
    const { span, scale } = this.#window();
    const { bounds } = this.#scene;
    const [x, y] = AXES.map((axis) => {
      const spare = span[axis] - this.size[axis];
      if (spare > 0) return bounds[axis] - Math.floor((spare * scale) / 2) / scale;
      // The last pane keeps its place beside the clues, though the board ends there.
      return this.#framed ? origin[axis] : clamp(origin[axis], bounds[axis], bounds[axis] - spare);
    });
    this.#origin = [x, y];
    const shifts: Point = [this.#pinShift(0), this.#pinShift(1)];
    const placement = [x, y, ...span, ...shifts]
      .map(units)
      .concat(scale * devicePixelRatio)
      .join();
    if (placement === this.#placement) return;
    this.#placement = placement;

    this.#snapRulings(scale * devicePixelRatio);
    this.#canvas.setViewBox([x, y, ...span].map(units).join(' '));
    this.#pinned.place(this.#origin, shifts);
    this.#rulers.place({ origin: this.#origin, span, shifts, scale });
    const beyond = [x - bounds[0], y - bounds[1], bounds[2] - x - span[0], bounds[3] - y - span[1]];
    SIDES.forEach((side, index) => this.element.classList.toggle(`more-${side}`, beyond[index] > 0.2));
  }

  /** Gives ruled lines a whole number of device pixels, so that all of a kind are equally sharp and equally heavy. */
  #snapRulings(pixels: number): void {
    if (pixels === 0) return;
    // Even one pixel is too heavy a line between tiny cells.
    this.element.style.setProperty('--_grid-opacity', String(clamp(pixels / 16, 0.4, 1)));
    for (const [ruling, width] of Object.entries(RULINGS)) {
      const least = ruling === 'border' && pixels >= 12 ? 2 : 1;
      const snapped = Math.max(least, Math.floor(width * pixels + 0.3));
      this.element.style.setProperty(`--_${ruling}`, `${(snapped / pixels) * UNIT}px`);
    }
  }
}
