import type { Literal } from '../model/network.js';
import { NO_TAG, type Encoding } from './encoding.js';
import { indexPairs, type Index } from './int-list.js';
import { NO_POSITION } from './variables.js';

/** Something that draws conclusions. The propagators are numbered first, as in the encoding. */
export type Item = number;

export const NO_ITEM = -1;
/** The route of the items that do not wake. */
export const ASLEEP = -1;
/** A propagator's cost is below this. */
export const COSTS = 3;

const NO_TAGS: readonly number[] = [];

/** The items that are waiting to run: those of the lowest queue first, and within a queue in order of waking. */
export class Agenda {
  /** For each queue, the one that its items join when they wake, or `ASLEEP`. At first it is that queue itself. */
  routes: Int16Array;
  readonly #encoding: Encoding;
  readonly #queueOf: Uint16Array;
  readonly #literalAlarms: Index;
  readonly #positionAlarms: Index;
  /** Each queue is a linked list. */
  readonly #heads: Int32Array;
  readonly #tails: Int32Array;
  readonly #next: Int32Array;
  readonly #isWaiting: Uint8Array;
  readonly #tags: (number[] | undefined)[];
  /** No queue before this one holds anything. */
  #lowest = 0;

  constructor(encoding: Encoding, queueOf: readonly number[], queueCount: number) {
    const { variables, propagators } = encoding;
    this.routes = new Int16Array(queueCount);
    for (let queue = 0; queue < queueCount; queue++) this.routes[queue] = queue;
    this.#encoding = encoding;
    this.#queueOf = new Uint16Array(queueOf);
    this.#literalAlarms = indexPairs(encoding.literalAlarms, 2 * variables.count);
    this.#positionAlarms = indexPairs(encoding.positionAlarms, variables.positionCount);
    this.#heads = new Int32Array(queueCount).fill(NO_ITEM);
    this.#tails = new Int32Array(queueCount);
    this.#next = new Int32Array(queueOf.length);
    this.#isWaiting = new Uint8Array(queueOf.length);
    this.#tags = propagators.map(() => undefined);
  }

  wake(item: Item, tag = NO_TAG): void {
    const queue = this.routes[this.#queueOf[item]];
    if (queue === ASLEEP) return;
    if (tag !== NO_TAG) (this.#tags[item] ??= []).push(tag);
    if (this.#isWaiting[item]) return;
    this.#isWaiting[item] = 1;
    this.#next[item] = NO_ITEM;
    if (this.#heads[queue] === NO_ITEM) this.#heads[queue] = item;
    else this.#next[this.#tails[queue]] = item;
    this.#tails[queue] = item;
    if (queue < this.#lowest) this.#lowest = queue;
  }

  /** Wakes the propagators that asked to hear of a literal, which has become true, or of its position. */
  wakePropagators(literal: Literal): void {
    this.#ring(this.#literalAlarms, literal);
    const position = this.#encoding.variables.positionOf(literal);
    if (position !== NO_POSITION) this.#ring(this.#positionAlarms, position);
  }

  /** As `wakePropagators` for a stretch of the trail, but once for a position that lost many candidates in a row. */
  wakeForAll(literals: Int32Array, start: number, end: number): void {
    const positions = this.#encoding.variables.positions.items;
    const hasLiteralAlarms = this.#literalAlarms.items.length > 0;
    for (let time = start, previous = NO_POSITION; time < end; time++) {
      if (hasLiteralAlarms) this.#ring(this.#literalAlarms, literals[time]);
      const position = positions[literals[time] >> 1];
      if (position === NO_POSITION || position === previous) continue;
      this.#ring(this.#positionAlarms, (previous = position));
    }
  }

  /** The next item in the queues below `end`, or `NO_ITEM`. */
  peek(end: number): Item {
    for (const heads = this.#heads; this.#lowest < end; this.#lowest++) {
      if (heads[this.#lowest] !== NO_ITEM) return heads[this.#lowest];
    }
    return NO_ITEM;
  }

  /** Removes the item that `peek` gave, and returns the tags that woke it. */
  take(item: Item): readonly number[] {
    this.#heads[this.#lowest] = this.#next[item];
    this.#isWaiting[item] = 0;
    const tags = item < this.#tags.length && this.#tags[item];
    if (!tags) return NO_TAGS;
    this.#tags[item] = undefined;
    return tags;
  }

  /** Empties the queues below `end`. */
  clear(end: number): void {
    for (let item = this.peek(end); item !== NO_ITEM; item = this.peek(end)) this.take(item);
  }

  #ring({ starts, items }: Index, key: number): void {
    const alarms = this.#encoding.alarms.items;
    for (let index = starts[key], last = starts[key + 1]; index < last; index++) {
      this.wake(alarms[items[index]], alarms[items[index] + 1]);
    }
  }
}
