import { range } from '../model/board.js';
import { IntList } from '../solver/int-list.js';
import { bitsOf, complementOf, type Bits } from './bits.js';
import type { Arc, Problem } from './problem.js';

/** The tiles that each cell may still hold, kept consistent with its neighbours and with the counts. */
export class Wave {
  readonly #bits: Bits;
  /** For each count, how many cells must hold one of its tiles, and how many may. */
  readonly sure: Int32Array;
  readonly #possible: Int32Array;
  readonly #problem: Problem;
  readonly #words: number;
  /** A cell's former words and then the cell, for each change. */
  readonly #trail = new IntList();
  readonly #queue: number[];
  readonly #isQueued: Uint8Array;
  readonly #scratch: Bits;

  constructor(problem: Problem) {
    const { rows, cols, words, weights, counts } = problem;
    this.#problem = problem;
    this.#words = words;
    const all = bitsOf(words, weights.keys());
    this.#bits = new Int32Array(rows * cols * words).map((_, index) => all[index % words]);
    this.sure = new Int32Array(counts.length);
    this.#possible = new Int32Array(counts.length);
    this.#queue = range(rows * cols);
    this.#isQueued = new Uint8Array(rows * cols).fill(1);
    this.#scratch = new Int32Array(words);
    for (const cell of this.#queue) this.#tally(cell, 1);
  }

  /** A moment to come back to. */
  get time(): number {
    return this.#trail.length;
  }

  mayHold(cell: number, tiles: Bits): boolean {
    for (let word = 0; word < this.#words; word++) if (this.#bits[cell * this.#words + word] & tiles[word]) return true;
    return false;
  }

  mustHold(cell: number, tiles: Bits): boolean {
    for (let word = 0; word < this.#words; word++)
      if (this.#bits[cell * this.#words + word] & ~tiles[word]) return false;
    return true;
  }

  /** Fills `tiles` with those that the cell may hold. */
  list(cell: number, tiles: number[]): number[] {
    tiles.length = 0;
    for (let word = 0; word < this.#words; word++) {
      for (let bits = this.#bits[cell * this.#words + word]; bits; bits &= bits - 1) {
        tiles.push(32 * word + 31 - Math.clz32(bits & -bits));
      }
    }
    return tiles;
  }

  /** Leaves a cell only these tiles. Returns false if that would leave it none. */
  narrow(cell: number, tiles: Bits): boolean {
    if (this.mustHold(cell, tiles)) return true;
    if (!this.mayHold(cell, tiles)) return false;
    this.#tally(cell, -1);
    for (let word = 0, at = cell * this.#words; word < this.#words; word++, at++) {
      this.#trail.push(this.#bits[at]);
      this.#bits[at] &= tiles[word];
    }
    this.#trail.push(cell);
    this.#tally(cell, 1);
    if (!this.#isQueued[cell]) this.#queue.push(cell);
    this.#isQueued[cell] = 1;
    return true;
  }

  /** Draws conclusions from up to `most` changed cells. Returns false on a contradiction, undefined if more remain. */
  spread(most = Infinity): boolean | undefined {
    const queue = this.#queue;
    let next = 0;
    let holds = true;
    while (holds && next < most) {
      // The counts look at every cell, so they wait until the neighbours have nothing left to say.
      if (next === queue.length) holds = this.#keepCounts();
      if (!holds || next === queue.length) break;
      const cell = queue[next++];
      this.#isQueued[cell] = 0;
      for (const arc of this.#problem.arcs) holds &&= this.#revise(cell, arc);
    }
    queue.splice(0, next);
    return holds && next === most ? undefined : holds;
  }

  undo(time: number): void {
    for (const cell of this.#queue.splice(0)) this.#isQueued[cell] = 0;
    const trail = this.#trail;
    while (trail.length > time) {
      const cell = trail.items[--trail.length];
      this.#tally(cell, -1);
      for (let word = this.#words - 1; word >= 0; word--)
        this.#bits[cell * this.#words + word] = trail.items[--trail.length];
      this.#tally(cell, 1);
    }
  }

  #revise(cell: number, { others, allows }: Arc): boolean {
    const other = others[cell];
    if (other < 0) return true;
    const [allowed, words] = [this.#scratch, this.#words];
    for (let word = 0; word < words; word++) allowed[word] = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = this.#bits[cell * words + word]; bits; bits &= bits - 1) {
        const from = (32 * word + 31 - Math.clz32(bits & -bits)) * words;
        for (let part = 0; part < words; part++) allowed[part] |= allows[from + part];
      }
      if (this.mustHold(other, allowed)) return true;
    }
    return this.narrow(other, allowed);
  }

  #tally(cell: number, change: number): void {
    const { counts } = this.#problem;
    for (let index = 0; index < counts.length; index++) {
      if (this.mustHold(cell, counts[index].tiles)) this.sure[index] += change;
      if (this.mayHold(cell, counts[index].tiles)) this.#possible[index] += change;
    }
  }

  #keepCounts(): boolean {
    return this.#problem.counts.every(({ tiles, min, max }, index) => {
      const [sure, possible] = [this.sure[index], this.#possible[index]];
      if (sure > max || possible < min || min > max) return false;
      if (sure === possible || (sure < max && possible > min)) return true;
      const wanted = sure === max ? complementOf(tiles) : tiles;
      for (let cell = 0; cell < this.#isQueued.length; cell++)
        if (this.mayHold(cell, wanted)) this.narrow(cell, wanted);
      return true;
    });
  }
}
