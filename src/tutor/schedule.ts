import type { Constraint } from '../model/constraint.js';
import { not, type Literal } from '../model/network.js';
import { LITERALS, SOURCE } from '../solver/clauses.js';
import { NO_TAG, type Encoding, type Origin, type Source } from '../solver/encoding.js';
import { IntList, indexPairs, type Index } from '../solver/int-list.js';
import { NO_POSITION } from '../solver/variables.js';
import type { Task } from '../solver/work.js';
import { techniqueOf, type Technique } from './techniques.js';

/** Something that draws conclusions. The propagators are numbered first, then the clauses, then the groups. */
export type Item = number;

/** The rank of what goes without saying, such as a digit leaving its peers. The techniques are ranked from 1. */
export const BOOKKEEPING = 0;

/** No technique is ranked higher. */
const TOP_RANK = 63;
/** Each rank has a queue for its clauses and groups, and one for each cost of propagator. */
const QUEUES_PER_RANK = 4;
const ITEMS_PER_SLICE = 4096;
const NO_TAGS: readonly number[] = [];

/** The items that are waiting to run, those of the easiest technique first. */
export class Schedule {
  readonly sources: Source[];
  /** Where each clause and group lies in its memory. */
  readonly offsets: number[];
  firstGroup: Item = 0;
  /** Items above this rank sleep through what happens. */
  #ceiling = TOP_RANK;
  readonly #encoding: Encoding;
  readonly #order: readonly Technique[];
  readonly #implied: ReadonlySet<Constraint | undefined>;
  readonly #queueOf: number[];
  readonly #heads = new Int32Array(QUEUES_PER_RANK * (TOP_RANK + 1)).fill(-1);
  readonly #tails = new Int32Array(this.#heads.length);
  readonly #tags: (number[] | undefined)[];
  #next!: Int32Array;
  #isWaiting!: Uint8Array;
  #readers!: Index;
  #literalAlarms!: Index;
  #positionAlarms!: Index;
  /** The items that have more to say by a harder technique than their own, with its rank. */
  readonly #postponed = new Map<Item, number>();

  /** While something is supposed, the clauses up to this queue take turns, which keeps chains short. */
  #sharedUpTo = 0;
  /** No queue before this one holds anything. */
  #easiest = 0;

  constructor(encoding: Encoding, order: readonly Technique[], implied: readonly Constraint[]) {
    this.#encoding = encoding;
    this.#order = order;
    this.#implied = new Set(implied);
    this.sources = [...encoding.propagatorSources];
    this.offsets = this.sources.map(() => 0);
    this.#queueOf = this.sources.map(() => 0);
    this.#tags = this.sources.map(() => undefined);
  }

  /** Ranks every item and wakes it. */
  *prepare(): Task<void> {
    const encoding = this.#encoding;
    const { variables, clauses } = encoding;
    const groups = encoding.groups.memory;
    const readers = new IntList(clauses.memory.length + groups.length);
    // A propagator may count on its own rule's clauses, and on a last candidate having been placed.
    const floors = new Map<Constraint | undefined, number>();
    for (const { items, length } of [clauses.memory, groups]) {
      const isGroup = items === groups.items;
      this.firstGroup = this.sources.length;
      for (let at = 0, source = -1, rank = 0, origin: Origin = {}; at < length; at += LITERALS + items[at]) {
        if (items[at + SOURCE] !== source) {
          origin = encoding.originOf((source = items[at + SOURCE]));
          rank = isGroup && (!origin.constraint || origin.argument === 'repeat') ? BOOKKEEPING : this.rankOf(origin);
        }
        const item = this.sources.push(source) - 1;
        let hasHelpers = false;
        for (let place = at + LITERALS; place < at + LITERALS + items[at]; place++) {
          readers.push(isGroup ? items[place] : not(items[place]));
          readers.push(item);
          hasHelpers ||= items[place] >> 1 >= variables.boardCount;
        }
        if (!hasHelpers) floors.set(origin.constraint, Math.max(rank, floors.get(origin.constraint) ?? 0));
        this.offsets.push(at);
        this.#queueOf.push(hasHelpers && !origin.constraint ? BOOKKEEPING : QUEUES_PER_RANK * rank);
        if (item % ITEMS_PER_SLICE === 0) yield;
      }
    }
    encoding.propagators.forEach(({ cost }, item) => {
      const origin = encoding.originOf(this.sources[item]);
      const rank = Math.max(this.rankOf(origin), floors.get(origin.constraint) ?? 0, floors.get(undefined) ?? 0);
      this.#queueOf[item] = QUEUES_PER_RANK * rank + 1 + cost;
    });
    yield;
    this.#readers = indexPairs(readers, 2 * variables.count);
    yield;
    this.#literalAlarms = indexPairs(encoding.literalAlarms, 2 * variables.count);
    this.#positionAlarms = indexPairs(encoding.positionAlarms, variables.positionCount);
    this.#next = new Int32Array(this.sources.length);
    this.#isWaiting = new Uint8Array(this.sources.length);
    for (let item = 0; item < this.sources.length; item++) {
      this.#wake(item, NO_TAG);
      if (item % ITEMS_PER_SLICE === 0) yield;
    }
  }

  techniqueOf(origin: Origin): Technique {
    return techniqueOf(origin, this.#implied.has(origin.constraint), this.#encoding.board);
  }

  rankOf(origin: Origin): number {
    return origin.argument === 'same' ? BOOKKEEPING : this.#order.indexOf(this.techniqueOf(origin)) + 1;
  }

  isBookkeeping(item: Item): boolean {
    return this.#queueOf[item] < QUEUES_PER_RANK;
  }

  /** While something is supposed, only items of at most this rank wake. Without a rank, all do again. */
  limitTo(rank?: number): void {
    this.#ceiling = rank ?? TOP_RANK;
    this.#sharedUpTo = rank === undefined ? 0 : QUEUES_PER_RANK * (this.#order.indexOf('naked-single') + 1);
  }

  /** Drops all that a supposition has woken. */
  clear(): void {
    for (let item; (item = this.peek(this.#ceiling)) >= 0;) this.take(item);
  }

  postpone(item: Item, rank: number): void {
    this.#postponed.set(item, Math.min(rank, this.#postponed.get(item) ?? rank));
  }

  /** Wakes one item that was put off until this rank, if there is one. */
  resume(rank: number): void {
    for (const [item, due] of this.#postponed) {
      if (due > rank) continue;
      this.#postponed.delete(item);
      return this.#wake(item, NO_TAG);
    }
  }

  /** Wakes all that reads a literal which has become true. */
  announce(literal: Literal): void {
    const { starts, items } = this.#readers;
    for (let at = starts[literal]; at < starts[literal + 1]; at++) this.#wake(items[at], NO_TAG);
    this.#ring(this.#literalAlarms, literal);
    const position = this.#encoding.variables.positionOf(literal);
    if (position !== NO_POSITION) this.#ring(this.#positionAlarms, position);
  }

  /** The easiest waiting item of at most this rank, or -1. */
  peek(rank: number): Item {
    for (const end = QUEUES_PER_RANK * (rank + 1); this.#easiest < end; this.#easiest++) {
      if (this.#heads[this.#easiest] >= 0) return this.#heads[this.#easiest];
    }
    return -1;
  }

  /** Removes the item that `peek` gave, and returns the tags that woke it. */
  take(item: Item): readonly number[] {
    this.#heads[this.#easiest] = this.#next[item];
    this.#isWaiting[item] = 0;
    const tags = item < this.#tags.length && this.#tags[item];
    if (!tags) return NO_TAGS;
    this.#tags[item] = undefined;
    return tags;
  }

  #ring({ starts, items }: Index, key: number): void {
    const alarms = this.#encoding.alarms.items;
    for (let at = starts[key]; at < starts[key + 1]; at++) this.#wake(alarms[items[at]], alarms[items[at] + 1]);
  }

  #wake(item: Item, tag: number): void {
    let queue = this.#queueOf[item];
    if (queue >= QUEUES_PER_RANK * (this.#ceiling + 1)) return;
    if (queue <= this.#sharedUpTo && queue > 0 && queue % QUEUES_PER_RANK === 0) queue = QUEUES_PER_RANK;
    if (tag !== NO_TAG) (this.#tags[item] ??= []).push(tag);
    if (this.#isWaiting[item]) return;
    this.#isWaiting[item] = 1;
    this.#next[item] = -1;
    if (this.#heads[queue] < 0) this.#heads[queue] = item;
    else this.#next[this.#tails[queue]] = item;
    this.#tails[queue] = item;
    if (queue < this.#easiest) this.#easiest = queue;
  }
}
