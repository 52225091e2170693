import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { FALSE, not, type Facts, type Literal, type Past, type Propagator } from '../model/network.js';
import { Agenda } from './agenda.js';
import { LITERALS, SOURCE, Watches, type Clause, type Clauses } from './clauses.js';
import type { Encoding, Origin } from './encoding.js';
import { indexPairs, type Index } from './int-list.js';
import { BY_CLAUSE, BY_GROUP, BY_PROPAGATOR, BY_STORED_REASON, DECIDED, Trail } from './trail.js';
import { NO_POSITION, type Variables } from './variables.js';

export type Outcome = 'settled' | 'conflict' | 'paused';

/** Draws every conclusion that the rules allow from the decisions made, and can say why it drew each. */
export class Engine implements Facts, Past {
  readonly encoding: Encoding;
  readonly variables: Variables;
  readonly clauses: Clauses;
  readonly watches: Watches;
  readonly trail: Trail;
  /** After a conflict: true literals that cannot all hold. */
  readonly conflict: Literal[] = [];
  /** How many literals have been propagated, a measure of work that does not depend on the machine. */
  propagations = 0;
  readonly #truth: Int8Array;
  readonly #propagators: readonly Propagator[];
  readonly #agenda: Agenda;
  readonly #groupsOf: Index;
  readonly #literalAlarms: Index;
  readonly #positionAlarms: Index;
  /** The kind, cause and detail of the conflict, as the trail holds them for a literal. */
  readonly #conflictCause = new Int32Array(3);
  #isImpossible = false;
  /** The first literal on the trail whose consequences have not been drawn. */
  #head = 0;
  #running = 0;
  /** While a reason is being given, the time of its conclusion. */
  #horizon = 0;

  constructor(encoding: Encoding) {
    const { variables, clauses } = encoding;
    this.encoding = encoding;
    this.variables = variables;
    this.clauses = clauses;
    this.trail = new Trail(variables);
    this.#truth = this.trail.truth;
    this.#propagators = encoding.propagators;
    this.#agenda = new Agenda(encoding.propagators);
    this.#groupsOf = encoding.groups.byLiteral(2 * variables.count);
    this.#literalAlarms = indexPairs(encoding.literalAlarms, 2 * variables.count);
    this.#positionAlarms = indexPairs(encoding.positionAlarms, variables.positionCount);
    this.watches = new Watches(2 * variables.count);
    this.watches.rebuild(clauses);
    const { items, length } = clauses.memory;
    for (let clause = 0; clause < length && !this.#isImpossible; clause = clauses.next(clause)) {
      if (items[clause] > 1) continue;
      this.#isImpossible = !this.#conclude(items[clause] ? items[clause + LITERALS] : FALSE, BY_CLAUSE, clause, 0);
    }
  }

  isTrue(literal: Literal): boolean {
    return this.#truth[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.#truth[literal] === -1;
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
    if (this.#truth[literal] === 1) return true;
    const stored = this.trail.storedReasons;
    stored.reserve(2 + reason.length);
    const { items, length: start } = stored;
    items[start] = this.#running;
    items[start + 1] = reason.length;
    for (let index = 0; index < reason.length; index++) items[start + 2 + index] = reason[index];
    stored.length += 2 + reason.length;
    return this.#conclude(literal, BY_STORED_REASON, start, tag);
  }

  implyLazily(literal: Literal, tag: number): boolean {
    return this.#conclude(literal, BY_PROPAGATOR, this.#running, tag);
  }

  fail(reason: readonly Literal[], tag = 0): false {
    this.imply(FALSE, reason, tag);
    return false;
  }

  remember(state: Int32Array, index: number, value: number): void {
    this.trail.remember(state, index, value);
  }

  wasTrue(literal: Literal): boolean {
    return this.#truth[literal] === 1 && this.trail.times[literal >> 1] < this.#horizon;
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

  /** Supposes an open literal, on a new level. Propagation must have settled first. */
  decide(literal: Literal): void {
    this.trail.openLevel();
    this.trail.assign(literal, DECIDED, 0, 0);
  }

  backtrack(level: number): void {
    if (level >= this.trail.level) return;
    this.trail.backtrack(level);
    this.#head = this.trail.length;
    this.#agenda.clear();
  }

  /** Adds a clause whose literals are all false but the first, which it concludes. The second must be the latest. */
  learn(literals: readonly Literal[], source: number): void {
    const clause = this.clauses.add(literals, source);
    if (literals.length > 1) this.watches.watch(this.clauses.memory.items, clause);
    this.trail.assign(literals[0], BY_CLAUSE, clause, 0);
  }

  /** Pauses after `runs` runs of the propagators that are not cheap, to be called again. */
  propagate(runs = Infinity): Outcome {
    if (this.#isImpossible) return 'conflict';
    const { trail } = this;
    const hasPropagators = this.#propagators.length > 0;
    for (;;) {
      const start = this.#head;
      // Groups run ahead, so that a clause seldom moves its watch to a literal that is about to fall.
      for (let ahead = start; this.#head < trail.length; this.propagations++) {
        while (ahead < trail.length) if (!this.#visitGroups(trail.literals[ahead++])) return 'conflict';
        if (!this.#visitClauses(not(trail.literals[this.#head++]))) return 'conflict';
      }
      if (hasPropagators)
        for (let time = start; time < trail.length; time++) this.#wakePropagators(trail.literals[time]);
      if (runs <= 0) return 'paused';
      const index = this.#agenda.take();
      if (index < 0) return 'settled';
      const propagator = this.#propagators[index];
      this.#running = index;
      if (propagator.cost > 0) runs--;
      if (!propagator.propagate(this, this.#agenda.takeTags(index))) return 'conflict';
    }
  }

  /** Pushes the true literals that forced a true literal onto `reason`. A decision has none. */
  explain(literal: Literal, reason: Literal[]): void {
    const { trail } = this;
    const variable = literal >> 1;
    this.#horizon = trail.times[variable];
    this.#explain(literal, trail.kinds[variable], trail.causes[variable], trail.details[variable], reason);
  }

  /** The constraint and argument behind a true literal, or with none given, behind the conflict. */
  originOf(literal?: Literal): Origin {
    const { trail, encoding } = this;
    const [kind, cause, detail] =
      literal === undefined
        ? this.#conflictCause
        : [trail.kinds[literal >> 1], trail.causes[literal >> 1], trail.details[literal >> 1]];
    if (kind === DECIDED) return {};
    if (kind === BY_CLAUSE) return encoding.originOf(Math.max(0, this.clauses.memory.items[cause + SOURCE]));
    if (kind === BY_GROUP) return encoding.originOf(encoding.groups.memory.items[cause + SOURCE]);
    const index = kind === BY_PROPAGATOR ? cause : trail.storedReasons.items[cause];
    const { constraint, argument } = encoding.originOf(encoding.propagatorSources[index]);
    return { constraint, argument: this.#propagators[index].argument?.(detail) ?? argument };
  }

  /** The marks that are decided. */
  values(): Values {
    const { variables, trail } = this;
    const { lowest, highest } = this.encoding.board;
    const values = lowest.slice();
    for (let position = 0; position < values.length; position++) {
      if (lowest[position] < highest[position]) values[position] = UNDECIDED;
    }
    for (let time = 1; time < trail.length; time++) {
      const literal = trail.literals[time];
      if (literal >> 1 >= variables.boardCount || !variables.commits(literal)) continue;
      values[variables.positionOf(literal)] = variables.valueOf(literal);
    }
    return values;
  }

  #conclude(literal: Literal, kind: number, cause: number, detail: number): boolean {
    const truth = this.#truth[literal];
    if (truth === 0) this.trail.assign(literal, kind, cause, detail);
    if (truth >= 0) return true;
    const { conflict } = this;
    conflict.length = 0;
    this.#horizon = this.trail.length;
    this.#explain(literal, kind, cause, detail, conflict);
    if (literal !== FALSE) conflict.push(not(literal));
    this.#conflictCause[0] = kind;
    this.#conflictCause[1] = cause;
    this.#conflictCause[2] = detail;
    return false;
  }

  #explain(literal: Literal, kind: number, cause: number, detail: number, reason: Literal[]): void {
    if (kind === BY_GROUP) reason.push(detail);
    else if (kind === BY_PROPAGATOR) this.#propagators[cause].explain?.(this, literal, detail, reason);
    else if (kind === BY_CLAUSE) {
      const { items } = this.clauses.memory;
      for (let at = cause + LITERALS, end = at + items[cause]; at < end; at++) {
        if (items[at] !== literal) reason.push(not(items[at]));
      }
    } else if (kind === BY_STORED_REASON) {
      const { items } = this.trail.storedReasons;
      for (let at = cause + 2, end = at + items[cause + 1]; at < end; at++) reason.push(items[at]);
    }
  }

  #visitGroups(literal: Literal): boolean {
    const { starts, items: groupsOf } = this.#groupsOf;
    const groups = this.encoding.groups.memory.items;
    for (let index = starts[literal], last = starts[literal + 1]; index < last; index++) {
      const rival = this.trail.falsifyOthers(groups, groupsOf[index], literal);
      if (rival >= 0) return this.#conclude(not(rival), BY_GROUP, groupsOf[index], literal);
    }
    return true;
  }

  /** Finds each clause that watches a false literal another one to watch, or concludes its last. */
  #visitClauses(falsified: Literal): boolean {
    const { watches } = this;
    const end = watches.ends[falsified];
    let kept = watches.starts[falsified];
    if (kept === end) return true;
    const truth = this.#truth;
    const { items } = this.clauses.memory;
    let list = watches.memory.items;
    let isConsistent = true;
    for (let at = kept; at < end; at += 2) {
      const clause: Clause = list[at];
      let other = list[at + 1];
      if (truth[other] <= 0 && isConsistent) {
        const first = clause + LITERALS;
        other = items[first] ^ items[first + 1] ^ falsified;
        if (truth[other] <= 0) {
          const last = first + items[clause];
          let next = first + 2;
          while (next < last && truth[items[next]] < 0) next++;
          if (next === last) isConsistent = this.#conclude(other, BY_CLAUSE, clause, 0);
          else if (truth[items[next]] > 0) other = items[next];
          else {
            const replacement = items[next];
            items[first] = other;
            items[first + 1] = replacement;
            items[next] = falsified;
            watches.add(replacement, clause, other);
            list = watches.memory.items;
            continue;
          }
        }
      }
      list[kept++] = clause;
      list[kept++] = other;
    }
    watches.ends[falsified] = kept;
    return isConsistent;
  }

  #wakePropagators(literal: Literal): void {
    this.#ring(this.#literalAlarms, literal);
    const position = this.variables.positionOf(literal);
    if (position !== NO_POSITION) this.#ring(this.#positionAlarms, position);
  }

  #ring({ starts, items }: Index, key: number): void {
    const alarms = this.encoding.alarms.items;
    for (let index = starts[key], last = starts[key + 1]; index < last; index++) {
      this.#agenda.wake(alarms[items[index]], alarms[items[index] + 1]);
    }
  }
}
