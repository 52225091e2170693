import type { Position } from '../model/coord.js';
import { TRUE, not, type Literal } from '../model/network.js';
import { LITERALS } from './clauses.js';
import { IntList } from './int-list.js';
import { NO_POSITION, type Variables } from './variables.js';

/** Why a literal is true. `Trail.causes` and `Trail.details` hold the rest. */
export const DECIDED = 0;
export const BY_CLAUSE = 1;
export const BY_GROUP = 2;
export const BY_STORED_REASON = 3;
export const BY_PROPAGATOR = 4;
/** The detail is the member that was chosen instead, or 0 for the last member left. */
export const BY_CHOICE = 5;

const MASK_BITS = 31;

/** The literals that are true, in the order in which they became so, and the means to take them back. */
export class Trail {
  /** For each literal: 1 if true, -1 if false, 0 if open. */
  readonly truth: Int8Array;
  readonly literals: Int32Array;
  length = 0;
  /** How many decisions stand. */
  level = 0;
  /** For each variable that has a value: its level, its index in `literals`, and why. */
  readonly levels: Int32Array;
  readonly times: Int32Array;
  readonly kinds: Uint8Array;
  readonly causes: Int32Array;
  readonly details: Int32Array;
  /** The reasons that propagators gave at once, each as its propagator, its size and its literals. */
  readonly storedReasons = new IntList();
  /** The candidates of each position. Slot 0 takes the writes of the variables that have no position. */
  readonly #masks: Int32Array;
  readonly #maskSlots: Int32Array;
  /** For each literal, the candidate that it takes away. */
  readonly #removes: Int32Array;
  readonly #undoTargets: Int32Array[] = [];
  readonly #undoWrites = new IntList();
  /** For each level, the lengths of `literals`, `storedReasons` and the undo list before its decision. */
  readonly #marks = new IntList();

  constructor(variables: Variables) {
    const { count } = variables;
    this.truth = new Int8Array(2 * count);
    this.literals = new Int32Array(count);
    this.levels = new Int32Array(count);
    this.times = new Int32Array(count);
    this.kinds = new Uint8Array(count);
    this.causes = new Int32Array(count);
    this.details = new Int32Array(count);
    this.#masks = new Int32Array(variables.positionCount + 1);
    this.#maskSlots = new Int32Array(count);
    this.#removes = new Int32Array(2 * count);
    for (let variable = 1; variable < count; variable++) {
      const literal = 2 * variable;
      const position = variables.positionOf(literal);
      if (position === NO_POSITION || variables.highest(position) >= MASK_BITS) continue;
      const bit = 1 << variables.valueOf(literal);
      const bitIfTrue = variables.commits(not(literal)) ? bit >> 1 : 0;
      this.#maskSlots[variable] = position + 1;
      this.#removes[literal] = bitIfTrue;
      this.#removes[not(literal)] = bit;
      this.#masks[position + 1] |= bit | bitIfTrue;
    }
    this.assign(TRUE, DECIDED, 0, 0);
  }

  /** 0 for a position that never had a choice. */
  candidates(position: Position): number {
    return this.#masks[position + 1];
  }

  /** The literal whose truth ruled a variable out of their group or choice, or 0 if it has another cause. */
  rivalOf(variable: number): Literal {
    const kind = this.kinds[variable];
    return kind === BY_CHOICE || kind === BY_GROUP ? this.details[variable] : 0;
  }

  assign(literal: Literal, kind: number, cause: number, detail: number): void {
    const variable = literal >> 1;
    this.truth[literal] = 1;
    this.truth[literal ^ 1] = -1;
    this.levels[variable] = this.level;
    this.times[variable] = this.length;
    this.kinds[variable] = kind;
    this.causes[variable] = cause;
    this.details[variable] = detail;
    this.#masks[this.#maskSlots[variable]] &= ~this.#removes[literal];
    this.literals[this.length++] = literal;
  }

  /**
   * Falsifies the open literals of an at-most-one group, whose member `chosen` is true. Returns another true member,
   * or -1. Most of all assignments are made here, so it does the work of `assign` itself.
   */
  falsifyOthers(groups: Int32Array, group: number, chosen: Literal): Literal {
    const { truth, levels, times, kinds, causes, details, literals, level } = this;
    const masks = this.#masks;
    let { length } = this;
    let held = 0;
    for (let at = group + LITERALS, end = at + groups[group]; at < end; at++) {
      const other = groups[at];
      held += (truth[other] + 1) >> 1;
      if (truth[other] !== 0) continue;
      const variable = other >> 1;
      truth[other] = -1;
      truth[other ^ 1] = 1;
      levels[variable] = level;
      times[variable] = length;
      kinds[variable] = BY_GROUP;
      causes[variable] = group;
      details[variable] = chosen;
      masks[this.#maskSlots[variable]] &= ~this.#removes[other ^ 1];
      literals[length++] = other ^ 1;
    }
    this.length = length;
    for (let at = group + LITERALS; held > 1; at++)
      if (truth[groups[at]] > 0 && groups[at] !== chosen) return groups[at];
    return -1;
  }

  remember(state: Int32Array, index: number, value: number): void {
    if (this.level > 0) {
      this.#undoTargets.push(state);
      this.#undoWrites.push(index);
      this.#undoWrites.push(state[index]);
    }
    state[index] = value;
  }

  openLevel(): void {
    this.level++;
    this.#marks.push(this.length);
    this.#marks.push(this.storedReasons.length);
    this.#marks.push(this.#undoTargets.length);
  }

  /** The index in `literals` at which a level begins. */
  startOf(level: number): number {
    if (level === 0) return 0;
    return level > this.level ? this.length : this.#marks.items[3 * level - 3];
  }

  /** Takes back all levels above `level`. */
  backtrack(level: number): void {
    if (level >= this.level) return;
    const { truth, literals } = this;
    const marks = this.#marks.items;
    const length = marks[3 * level];
    for (let index = this.length - 1; index >= length; index--) {
      const literal = literals[index];
      truth[literal] = truth[literal ^ 1] = 0;
      this.#masks[this.#maskSlots[literal >> 1]] |= this.#removes[literal];
    }
    const writes = this.#undoWrites;
    for (let left = this.#undoTargets.length - marks[3 * level + 2]; left > 0; left--) {
      writes.length -= 2;
      (this.#undoTargets.pop() as Int32Array)[writes.items[writes.length]] = writes.items[writes.length + 1];
    }
    this.length = length;
    this.storedReasons.length = marks[3 * level + 1];
    this.#marks.length = 3 * level;
    this.level = level;
  }
}
