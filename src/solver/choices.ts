import { not, type Literal } from '../model/network.js';
import { LITERALS, type Clause, type Clauses } from './clauses.js';
import { IntList, accumulate } from './int-list.js';
import { BY_CHOICE, type Trail } from './trail.js';

/** A choice's open members are the bits of one integer. */
export const MOST_MEMBERS = 31;
const PLACE_BITS = 5;
const PLACE_MASK = (1 << PLACE_BITS) - 1;

/** A conclusion that is false already, with its cause and detail as the trail would hold them. */
export type Failure = [literal: Literal, choice: Clause, chosen: Literal];

/**
 * Propagates choices: sets of literals of which exactly one is true. Each keeps a mask of its members that are left,
 * or 0 once it is made. Every level has its own copy of the masks, so backtracking costs nothing.
 */
export class Choices {
  readonly #trail: Trail;
  readonly #memory: Int32Array;
  readonly #offsets: Int32Array;
  readonly #masks: IntList;
  /** The seats of literal `l` lie from `starts[l]` up to `starts[l + 1]`. A seat packs a choice's index and a place. */
  readonly #starts: Int32Array;
  readonly #seats: Int32Array;

  constructor(choices: Clauses, trail: Trail) {
    const { items: memory, length } = choices.memory;
    const starts = new Int32Array(trail.truth.length + 2);
    let count = 0;
    for (let choice = 0; choice < length; choice = choices.next(choice), count++) {
      for (let at = choice + LITERALS, end = at + memory[choice]; at < end; at++) starts[memory[at] + 2]++;
    }
    this.#trail = trail;
    this.#memory = memory;
    this.#starts = starts;
    const seats = (this.#seats = new Int32Array(accumulate(starts)));
    this.#offsets = new Int32Array(count);
    this.#masks = new IntList(8 * count);
    for (let index = 0, choice = 0; index < count; index++, choice = choices.next(choice)) {
      this.#offsets[index] = choice;
      this.#masks.push(~(-1 << memory[choice]));
      for (let place = 0; place < memory[choice]; place++) {
        seats[starts[memory[choice + LITERALS + place] + 1]++] = (index << PLACE_BITS) | place;
      }
    }
  }

  /** Call it once the trail has opened a level. */
  openLevel(): void {
    const count = this.#offsets.length;
    const masks = this.#masks;
    masks.length = this.#trail.level * count;
    masks.reserve(count);
    masks.items.copyWithin(masks.length, masks.length - count, masks.length);
  }

  /** Draws what follows from the trail's literals from `time` on, those that it adds included. */
  visitFrom(time: number): Failure | undefined {
    const trail = this.#trail;
    const { truth, literals } = trail;
    const memory = this.#memory;
    const offsets = this.#offsets;
    const starts = this.#starts;
    const seats = this.#seats;
    const masks = this.#masks.items;
    const base = trail.level * offsets.length;
    for (; time < trail.length; time++) {
      const chosen = literals[time];
      for (let at = starts[chosen], end = starts[chosen + 1]; at < end; at++) {
        const index = seats[at] >> PLACE_BITS;
        const choice = offsets[index];
        for (let rest = masks[base + index] & ~(1 << (seats[at] & PLACE_MASK)); rest !== 0; rest &= rest - 1) {
          const rival = memory[choice + LITERALS + 31 - Math.clz32(rest & -rest)];
          if (truth[rival] === 0) trail.assign(not(rival), BY_CHOICE, choice, chosen);
          else if (truth[rival] > 0) return [not(rival), choice, chosen];
        }
        masks[base + index] = 0;
      }
      const lost = not(chosen);
      for (let at = starts[lost], end = starts[lost + 1]; at < end; at++) {
        const index = seats[at] >> PLACE_BITS;
        const left = (masks[base + index] &= ~(1 << (seats[at] & PLACE_MASK)));
        // One test, which seldom holds, for "exactly one bit".
        if ((left ^ (left - 1)) >>> 0 <= (left - 1) >>> 0) continue;
        const choice = offsets[index];
        const last = memory[choice + LITERALS + 31 - Math.clz32(left)];
        if (truth[last] === 0) trail.assign(last, BY_CHOICE, choice, 0);
        else if (truth[last] < 0) return [last, choice, 0];
      }
    }
    return undefined;
  }
}
