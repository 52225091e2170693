import type { Literal } from '../../../model/network.js';
import { ASLEEP, Agenda, type Item } from '../../../solver/agenda.js';
import type { Encoding } from '../../../solver/encoding.js';
import type { Task } from '../../../solver/work.js';
import { ITEMS_PER_SLICE, QUEUES_PER_RANK, listItems, type Items } from './items.js';
import type { Ranking } from './ranking.js';

/** The first queue past those of a rank. */
const endOf = (rank: number): number => QUEUES_PER_RANK * (rank + 1);

/** The solver's agenda, arranged so that the items of the easiest technique run first. */
export class Schedule {
  readonly ranking: Ranking;
  readonly items: Items;
  readonly #agenda: Agenda;
  readonly #plainRoutes: Int16Array;
  /** For each rank, the routes while a supposition is followed up to it. */
  readonly #limitedRoutes: (Int16Array | undefined)[] = [];
  /** The items that have more to say by a harder technique than their own, with its rank. */
  readonly #postponed = new Map<Item, number>();
  /** Items above this rank sleep through what happens. */
  #ceiling: number;

  /** A schedule in which every item is waiting. */
  static *prepare(encoding: Encoding, ranking: Ranking): Task<Schedule> {
    const items = yield* listItems(encoding, ranking);
    yield;
    const agenda = new Agenda(encoding, items.queues, endOf(ranking.order.length));
    for (let item = 0; item < items.queues.length; item++) {
      agenda.wake(item);
      if (item % ITEMS_PER_SLICE === 0) yield;
    }
    return new Schedule(ranking, items, agenda);
  }

  private constructor(ranking: Ranking, items: Items, agenda: Agenda) {
    this.ranking = ranking;
    this.items = items;
    this.#agenda = agenda;
    this.#plainRoutes = agenda.routes;
    this.#ceiling = ranking.order.length;
  }

  isBookkeeping(item: Item): boolean {
    return this.items.queues[item] < QUEUES_PER_RANK;
  }

  /** While something is supposed, only items of at most this rank wake. */
  limitTo(rank: number): void {
    this.#ceiling = rank;
    this.#agenda.routes = this.#limitedRoutes[rank] ??= this.#routesUpTo(rank);
  }

  liftLimit(): void {
    this.#ceiling = this.ranking.order.length;
    this.#agenda.routes = this.#plainRoutes;
  }

  /** Drops all that a supposition has woken. */
  clear(): void {
    this.#agenda.clear(endOf(this.#ceiling));
  }

  postpone(item: Item, rank: number): void {
    this.#postponed.set(item, Math.min(rank, this.#postponed.get(item) ?? rank));
  }

  /** Wakes one item that was put off until this rank, if there is one. */
  resume(rank: number): void {
    for (const [item, due] of this.#postponed) {
      if (due > rank) continue;
      this.#postponed.delete(item);
      return this.#agenda.wake(item);
    }
  }

  /** Wakes all that reads a literal which has become true. */
  announce(literal: Literal): void {
    const { starts, items } = this.items.readers;
    for (let at = starts[literal]; at < starts[literal + 1]; at++) this.#agenda.wake(items[at]);
    this.#agenda.wakePropagators(literal);
  }

  /** Wakes only the propagators among them. */
  alarm(literal: Literal): void {
    this.#agenda.wakePropagators(literal);
  }

  /** The easiest waiting item of at most this rank, or `NO_ITEM`. */
  peek(rank: number): Item {
    return this.#agenda.peek(endOf(rank));
  }

  /** Removes the item that `peek` gave, and returns the tags that woke it. */
  take(item: Item): readonly number[] {
    return this.#agenda.take(item);
  }

  /** The clauses of the techniques up to the naked single take turns in one queue, which keeps chains short. */
  #routesUpTo(ceiling: number): Int16Array {
    const lastShared = this.ranking.rankOfTechnique('naked-single');
    return this.#plainRoutes.map((queue) => {
      const rank = Math.floor(queue / QUEUES_PER_RANK);
      if (rank > ceiling) return ASLEEP;
      const isShared = queue % QUEUES_PER_RANK === 0 && rank > 0 && rank <= lastShared;
      return isShared ? QUEUES_PER_RANK : queue;
    });
  }
}
