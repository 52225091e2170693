import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { FALSE, not, type Facts, type Literal, type Past } from '../model/network.js';
import { LITERALS, SOURCE } from './clauses.js';
import type { Encoding, Origin } from './encoding.js';
import { BY_CHOICE, BY_CLAUSE, BY_GROUP, BY_PROPAGATOR, BY_STORED_REASON, DECIDED, Trail } from './trail.js';
import type { Variables } from './variables.js';

/**
 * What is known and why, as the propagators see it. The order in which the rules run is left to the solver's engine,
 * which wants speed, and to the tutor's reasoner, which wants the easiest first.
 */
export abstract class Inference implements Facts, Past {
  readonly encoding: Encoding;
  readonly variables: Variables;
  readonly trail: Trail;
  protected readonly truth: Int8Array;
  /** The item of the agenda that is running. */
  protected running = 0;
  /** While a reason is being given, the time of its conclusion. */
  #horizon = 0;

  constructor(encoding: Encoding) {
    this.encoding = encoding;
    this.variables = encoding.variables;
    this.trail = new Trail(encoding.variables);
    this.truth = this.trail.truth;
  }

  isTrue(literal: Literal): boolean {
    return this.truth[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.truth[literal] === -1;
  }

  is(position: Position, value: number): Literal {
    return this.variables.is(position, value);
  }

  candidates(position: Position): number {
    const { variables } = this;
    const mask = this.trail.candidates(position);
    return mask === 0 && variables.lowest(position) === variables.highest(position)
      ? 1 << variables.lowest(position)
      : mask;
  }

  imply(literal: Literal, reason: readonly Literal[], tag = 0): boolean {
    if (this.truth[literal] === 1) return true;
    const stored = this.trail.storedReasons;
    stored.reserve(2 + reason.length);
    const { items, length: start } = stored;
    items[start] = this.running;
    items[start + 1] = reason.length;
    for (let index = 0; index < reason.length; index++) items[start + 2 + index] = reason[index];
    stored.length += 2 + reason.length;
    return this.conclude(literal, BY_STORED_REASON, start, tag);
  }

  implyLazily(literal: Literal, tag: number): boolean {
    return this.conclude(literal, BY_PROPAGATOR, this.running, tag);
  }

  fail(reason: readonly Literal[], tag = 0): false {
    this.imply(FALSE, reason, tag);
    return false;
  }

  remember(state: Int32Array, index: number, value: number): void {
    this.trail.remember(state, index, value);
  }

  wasTrue(literal: Literal): boolean {
    return this.truth[literal] === 1 && this.trail.times[literal >> 1] < this.#horizon;
  }

  candidatesThen(position: Position): number {
    const { variables } = this;
    let mask = this.candidates(position);
    for (let value = variables.lowest(position), last = variables.highest(position); value <= last; value++) {
      if (!(mask & (1 << value)) && !this.wasTrue(not(variables.is(position, value)))) mask |= 1 << value;
    }
    return mask;
  }

  timeOf(literal: Literal): number {
    return this.trail.times[literal >> 1];
  }

  /** Pushes the true literals that forced a true literal onto `reason`. A decision has none. */
  explain(literal: Literal, reason: Literal[]): void {
    const { trail } = this;
    const variable = literal >> 1;
    this.#horizon = trail.times[variable];
    this.#explain(literal, trail.kinds[variable], trail.causes[variable], trail.details[variable], reason);
  }

  /** The constraint and argument behind a true literal. */
  originOf(literal: Literal): Origin {
    const { kinds, causes, details } = this.trail;
    return this.originOfCause(kinds[literal >> 1], causes[literal >> 1], details[literal >> 1]);
  }

  /** The marks that are decided, or that were when the trail had this length. */
  values(length = this.trail.length): Values {
    const { variables, trail } = this;
    const { lowest, highest } = this.encoding.board;
    const values = lowest.slice();
    for (let position = 0; position < values.length; position++) {
      if (lowest[position] < highest[position]) values[position] = UNDECIDED;
    }
    for (let time = 1; time < length; time++) {
      const literal = trail.literals[time];
      if (literal >> 1 >= variables.boardCount || !variables.commits(literal)) continue;
      values[variables.positionOf(literal)] = variables.valueOf(literal);
    }
    return values;
  }

  /** Takes in a conclusion, with its cause as the trail holds it. Returns false if it is false already. */
  protected abstract conclude(literal: Literal, kind: number, cause: number, detail: number): boolean;

  /** Like `explain`, for a conclusion that is false already and so is not on the trail. */
  protected explainFailed(literal: Literal, kind: number, cause: number, detail: number, reason: Literal[]): void {
    this.#horizon = this.trail.length;
    this.#explain(literal, kind, cause, detail, reason);
  }

  protected originOfCause(kind: number, cause: number, detail: number): Origin {
    const { trail, encoding } = this;
    if (kind === DECIDED) return {};
    if (kind === BY_CLAUSE) return encoding.originOf(Math.max(0, encoding.clauses.memory.items[cause + SOURCE]));
    if (kind === BY_GROUP) return encoding.originOf(encoding.groups.memory.items[cause + SOURCE]);
    if (kind === BY_CHOICE) return encoding.originOf(encoding.choices.memory.items[cause + SOURCE]);
    const index = kind === BY_PROPAGATOR ? cause : trail.storedReasons.items[cause];
    const { constraint, argument } = encoding.originOf(encoding.propagatorSources[index]);
    return { constraint, argument: encoding.propagators[index].argument?.(detail) ?? argument };
  }

  #explain(literal: Literal, kind: number, cause: number, detail: number, reason: Literal[]): void {
    if (kind === BY_GROUP || (kind === BY_CHOICE && detail !== 0)) reason.push(detail);
    else if (kind === BY_PROPAGATOR) this.encoding.propagators[cause].explain?.(this, literal, detail, reason);
    else if (kind === BY_CLAUSE || kind === BY_CHOICE) {
      const { items } = (kind === BY_CLAUSE ? this.encoding.clauses : this.encoding.choices).memory;
      for (let at = cause + LITERALS, end = at + items[cause]; at < end; at++) {
        if (items[at] !== literal) reason.push(not(items[at]));
      }
    } else if (kind === BY_STORED_REASON) {
      const { items } = this.trail.storedReasons;
      for (let at = cause + 2, end = at + items[cause + 1]; at < end; at++) reason.push(items[at]);
    }
  }
}
