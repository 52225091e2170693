import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import { FALSE, TRUE, not, type Literal } from '../model/network.js';
import { IntList } from './int-list.js';

export const NO_POSITION = -1;

/** A few hundred megabytes. */
const MAX_VARIABLES = 3_000_000;

/**
 * Numbers the Boolean variables. Variable `v` has the literals `2v` and `2v + 1`, and variable 0 is always true.
 * A two-valued position has one variable, true for its higher value. Any other has one for each value.
 */
export class Variables {
  /** For each variable, the position that it speaks of. */
  readonly positions = new IntList(1024);
  /** For each position, and after them each helper number: its lowest value, its highest, and its first literal. */
  readonly #domains: IntList;
  /** The variables below this one are marks on the board. The rest are helpers. */
  readonly boardCount: number;

  constructor(board: Board) {
    this.positions.push(NO_POSITION);
    this.#domains = new IntList(3 * board.size);
    for (let position = 0; position < board.size; position++) {
      this.addNumber(board.lowest[position], board.highest[position]);
    }
    this.boardCount = this.count;
  }

  get count(): number {
    return this.positions.length;
  }

  get positionCount(): number {
    return this.#domains.length / 3;
  }

  addFlag(): Literal {
    this.#checkRoomFor(1);
    this.positions.push(NO_POSITION);
    return 2 * (this.count - 1);
  }

  addNumber(lowest: number, highest: number): Position {
    const position = this.positionCount;
    this.#domains.push(lowest);
    this.#domains.push(highest);
    this.#domains.push(2 * this.count);
    const spread = highest - lowest;
    this.#checkRoomFor(spread);
    for (let left = spread < 2 ? spread : spread + 1; left > 0; left--) this.positions.push(position);
    return position;
  }

  lowest(position: Position): number {
    return this.#domains.items[3 * position];
  }

  highest(position: Position): number {
    return this.#domains.items[3 * position + 1];
  }

  is(position: Position, value: number): Literal {
    const domains = this.#domains.items;
    const lowest = domains[3 * position];
    const highest = domains[3 * position + 1];
    if (value < lowest || value > highest) return FALSE;
    const first = domains[3 * position + 2];
    if (highest - lowest > 1) return first + 2 * (value - lowest);
    if (highest === lowest) return TRUE;
    return value === highest ? first : not(first);
  }

  positionOf(literal: Literal): Position {
    return this.positions.items[literal >> 1];
  }

  /** Whether the literal gives its position a value, rather than taking one away. */
  commits(literal: Literal): boolean {
    const position = this.positionOf(literal);
    return (literal & 1) === 0 || this.highest(position) - this.lowest(position) === 1;
  }

  /** The value that the literal gives to its position, or takes away. */
  valueOf(literal: Literal): number {
    const position = this.positionOf(literal);
    const lowest = this.lowest(position);
    if (this.highest(position) - lowest === 1) return lowest + 1 - (literal & 1);
    return lowest + ((literal - this.#domains.items[3 * position + 2]) >> 1);
  }

  #checkRoomFor(extra: number): void {
    if (this.count + extra <= MAX_VARIABLES) return;
    throw new PuzzleError(
      'too-large',
      'This puzzle leaves too much open for the solver, whose limit is 3 million choices.',
    );
  }
}
