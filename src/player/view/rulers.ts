import { range, type Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Box } from '../../scene/shape.js';

/** The least distance between two numbers, in pixels. Smaller cells are numbered by fives or tens. */
const SPACING = 13;

/** In cells, but for `scale`, the pixels to a cell. */
interface Placement {
  origin: Point;
  span: readonly number[];
  /** How far pinned clues cover the board. */
  shifts: Point;
  scale: number;
}

/** The numbers of the rows and columns, along the rim. They take no room from the board, so it never moves for them. */
export class Rulers {
  readonly #element = document.createElement('div');
  readonly #board: Board;
  readonly #bounds: Box;
  #placement?: Placement;
  #isShown = false;

  constructor(parent: HTMLElement, board: Board, bounds: Box) {
    this.#board = board;
    this.#bounds = bounds;
    this.#element.className = 'rulers';
    this.#element.ariaHidden = 'true';
    parent.prepend(this.#element);
  }

  show(isShown: boolean): void {
    if (isShown === this.#isShown) return;
    this.#isShown = isShown;
    this.#draw();
  }

  place(placement: Placement): void {
    this.#placement = placement;
    if (this.#isShown) this.#draw();
  }

  #draw(): void {
    const placement = this.#isShown && this.#placement;
    this.#element.replaceChildren(...(placement ? [0, 1].flatMap((axis) => this.#numbers(axis, placement)) : []));
  }

  #numbers(axis: number, { origin, span, shifts, scale }: Placement): HTMLElement[] {
    const lengths = [this.#board.cols, this.#board.rows];
    const across = 1 - axis;
    // They keep away from clues outside the board, for which they could be mistaken.
    const isFar = -this.#bounds[across] > this.#bounds[across + 2] - lengths[across] + 0.3;
    const rim = Math.max(0, Math.min(span[across], this.#bounds[isFar ? across + 2 : across] - origin[across]));
    const stride = [1, 5, 10].find((cells) => cells * scale >= SPACING) ?? 50;
    const [first, last] = [Math.max(origin[axis], shifts[axis]), origin[axis] + span[axis]];
    const numbers = range(lengths[axis], 1).filter((n) => n % stride === 0 && n - 0.5 > first && n - 0.5 < last);
    return numbers.map((number) => {
      const label = Object.assign(document.createElement('span'), { textContent: String(number) });
      const along = `${(number - 0.5 - origin[axis]) * scale}px`;
      const aside = `${rim * scale + (isFar ? 2 : -2)}px`;
      Object.assign(label.style, axis === 0 ? { left: along, top: aside } : { left: aside, top: along });
      return label;
    });
  }
}
