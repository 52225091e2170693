import { range } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { countDigits, listDigits, type Digits } from '../../rules/shared/candidates.js';
import { totalOf } from '../../generator/grids.js';
import type { Random } from '../../generator/random.js';

const DIGITS = range(9, 1);

/** By the length of a run and its total, the digits of all its combinations. */
function usableDigits(): Digits[][] {
  const usable = range(10).map((): Digits[] => []);
  for (let set = 2; set < 1024; set += 2) usable[countDigits(set)][listDigits(set).reduce((a, b) => a + b)] |= set;
  return usable;
}

/** Tunes the digits of a Kakuro so that the totals of crossing runs leave each cell few candidates. */
export class KakuroDigits {
  readonly #runsAt: Region[][] = [];
  readonly #usable = usableDigits();
  readonly #values: Values;
  readonly #random: Random;

  /** It changes `values` in place. */
  constructor(runs: readonly Region[], values: Values, random: Random) {
    for (const run of runs) for (const cell of run) (this.#runsAt[cell] ??= []).push(run);
    this.#values = values;
    this.#random = random;
  }

  /** Gives a cell the digit that leaves the least doubt, give or take `whim`, and not `unwanted` if there is another. */
  tune(cell: Position, whim: number, unwanted?: number): void {
    const values = this.#values;
    const peers = this.#runsAt[cell].flat().filter((other) => other !== cell);
    let [best, least] = [values[cell], Infinity];
    for (const digit of DIGITS) {
      if (digit === unwanted || peers.some((other) => values[other] === digit)) continue;
      values[cell] = digit;
      const doubt = peers.reduce(
        (all, other) => all + this.#doubtAt(other),
        this.#doubtAt(cell) + whim * this.#random.fraction(),
      );
      if (doubt < least) [best, least] = [digit, doubt];
    }
    values[cell] = best;
  }

  #doubtAt(cell: Position): number {
    const [first, second] = this.#runsAt[cell].map((run) => this.#usable[run.length][totalOf(this.#values, run)]);
    return Math.log(countDigits(first & second));
  }
}
