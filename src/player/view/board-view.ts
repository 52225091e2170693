import type { Board } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import type { Puzzle } from '../../model/puzzle.js';
import { clamp } from '../../scene/extent.js';
import { Scene, drawingsOf } from '../../scene/scene.js';
import { RULINGS, UNIT, rectangle, units } from '../../scene/shape.js';
import type { SceneState } from '../../scene/state.js';
import { Canvas, svgElement } from './canvas.js';

const AXES = [0, 1] as const;
/** The sheet of clues that stays in view while the board pans along each axis. */
const PINNED = ['left', 'top'] as const;
/** Pinned clues never take more of the view than this. Panning to the rim shows the rest. */
const PINNED_SHARE = 0.4;
const CELLS_IN_ONE_SVG = 625;
const LARGEST_CELL_PIXELS = 72;

/** A puzzle on screen: its picture, kept up to date, and a window on it that zooms and pans. Needs `boardStyles`. */
export class BoardView {
  /** Fills the width that it is given, and keeps its aspect. */
  readonly element: HTMLElement = document.createElement('div');
  /** Width over height. */
  readonly aspect: number;
  readonly #board: Board;
  readonly #scene: Scene;
  readonly #canvas: Canvas;
  /** The width and height of the whole picture, in cells. */
  readonly #size: Point;
  readonly #hasPinned: boolean[];
  /** Blanks the corner in which the clues of the two sides would cross. */
  readonly #pinCorner = svgElement('path', { fill: 'var(--_paper)' });
  /** The point of the picture at the window's top left. */
  #origin: Point;
  #zoom = 1;

  constructor(puzzle: Puzzle) {
    this.#board = puzzle.board;
    this.#scene = new Scene(puzzle);
    this.#canvas = new Canvas(this.element, puzzle.rows * puzzle.cols > CELLS_IN_ONE_SVG);
    const [left, top, right, bottom] = this.#scene.bounds;
    this.#size = [right - left, bottom - top];
    this.#origin = [left, top];
    this.aspect = this.#size[0] / this.#size[1];
    this.#hasPinned = PINNED.map((side, axis) => {
      const pinned = drawingsOf(puzzle).some((drawing) => drawing.pinned === side);
      const d = rectangle(axis === 0 ? [left, top, -0.03, bottom] : [left, top, right, -0.03]);
      if (pinned) this.#canvas.layer(`pinned-${side}`).append(svgElement('path', { class: `backing-${side}`, d }));
      return pinned;
    });
    if (this.#hasPinned.every(Boolean)) this.#canvas.layer('tip').append(this.#pinCorner);
    this.element.className = 'board-view';
    this.element.style.aspectRatio = String(this.aspect);
    this.#moveTo(this.#origin);
    new ResizeObserver(() => this.#snapRulings()).observe(this.element);
  }

  /** 1 shows the whole picture. */
  get zoom(): number {
    return this.#zoom;
  }

  /** Redraws what differs from the state drawn before. A `Note` that changes must be a new object. */
  draw(state: SceneState): void {
    this.#canvas.apply(this.#scene.update(state));
    this.#canvas.clipTo(this.#scene.clearing);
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
    const { corner, scale } = this.#frame();
    const centre = this.#board.centre(position);
    const [width, height] = centre.map((value) => (Number.isInteger(value) ? 0.4 : 1) * scale);
    const [x, y] = AXES.map((axis) => corner[axis] + (centre[axis] - this.#origin[axis]) * scale);
    return new DOMRect(x - width / 2, y - height / 2, width, height);
  }

  strikeKeyAt(point: Point): string | undefined {
    return this.#scene.strikeKeyAt(point);
  }

  /** Zooms about a point of the viewport, by default the middle of the element. */
  zoomBy(factor: number, clientX?: number, clientY?: number): void {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    if (!(width * factor > 0)) return;
    const fixed = this.#pointBeneath([clientX ?? left + width / 2, clientY ?? top + height / 2]);
    const zoom = clamp(this.#zoom * factor, 1, Math.max(2, (LARGEST_CELL_PIXELS * this.#size[0]) / width));
    const origin = AXES.map((axis) => fixed[axis] - ((fixed[axis] - this.#origin[axis]) * this.#zoom) / zoom);
    this.#moveTo(origin, zoom);
  }

  /** Moves the picture with a finger that moved by so many pixels. */
  panBy(dx: number, dy: number): void {
    const { scale } = this.#frame();
    if (scale > 0) this.#moveTo([this.#origin[0] - dx / scale, this.#origin[1] - dy / scale]);
  }

  resetZoom(): void {
    this.#moveTo(this.#origin, 1);
  }

  /** Pans just far enough to show a position clear of the rim and of pinned clues. */
  reveal(position: Position): void {
    if (this.#zoom === 1) return;
    const centre = this.#board.centre(position);
    this.#moveTo(
      AXES.map((axis) => {
        const latest = centre[axis] - 1 - this.#pinDepth(axis);
        return clamp(this.#origin[axis], centre[axis] + 1 - this.#size[axis] / this.#zoom, latest);
      }),
    );
  }

  /** Where the window's top left is in the viewport, and the pixels to a cell. */
  #frame(): { corner: Point; scale: number } {
    const { left, top, width } = this.element.getBoundingClientRect();
    return { corner: [left, top], scale: (width / this.#size[0]) * this.#zoom };
  }

  #pointBeneath(client: Point): number[] {
    const { corner, scale } = this.#frame();
    return AXES.map((axis) => this.#origin[axis] + (client[axis] - corner[axis]) / (scale || 1));
  }

  /** How many cells of the window the pinned clues keep. */
  #pinDepth(axis: number): number {
    if (!this.#hasPinned[axis]) return 0;
    return Math.min(-this.#scene.bounds[axis], (PINNED_SHARE * this.#size[axis]) / this.#zoom);
  }

  /** How far the pinned clues have moved over the board. */
  #pinShift(axis: number): number {
    return this.#hasPinned[axis] ? Math.max(0, this.#origin[axis] + this.#pinDepth(axis)) : 0;
  }

  #moveTo(origin: readonly number[], zoom = this.#zoom): void {
    this.#zoom = zoom;
    this.#snapRulings();
    const { bounds } = this.#scene;
    const span = this.#size.map((length) => length / this.#zoom);
    const [x, y] = AXES.map((axis) => clamp(origin[axis], bounds[axis], bounds[axis + 2] - span[axis]));
    this.#origin = [x, y];
    this.#canvas.setViewBox([x, y, ...span].map(units).join(' '));
    const [right, bottom] = AXES.map((axis) => this.#pinShift(axis) - 0.06);
    this.#pinCorner.setAttribute('d', rectangle([bounds[0], bounds[1], right, bottom]));
    PINNED.forEach((side, axis) => {
      const shift = units(this.#pinShift(axis));
      this.#canvas.setOnSheet(
        `pinned-${side}`,
        'transform',
        axis === 0 ? `translate(${shift})` : `translate(0 ${shift})`,
      );
      this.element.classList.toggle(`afloat-${side}`, shift > 0);
    });
  }

  /** Gives ruled lines a whole number of device pixels, so that all of a kind are equally sharp and equally heavy. */
  #snapRulings(): void {
    const pixels = this.#frame().scale * devicePixelRatio;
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
