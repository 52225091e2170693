import { range } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { FALSE, not, type Facts, type Literal, type Past } from '../model/network.js';
import { runs } from '../rules/runs/runs.js';
import { LITERALS } from '../solver/clauses.js';
import type { Encoding, Origin } from '../solver/encoding.js';
import { DECIDED, Trail } from '../solver/trail.js';
import type { Variables } from '../solver/variables.js';
import type { Item, Schedule } from './schedule.js';

const CONCLUDED = 1;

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
export class Reasoner implements Facts, Past {
  readonly variables: Variables;
  readonly trail: Trail;
  readonly schedule: Schedule;
  clash?: Clash;
  /** How much has been run, a measure of work that does not depend on the machine. */
  effort = 0;
  readonly #encoding: Encoding;
  readonly #truth: Int8Array;
  /** For each variable, the reason that its propagator gave at once. */
  readonly #reasons: (readonly Literal[] | undefined)[];
  /** The first literal on the trail that has not been announced. */
  #head = 1;
  #running: Item = 0;
  #rank = 0;
  #horizon = 0;

  constructor(encoding: Encoding, schedule: Schedule) {
    this.#encoding = encoding;
    this.variables = encoding.variables;
    this.schedule = schedule;
    this.trail = new Trail(encoding.variables);
    this.#truth = this.trail.truth;
    this.#reasons = new Array(encoding.variables.count);
  }

  isTrue(literal: Literal): boolean {
    return this.#truth[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.#truth[literal] === -1;
  }

  isOpen(literal: Literal): boolean {
    return this.#truth[literal] === 0;
  }

  isHelper(literal: Literal): boolean {
    return literal >> 1 >= this.variables.boardCount;
  }

  is(position: Position, value: number): Literal {
    return this.variables.is(position, value);
  }

  /** "The position holds this value", for each value that it could ever hold. */
  choicesAt(position: Position): Literal[] {
    return this.domainOf(position).map((value) => this.is(position, value));
  }

  domainOf(position: Position): number[] {
    const lowest = this.variables.lowest(position);
    return range(this.variables.highest(position) - lowest + 1, lowest);
  }

  candidates(position: Position): number {
    const lowest = this.variables.lowest(position);
    return lowest === this.variables.highest(position) ? 1 << lowest : this.trail.candidates(position);
  }

  imply(literal: Literal, reason: readonly Literal[], tag = 0): boolean {
    return this.isTrue(literal) || this.#conclude(literal, tag, reason.slice());
  }

  implyLazily(literal: Literal, tag: number): boolean {
    return this.isTrue(literal) || this.#conclude(literal, tag);
  }

  fail(reason: readonly Literal[], tag = 0): false {
    this.imply(FALSE, reason, tag);
    return false;
  }

  remember(state: Int32Array, index: number, value: number): void {
    this.trail.remember(state, index, value);
  }

  wasTrue(literal: Literal): boolean {
    return this.isTrue(literal) && this.timeOf(literal) < this.#horizon;
  }

  candidatesThen(position: Position): number {
    let mask = 0;
    for (const value of this.domainOf(position)) if (!this.wasTrue(not(this.is(position, value)))) mask |= 1 << value;
    return mask;
  }

  timeOf(literal: Literal): number {
    return this.trail.times[literal >> 1];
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
    if (trail.level === 0) schedule.limitTo();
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
    if (trail.level === 0 && schedule.peek(rank) < 0) schedule.resume(rank);
    let item = schedule.peek(rank);
    if (item < 0 || this.clash) return false;
    const { propagators, board } = this.#encoding;
    if (item < propagators.length) {
      const propagator = propagators[(this.#running = item)];
      this.#rank = rank;
      this.effort += propagator.cost > 1 ? board.rows * board.cols : 1 + 16 * propagator.cost;
      return propagator.propagate(this, schedule.take(item));
    }
    const source = schedule.sources[item];
    for (const start = item; item >= propagators.length && schedule.sources[item] === source;) {
      if (item >= schedule.firstGroup !== start >= schedule.firstGroup) break;
      schedule.take((this.#running = item));
      this.effort++;
      if (!(item < schedule.firstGroup ? this.#runClause(item) : this.#runGroup(item))) return false;
      item = schedule.peek(rank);
    }
    return true;
  }

  /** The item that concluded a true literal, or -1 if it was accepted or supposed. */
  itemOf(literal: Literal): Item {
    return this.trail.kinds[literal >> 1] === DECIDED ? -1 : this.trail.causes[literal >> 1];
  }

  /** The true literals that forced a concluded one. */
  reasonFor(literal: Literal): Literal[] {
    const variable = literal >> 1;
    this.#horizon = this.timeOf(literal);
    return this.#explain(literal, this.itemOf(literal), this.trail.details[variable], this.#reasons[variable]);
  }

  originOf(literal: Literal): Origin {
    return this.#origin(this.itemOf(literal), this.trail.details[literal >> 1]);
  }

  isPropagator(item: Item): boolean {
    return item < this.#encoding.propagators.length;
  }

  #origin(item: Item, tag: number): Origin {
    const { constraint, argument } = this.#encoding.originOf(this.schedule.sources[item]);
    return { constraint, argument: this.#encoding.propagators[item]?.argument?.(tag) ?? argument };
  }

  #conclude(literal: Literal, tag: number, given?: readonly Literal[]): boolean {
    const item = this.#running;
    if (this.isOpen(literal)) {
      if (this.trail.level === 0 && this.#isPremature(item, tag)) return true;
      this.#reasons[literal >> 1] = given;
      this.trail.assign(literal, CONCLUDED, item, tag);
      return true;
    }
    this.#horizon = this.trail.length;
    this.clash = { literal, reason: this.#explain(literal, item, tag, given), origin: this.#origin(item, tag) };
    return false;
  }

  /** A line of runs gives up its easy and its hard conclusions at once. The hard ones can wait, as none needs another. */
  #isPremature(item: Item, tag: number): boolean {
    const origin = this.#origin(item, tag);
    const rank =
      origin.constraint && runs.made(origin.constraint) && this.isPropagator(item) ? this.schedule.rankOf(origin) : 0;
    if (rank > this.#rank) this.schedule.postpone(item, rank);
    return rank > this.#rank;
  }

  #explain(literal: Literal, item: Item, tag: number, given?: readonly Literal[]): Literal[] {
    if (given) return [...given];
    if (item >= this.schedule.firstGroup) return [tag];
    const reason: Literal[] = [];
    if (this.isPropagator(item)) this.#encoding.propagators[item].explain?.(this, literal, tag, reason);
    else {
      const { items } = this.#encoding.clauses.memory;
      const start = this.schedule.offsets[item];
      for (let at = start + LITERALS; at < start + LITERALS + items[start]; at++) {
        if (items[at] !== literal) reason.push(not(items[at]));
      }
    }
    return reason;
  }

  #runClause(item: Item): boolean {
    const { items } = this.#encoding.clauses.memory;
    const start = this.schedule.offsets[item];
    let last = FALSE;
    for (let at = start + LITERALS, end = at + items[start]; at < end; at++) {
      const truth = this.#truth[items[at]];
      if (truth < 0 || items[at] === last) continue;
      if (truth > 0 || last !== FALSE) return true;
      last = items[at];
    }
    return this.#conclude(last, 0);
  }

  #runGroup(item: Item): boolean {
    const { items } = this.#encoding.groups.memory;
    const start = this.schedule.offsets[item] + LITERALS;
    const end = start + items[start - LITERALS];
    let held = start;
    while (held < end && !this.isTrue(items[held])) held++;
    for (let at = start; at < end && held < end; at++) {
      if (at !== held && !this.implyLazily(not(items[at]), items[held])) return false;
    }
    return true;
  }
}
