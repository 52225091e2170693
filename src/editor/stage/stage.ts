import type { Point } from '../../model/coord.js';
import type { Puzzle } from '../../model/puzzle.js';
import { BoardView } from '../../player/view/board-view.js';
import type { Hand } from '../hand.js';
import type { Spot } from '../tools/tool.js';
import type { Workshop } from '../workshop.js';
import { backdropOf } from './backdrop.js';
import { overlayOf, type Overlay, type Showing } from './overlay.js';

/** A small board is not blown up past this many pixels for each cell. */
const WIDEST_CELL = 84;

/** The draft on screen. A draft whose picture has another extent gets a new view, zoomed like the last. */
export class Stage {
  readonly element = document.createElement('div');
  showing: Showing = 'findings';
  readonly #workshop: Workshop;
  readonly #hand: Hand;
  readonly #markers = document.createElement('div');
  #shown?: { clues: object; sides: string; puzzle: Puzzle; view: BoardView };

  constructor(workshop: Workshop, hand: Hand) {
    this.#workshop = workshop;
    this.#hand = hand;
    Object.assign(this.element, { className: 'board', tabIndex: 0 });
    this.element.setAttribute('role', 'application');
    this.#markers.className = 'markers';
  }

  get zoom(): number {
    return this.#shown?.view.zoom ?? 1;
  }

  spotAt([clientX, clientY]: Point): Spot {
    const point = this.#shown?.view.pointAt(clientX, clientY) ?? [NaN, NaN];
    return { cell: [Math.floor(point[1]), Math.floor(point[0])], point };
  }

  zoomBy(factor: number, about?: Point): void {
    this.#shown?.view.zoomBy(factor, about?.[0], about?.[1]);
    this.draw();
  }

  panBy([dx, dy]: Point): void {
    this.#shown?.view.panBy(dx, dy);
    this.draw();
  }

  revealCursor(): void {
    const { cell } = this.#hand.cursor;
    const { puzzle, view } = this.#shown ?? {};
    if (puzzle?.board.contains(...cell)) view?.reveal(puzzle.board.cell(...cell));
  }

  draw(): void {
    const { draft, puzzle: compiled } = this.#workshop;
    const sides = this.#hand.tool?.sides ?? [];
    // Runs that came and went during a stroke would move the picture under the brush.
    const isPainting = draft.picture && this.#hand.path.length > 0;
    if (!this.#shown || (!isPainting && (this.#shown.clues !== draft.clues || this.#shown.sides !== String(sides)))) {
      const puzzle = backdropOf(draft, compiled, sides);
      this.#shown = { clues: draft.clues, sides: String(sides), puzzle, view: this.#viewOf(puzzle) };
    }
    this.element.classList.toggle('still', !this.#hand.tool);
    const { puzzle, view } = this.#shown;
    const { state, markers } = overlayOf(this.#workshop, this.#hand, puzzle, this.showing);
    view.draw(state);
    this.#mark(view, markers);
  }

  #viewOf(puzzle: Puzzle): BoardView {
    const old = this.#shown;
    if (old?.puzzle.genre === puzzle.genre && old.view.adopt(puzzle)) return old.view;
    const isSameSize = old?.puzzle.rows === puzzle.rows && old.puzzle.cols === puzzle.cols;
    const corner = isSameSize && old.view.zoom > 1 ? old.view.rectOf(0) : undefined;
    const view = new BoardView(puzzle);
    const { style } = this.element;
    style.setProperty('--_aspect', String(view.aspect));
    style.setProperty('--_widest', `${Math.max(puzzle.cols, puzzle.rows * view.aspect, 7) * WIDEST_CELL}px`);
    this.element.setAttribute('aria-label', `${puzzle.genreTitle} being edited, ${puzzle.rows} by ${puzzle.cols}`);
    this.element.replaceChildren(view.element, this.#markers);
    if (old && corner) {
      view.zoomBy(old.view.zoom);
      const { x, y } = view.rectOf(0);
      view.panBy(corner.x - x, corner.y - y);
    }
    return view;
  }

  /** In shares of the element, so that they stay in place when it is resized. */
  #mark(view: BoardView, places: Overlay['markers']): void {
    if (places.length === 0) return this.#markers.replaceChildren();
    const [frame, first] = [this.element.getBoundingClientRect(), view.rectOf(0)];
    const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
    const markers = places.map(({ kind, cell: [row, col] }) => {
      const marker = Object.assign(document.createElement('div'), { className: `marker-${kind}` });
      Object.assign(marker.style, {
        left: share(first.x - frame.x + col * first.width, frame.width),
        top: share(first.y - frame.y + row * first.height, frame.height),
        width: share(first.width, frame.width),
        height: share(first.height, frame.height),
      });
      return marker;
    });
    this.#markers.replaceChildren(...markers);
  }
}
