import { range } from '../../../model/board.js';
import type { Position } from '../../../model/coord.js';
import { UNDECIDED } from '../../../model/marks.js';
import { FALSE, not, type Literal } from '../../../model/network.js';
import { runs } from '../../../rules/runs/runs.js';
import { NO_ITEM, type Item } from '../../../solver/agenda.js';
import { LITERALS } from '../../../solver/clauses.js';
import type { Encoding, Origin } from '../../../solver/encoding.js';
import { Inference } from '../../../solver/inference.js';
import { BY_CLAUSE, BY_GROUP, DECIDED } from '../../../solver/trail.js';
import type { Schedule } from './schedule.js';

/** A conclusion that is already false, and what drew it. */
export interface Clash {
  /** `FALSE` where the rule names no one conclusion. */
  literal: Literal;
  reason: Literal[];
  origin: Origin;
}

/**
 * Runs the rules as a person would: one at a time, and always the easiest that has something to say. The solver's
 * engine draws the same conclusions faster, but in an order that teaches nothing.
 */
export class Reasoner extends Inference {
  readonly schedule: Schedule;
  clash?: Clash;
  /** How much has been run, a measure of work that does not depend on the machine. */
  effort = 0;
  /** For each variable, the item that concluded it. */
  readonly #concludedBy: Int32Array;
  /** The first literal on the trail that has not been announced. */
  #head = 1;
  /** The rank up to which the running propagator may conclude. */
  #rank = 0;

  constructor(encoding: Encoding, schedule: Schedule) {
    super(encoding);
    this.schedule = schedule;
    this.#concludedBy = new Int32Array(encoding.variables.count);
  }

  isOpen(literal: Literal): boolean {
    return this.truth[literal] === 0;
  }

  isHelper(literal: Literal): boolean {
    return literal >> 1 >= this.variables.boardCount;
  }

  /** "The position holds this value", for each value that it could ever hold. */
  choicesAt(position: Position): Literal[] {
    return this.domainOf(position).map((value) => this.is(position, value));
  }

  domainOf(position: Position): number[] {
    const lowest = this.variables.lowest(position);
    return range(this.variables.highest(position) - lowest + 1, lowest);
  }

  wasTrueBefore(literal: Literal, time: number): boolean {
    return this.isTrue(literal) && this.timeOf(literal) < time;
  }

  /** The value that a position was known to hold before a time on the trail, or `UNDECIDED`. */
  markBefore(position: Position, time: number): number {
    for (let value = this.variables.lowest(position); value <= this.variables.highest(position); value++) {
      if (this.wasTrueBefore(this.is(position, value), time)) return value;
    }
    return UNDECIDED;
  }

  /** Takes a literal as known, if it is still open. */
  accept(literal: Literal): void {
    if (this.isOpen(literal)) this.trail.assign(literal, DECIDED, 0, 0);
  }

  /** Supposes an open literal, to follow it by items of at most this rank. Those must have nothing left to say. */
  suppose(literal: Literal, rank: number): void {
    this.schedule.limitTo(rank);
    this.trail.openLevel();
    this.accept(literal);
  }

  /** Takes back the latest supposition. */
  retract(): void {
    const { schedule, trail } = this;
    schedule.clear();
    trail.backtrack(trail.level - 1);
    if (trail.level === 0) schedule.liftLimit();
    this.#head = trail.length;
    this.clash = undefined;
  }

  /**
   * Runs the easiest waiting item of at most this rank, and with it the next clauses of the same argument. Returns false
   * if there is none, or after a clash.
   */
  advance(rank: number): boolean {
    const { schedule, trail } = this;
    while (this.#head < trail.length) schedule.announce(trail.literals[this.#head++]);
    if (trail.level === 0 && schedule.peek(rank) === NO_ITEM) schedule.resume(rank);
    const item = schedule.peek(rank);
    if (item === NO_ITEM || this.clash) return false;
    return this.isPropagator(item)
      ? this.#runPropagator(item, schedule.take(item), rank)
      : this.#runArgument(item, rank);
  }

  /** Runs one item, for a caller that keeps its own agenda under a supposition. Returns false after a clash. */
  run(item: Item, tags: readonly number[] = []): boolean {
    if (this.isPropagator(item)) return this.#runPropagator(item, tags, Infinity);
    const { offsets, firstGroup } = this.schedule.items;
    this.running = item;
    this.effort++;
    return item >= firstGroup ? this.#runGroup(offsets[item]) : this.#runClause(offsets[item]);
  }

  /** The item that concluded a true literal, or `NO_ITEM` if it was accepted or supposed. */
  itemOf(literal: Literal): Item {
    return this.trail.kinds[literal >> 1] === DECIDED ? NO_ITEM : this.#concludedBy[literal >> 1];
  }

  /** The true literals that forced a concluded one. */
  reasonFor(literal: Literal): Literal[] {
    const reason: Literal[] = [];
    this.explain(literal, reason);
    return reason;
  }

  isPropagator(item: Item): boolean {
    return item < this.encoding.propagators.length;
  }

  protected conclude(literal: Literal, kind: number, cause: number, detail: number): boolean {
    if (this.isTrue(literal)) return true;
    if (this.isFalse(literal)) {
      const reason: Literal[] = [];
      this.explainFailed(literal, kind, cause, detail, reason);
      this.clash = { literal, reason, origin: this.originOfCause(kind, cause, detail) };
      return false;
    }
    const mayWait = this.trail.level === 0 && this.isPropagator(this.running);
    if (mayWait && this.#postpones(this.originOfCause(kind, cause, detail))) return true;
    this.#concludedBy[literal >> 1] = this.running;
    this.trail.assign(literal, kind, cause, detail);
    return true;
  }

  /** A line of runs gives up its easy and its hard conclusions at once. The hard ones can wait, as none needs another. */
  #postpones(origin: Origin): boolean {
    if (!origin.constraint || !runs.made(origin.constraint)) return false;
    const rank = this.schedule.ranking.rankOf(origin);
    if (rank > this.#rank) this.schedule.postpone(this.running, rank);
    return rank > this.#rank;
  }

  #runPropagator(item: Item, tags: readonly number[], rank: number): boolean {
    const { propagators, board } = this.encoding;
    const propagator = propagators[item];
    this.running = item;
    this.#rank = rank;
    this.effort += propagator.cost > 1 ? board.rows * board.cols : 1 + 16 * propagator.cost;
    return propagator.propagate(this, tags);
  }

  /** Runs a clause or a group, and those of its kind and source that wait right behind it. */
  #runArgument(first: Item, rank: number): boolean {
    const { schedule } = this;
    const { sources, firstGroup } = schedule.items;
    const areGroups = first >= firstGroup;
    for (let item = first; !this.isPropagator(item) && item !== NO_ITEM; item = schedule.peek(rank)) {
      const isGroup = item >= firstGroup;
      if (sources[item] !== sources[first] || isGroup !== areGroups) break;
      schedule.take(item);
      if (!this.run(item)) return false;
    }
    return true;
  }

  #runClause(clause: number): boolean {
    const { items } = this.encoding.clauses.memory;
    let last = FALSE;
    for (let at = clause + LITERALS, end = at + items[clause]; at < end; at++) {
      const truth = this.truth[items[at]];
      if (truth < 0 || items[at] === last) continue;
      if (truth > 0 || last !== FALSE) return true;
      last = items[at];
    }
    return this.conclude(last, BY_CLAUSE, clause, 0);
  }

  #runGroup(group: number): boolean {
    const { items } = this.encoding.groups.memory;
    const start = group + LITERALS;
    const end = start + items[group];
    let held = start;
    while (held < end && !this.isTrue(items[held])) held++;
    for (let at = start; at < end && held < end; at++) {
      if (at !== held && !this.conclude(not(items[at]), BY_GROUP, group, items[held])) return false;
    }
    return true;
  }
}
