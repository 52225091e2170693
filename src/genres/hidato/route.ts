import type { Board } from '../../model/board.js';
import { KING_STEPS, type Position, type Region } from '../../model/coord.js';

/** The cells of the path, and what the givens alone say about where a number can stand. */
export class Route {
  readonly cells: Region;
  /** The cell of each given number. */
  readonly givens: ReadonlyMap<number, Position>;
  readonly #around: Region[];
  readonly #givenCells: ReadonlySet<Position>;
  readonly #distances = new Map<number, Map<Position, number>>();

  constructor(board: Board, givens: ReadonlyMap<number, Position>) {
    this.cells = board.floor('cells');
    this.givens = givens;
    this.#givenCells = new Set(givens.values());
    this.#around = board
      .all('cells')
      .map((cell) => board.neighbours(cell, KING_STEPS).filter((at) => board.isFloor(at)));
  }

  readonly neighboursOf = (cell: Position): Region => this.#around[cell];

  /** The nearest given number below this one and the nearest above, where there are such. */
  anchorsOf(value: number): number[] {
    const numbers = [...this.givens.keys()];
    const below = Math.max(...numbers.filter((number) => number < value));
    const above = Math.min(...numbers.filter((number) => number > value));
    return [below, above].filter(Number.isFinite);
  }

  placesOf(value: number): Region {
    const given = this.givens.get(value);
    if (given !== undefined) return [given];
    const anchors = this.anchorsOf(value);
    const isInReach = (cell: Position, anchor: number): boolean =>
      (this.#distancesFrom(anchor).get(cell) ?? Infinity) <= Math.abs(value - anchor);
    return this.cells.filter((cell) => !this.#givenCells.has(cell) && anchors.every((one) => isInReach(cell, one)));
  }

  /** In steps that go round the other givens. */
  #distancesFrom(anchor: number): Map<Position, number> {
    const known = this.#distances.get(anchor);
    if (known) return known;
    const distances = new Map([[this.givens.get(anchor) as Position, 0]]);
    for (const [cell, steps] of distances) {
      for (const next of this.#around[cell]) {
        if (!distances.has(next) && !this.#givenCells.has(next)) distances.set(next, steps + 1);
      }
    }
    this.#distances.set(anchor, distances);
    return distances;
  }
}
