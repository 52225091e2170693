/** An unbroken stretch of cells that hold one value above 0. */
export interface Run {
  length: number;
  value: number;
}

/**
 * Follows all placements of a line's runs at once. A state is a gap, or one cell of one run, in the order of the line.
 * A set of states is a row of bits, so that moving on by a cell is a shift.
 */
export class RunPlacements {
  /** For each state, the index of its run, or -1 in a gap. */
  readonly #runOf = [-1];
  readonly #words: number;
  /** For each value, the states whose cell holds it. Those of 0 are the gaps, which may last for many cells. */
  readonly #statesOf: Int32Array[];
  /** The ends of runs that the next may touch, as its value differs. */
  readonly #touching: Int32Array;
  /** For each cell, the states that it can be in. */
  readonly #open: Int32Array;

  constructor(runs: readonly Run[], cells: number, highest: number) {
    const words = (this.#words = 1 + (runs.reduce((states, { length }) => states + length + 1, 0) >> 5));
    this.#statesOf = Array.from({ length: highest + 1 }, () => new Int32Array(words));
    this.#touching = new Int32Array(words);
    this.#open = new Int32Array(cells * words);
    const include = (set: Int32Array, state: number): number => (set[state >> 5] |= 1 << state);
    include(this.#statesOf[0], 0);
    runs.forEach(({ length, value }, index) => {
      for (let cell = 0; cell < length; cell++) include(this.#statesOf[value], this.#runOf.push(index) - 1);
      const gap = this.#runOf.push(-1) - 1;
      include(this.#statesOf[0], gap);
      if (index + 1 < runs.length && runs[index + 1].value !== value) include(this.#touching, gap - 1);
    });
  }

  /**
   * Walks along the line. At each cell `choose` is told which values fit between those chosen so far and the
   * `candidates` of the later cells, and returns the values to go on with. All are masks of `1 << value`.
   */
  sweep(candidates: readonly number[], choose: (place: number, fitting: number) => number): void {
    this.#lookAhead(candidates);
    const words = this.#words;
    const statesOf = this.#statesOf;
    const open = this.#open;
    const reached = new Array<number>(words).fill(0);
    reached[0] = 1;
    for (let place = 0; place < candidates.length; place++) {
      let fitting = 0;
      for (let word = 0, carry = 0; word < words; word++) {
        const states = reached[word];
        const leaps = states & this.#touching[word];
        reached[word] = (states << 1) | (states & statesOf[0][word]) | (leaps << 2) | carry;
        carry = (states >>> 31) | (leaps >>> 30);
        const live = (open[place * words + word] &= reached[word]);
        for (let value = 0; value < statesOf.length; value++) if (live & statesOf[value][word]) fitting |= 1 << value;
      }
      const chosen = choose(place, fitting);
      for (let word = 0; word < words; word++) reached[word] &= this.#statesHolding(chosen, word);
    }
  }

  /** How many of the runs could cover a cell in the last sweep. */
  runsThrough(place: number): number {
    const isOpen = (state: number): number => this.#open[place * this.#words + (state >> 5)] & (1 << state);
    return new Set(this.#runOf.filter((run, state) => run >= 0 && isOpen(state))).size;
  }

  /** Finds each cell's states from which the rest of the line can be completed. */
  #lookAhead(candidates: readonly number[]): void {
    const words = this.#words;
    const open = this.#open.fill(0);
    const last = candidates.length - 1;
    const end = this.#runOf.length - 1;
    for (const state of [end, Math.max(0, end - 1)]) open[last * words + (state >> 5)] |= 1 << state;
    for (let place = last; place > 0; place--) {
      for (let word = words - 1, higher = 0; word >= 0; word--) {
        const states = open[place * words + word] & this.#statesHolding(candidates[place], word);
        const leaps = ((states >>> 2) | (higher << 30)) & this.#touching[word];
        open[(place - 1) * words + word] = (states >>> 1) | (higher << 31) | (states & this.#statesOf[0][word]) | leaps;
        higher = states;
      }
    }
  }

  #statesHolding(values: number, word: number): number {
    const statesOf = this.#statesOf;
    let states = 0;
    for (let value = 0; value < statesOf.length; value++) if (values & (1 << value)) states |= statesOf[value][word];
    return states;
  }
}
