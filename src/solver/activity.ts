/** A short search does best to follow its latest conflicts, and a long one to remember more of them. */
const FIRST_DECAY = 0.95;
const LAST_DECAY = 0.995;
const DECAY_STEP = 0.00009;
const RESCALE_ABOVE = 1e100;

/** A heap of variables, with those of the latest conflicts on top. */
export class Activity {
  readonly scores: Float64Array;
  readonly heap: Int32Array;
  /** Each variable's index in the heap, or -1. */
  readonly #places: Int32Array;
  #size = 0;
  #increment = 1;
  #decay = FIRST_DECAY;

  constructor(variableCount: number) {
    this.scores = new Float64Array(variableCount);
    this.heap = new Int32Array(variableCount);
    this.#places = new Int32Array(variableCount).fill(-1);
  }

  insert(variable: number): void {
    if (this.#places[variable] < 0) this.#raise(variable, this.#size++);
  }

  bump(variable: number, weight = 1): void {
    const scores = this.scores;
    scores[variable] += weight * this.#increment;
    if (this.#places[variable] >= 0) this.#raise(variable, this.#places[variable]);
  }

  /** Makes all earlier bumps count for a little less. */
  decay(): void {
    this.#increment /= this.#decay;
    this.#decay = Math.min(LAST_DECAY, this.#decay + DECAY_STEP);
    if (this.#increment < RESCALE_ABOVE) return;
    const scores = this.scores;
    for (let variable = 0; variable < scores.length; variable++) scores[variable] /= RESCALE_ABOVE;
    this.#increment /= RESCALE_ABOVE;
  }

  /** Removes the most active variable, or returns -1. */
  pop(): number {
    if (this.#size === 0) return -1;
    const scores = this.scores;
    const heap = this.heap;
    const places = this.#places;
    const top = heap[0];
    const size = --this.#size;
    const sinking = heap[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[sinking]) break;
      places[(heap[place] = heap[child])] = place;
      place = child;
    }
    places[(heap[place] = sinking)] = place;
    places[top] = -1;
    return top;
  }

  #raise(variable: number, place: number): void {
    const scores = this.scores;
    const heap = this.heap;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (scores[heap[parent]] >= scores[variable]) break;
      this.#places[(heap[place] = heap[parent])] = place;
      place = parent;
    }
    this.#places[(heap[place] = variable)] = place;
  }
}
