import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Mechanics, Placement } from '../../model/mechanics.js';
import { lookShapes } from '../../scene/looks.js';
import { units } from '../../scene/shape.js';
import { elementOf, svgElement } from '../view/canvas.js';

const MS_PER_MOVE = 110;
const LONGEST_MS = 700;

/** The pieces on screen. Each is drawn once, where it starts, and then shifted. */
export class Sprites {
  readonly #board: Board;
  readonly #mechanics: Mechanics;
  readonly #elements: SVGElement[];
  readonly #isHome: boolean[] = [];
  #shown?: Placement;

  constructor(layer: SVGElement, board: Board, mechanics: Mechanics) {
    this.#board = board;
    this.#mechanics = mechanics;
    this.#elements = mechanics.pieces.map(() => layer.appendChild(svgElement('g', { class: 'piece' })));
  }

  /** Pieces glide to their places, by way of `passed` if that leads there from what is shown. */
  show(placement: Placement, passed: readonly Placement[]): void {
    const before = this.#shown;
    const isWay = passed[0] === before && passed.at(-1) === placement;
    const frames = isWay ? passed : [before ?? placement, placement];
    const glides = !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const duration = Math.min(LONGEST_MS, MS_PER_MOVE * (frames.length - 1));
    this.#shown = placement;
    this.#elements.forEach((element, piece) => {
      this.#dress(piece, this.#mechanics.isHome(placement, piece));
      const moves = frames.some((frame) => frame[piece] !== placement[piece]);
      if (moves || !before) element.style.transform = this.#shift(piece, placement[piece]);
      if (!moves || !glides) return;
      const transform = frames.map((frame) => this.#shift(piece, frame[piece]));
      for (const earlier of element.getAnimations()) earlier.cancel();
      element.animate({ transform }, duration);
    });
  }

  #shift(piece: number, place: Position): string {
    const [from, to] = [this.#mechanics.start[piece], place].map((cell) => this.#board.centre(cell));
    return `translate(${units(to[0] - from[0])}px, ${units(to[1] - from[1])}px)`;
  }

  #dress(piece: number, isHome: boolean): void {
    if (this.#isHome[piece] === isHome) return;
    this.#isHome[piece] = isHome;
    const { cells, looks } = this.#mechanics.pieces[piece];
    const context = { board: this.#board, region: cells, finished: false, broken: false, isShaded: () => false };
    const shapes = looks(isHome).flatMap((look) => lookShapes(look, context));
    this.#elements[piece].replaceChildren(...shapes.map(elementOf));
  }
}
