import type { Literal } from '../model/network.js';
import type { Engine } from './engine.js';

export const NO_PROBE = -1;

/**
 * Supposes each open mark on its own, to find those that fail at once. Puzzles made for people give way to this, while
 * a search that follows its own conflicts can get lost in a wide open part of the board.
 */
export class Probing {
  readonly #engine: Engine;
  /** For each mark, the lap in which it followed from a probe that held. Supposing it could not fail either. */
  readonly #heldIn: Int32Array;
  #lap = 0;
  #cursor: Literal = 0;
  /** How many marks are left until all have been tried since the last finding. */
  #left = 0;
  /** How many literals were known without any supposing at the last finding. */
  #known = 0;
  /** In propagations: how long it goes on without a finding, and when that time is up. */
  #patience = 0;
  #deadline = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#heldIn = new Int32Array(2 * engine.variables.boardCount);
  }

  get isActive(): boolean {
    return this.#left > 0;
  }

  /** Goes on from where it stopped. Only at level 0. */
  resume(patience: number): void {
    this.#patience = patience;
    this.#lap++;
    this.#renew();
  }

  /** Takes back the last probe, if it held, and returns the next or `NO_PROBE`. */
  next(): Literal {
    const engine = this.#engine;
    const { trail, variables } = engine;
    const heldIn = this.#heldIn;
    for (let time = trail.startOf(1); time < trail.length; time++) {
      if (trail.literals[time] < heldIn.length) heldIn[trail.literals[time]] = this.#lap;
    }
    engine.backtrack(0);
    if (trail.length > this.#known) this.#renew();
    if (engine.propagations > this.#deadline) this.#left = 0;
    while (this.#left > 0) {
      this.#left--;
      const mark = (this.#cursor = (this.#cursor + 1) % heldIn.length);
      if (mark === 0) this.#lap++;
      if (trail.truth[mark] === 0 && heldIn[mark] !== this.#lap && variables.commits(mark)) return mark;
    }
    return NO_PROBE;
  }

  #renew(): void {
    this.#known = this.#engine.trail.length;
    this.#left = this.#heldIn.length;
    this.#deadline = this.#engine.propagations + this.#patience;
  }
}
