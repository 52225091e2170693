import type { Propagator } from '../model/network.js';
import { NO_TAG } from './encoding.js';

const NOTHING: readonly number[] = [];

/** The propagators that are waiting to run: the cheapest first, and otherwise in order of waking. */
export class Agenda {
  readonly #costs: Uint8Array;
  /** A linked queue for each cost. */
  readonly #heads = new Int32Array(3).fill(-1);
  readonly #tails = new Int32Array(3);
  readonly #next: Int32Array;
  readonly #isWaiting: Uint8Array;
  readonly #tags: (number[] | undefined)[];

  constructor(propagators: readonly Propagator[]) {
    this.#costs = Uint8Array.from(propagators.map(({ cost }) => cost));
    this.#next = new Int32Array(propagators.length);
    this.#isWaiting = new Uint8Array(propagators.length);
    this.#tags = propagators.map(() => undefined);
    propagators.forEach((_, index) => this.wake(index, NO_TAG));
  }

  wake(propagator: number, tag: number): void {
    if (tag !== NO_TAG) (this.#tags[propagator] ??= []).push(tag);
    if (this.#isWaiting[propagator]) return;
    this.#isWaiting[propagator] = 1;
    this.#next[propagator] = -1;
    const cost = this.#costs[propagator];
    if (this.#heads[cost] < 0) this.#heads[cost] = propagator;
    else this.#next[this.#tails[cost]] = propagator;
    this.#tails[cost] = propagator;
  }

  /** Removes the next propagator from the agenda, or returns -1. */
  take(): number {
    const heads = this.#heads;
    const cost = heads[0] >= 0 ? 0 : heads[1] >= 0 ? 1 : 2;
    const propagator = heads[cost];
    if (propagator < 0) return -1;
    heads[cost] = this.#next[propagator];
    this.#isWaiting[propagator] = 0;
    return propagator;
  }

  takeTags(propagator: number): readonly number[] {
    const tags = this.#tags[propagator];
    this.#tags[propagator] = undefined;
    return tags ?? NOTHING;
  }

  clear(): void {
    for (let propagator = this.take(); propagator >= 0; propagator = this.take()) this.#tags[propagator] = undefined;
  }
}
