import type { Task } from '../solver/work.js';
import type { Order, Spare } from './recipe.js';

/** Spare clues that go or stay together. */
type Group<Clues> = Spare<Clues>[];

/** A fully clued puzzle, and the clues that have been taken from it. */
export interface Thinned<Clues> {
  clues: Clues;
  removed: readonly Group<Clues>[];
}

function without<Clues>(clues: Clues, groups: readonly Group<Clues>[]): Clues {
  return groups.flat().reduce((rest, spare) => spare.remove(rest), clues);
}

/** Takes clues away from a fully clued puzzle for as long as it stays acceptable. */
export class Thinner<Clues> {
  readonly #full: Clues;
  readonly #order: Order;
  readonly #groups: Group<Clues>[];
  readonly #mostRemoved: number;
  readonly #accepts: (clues: Clues) => Task<boolean>;

  constructor(
    full: Clues,
    spares: Spare<Clues>[],
    order: Order,
    density: number,
    accepts: (clues: Clues) => Task<boolean>,
  ) {
    const groups = new Map<unknown, Group<Clues>>();
    for (const spare of spares) {
      const key = spare.cell === undefined ? spare : `${spare.rank} ${order.orbit(spare.cell)[0]}`;
      groups.set(key, [...(groups.get(key) ?? []), spare]);
    }
    this.#full = full;
    this.#order = order;
    this.#groups = [...groups.values()];
    this.#mostRemoved = Math.floor((1 - density) * spares.length);
    this.#accepts = accepts;
  }

  /** Tries every clue that is still there, in random order, and `last` after the others. */
  *thin(alreadyRemoved: readonly Group<Clues>[] = [], last: readonly Group<Clues>[] = []): Task<Thinned<Clues>> {
    const removed = [...alreadyRemoved];
    const passed = new Set([...removed, ...last]);
    const rankOf = ([spare]: Group<Clues>): number => spare.rank ?? 0;
    const fresh = this.#order.random.shuffled(this.#groups.filter((group) => !passed.has(group)));
    const waiting = [...fresh.sort((a, b) => rankOf(a) - rankOf(b)), ...last];
    let clues = without(this.#full, removed);
    let room = this.#mostRemoved - removed.flat().length;
    // The first clues nearly always go, so they are tried many at a time.
    let batchSize = removed.length > 0 ? 1 : Math.ceil(waiting.length / 5);
    while (waiting.length > 0 && room > 0) {
      const batch = waiting.slice(0, batchSize);
      const thinner = batch.flat().length <= room ? without(clues, batch) : undefined;
      if (thinner !== undefined && (yield* this.#accepts(thinner))) {
        clues = thinner;
        room -= batch.flat().length;
        removed.push(...waiting.splice(0, batchSize));
      } else if (batchSize > 1) batchSize >>= 1;
      else waiting.shift();
    }
    return { clues, removed };
  }

  /** A near relative: a few clues come back, so that others can go. */
  vary({ removed }: Thinned<Clues>, returning: number): Task<Thinned<Clues>> {
    const order = this.#order.random.shuffled(removed);
    return this.thin(order.slice(returning), order.slice(0, returning));
  }
}
