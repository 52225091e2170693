import { FALSE, not, type Literal, type Propagator } from '../model/network.js';
import { Agenda, COSTS, NO_ITEM } from './agenda.js';
import { Choices } from './choices.js';
import { LITERALS, Watches, type Clause, type Clauses } from './clauses.js';
import type { Encoding, Origin } from './encoding.js';
import { Inference } from './inference.js';
import type { Index } from './int-list.js';
import { BY_CHOICE, BY_CLAUSE, BY_GROUP, DECIDED } from './trail.js';

export type Outcome = 'settled' | 'conflict' | 'paused';

/** Draws every conclusion that the rules allow from the decisions made, and can say why it drew each. */
export class Engine extends Inference {
  readonly clauses: Clauses;
  readonly watches: Watches;
  /** After a conflict: true literals that cannot all hold. */
  readonly conflict: Literal[] = [];
  /** How many literals have been propagated, a measure of work that does not depend on the machine. */
  propagations = 0;
  readonly #propagators: readonly Propagator[];
  readonly #agenda: Agenda;
  readonly #groupsOf?: Index;
  readonly #choices?: Choices;
  /** The kind, cause and detail of the conflict, as the trail holds them for a literal. */
  readonly #conflictCause = new Int32Array(3);
  #isImpossible = false;
  /** The first literal on the trail whose consequences have not been drawn. */
  #head = 0;

  constructor(encoding: Encoding) {
    super(encoding);
    const { variables, clauses, groups, choices, propagators } = encoding;
    this.clauses = clauses;
    this.#propagators = propagators;
    const costs = propagators.map(({ cost }) => cost);
    this.#agenda = new Agenda(encoding, costs, COSTS);
    for (let index = 0; index < propagators.length; index++) this.#agenda.wake(index);
    if (groups.memory.length > 0) this.#groupsOf = groups.byLiteral(2 * variables.count);
    if (choices.memory.length > 0) this.#choices = new Choices(choices, this.trail);
    this.watches = new Watches(2 * variables.count);
    this.watches.rebuild(clauses);
    const { items, length } = clauses.memory;
    for (let clause = 0; clause < length && !this.#isImpossible; clause = clauses.next(clause)) {
      if (items[clause] > 1) continue;
      this.#isImpossible = !this.conclude(items[clause] ? items[clause + LITERALS] : FALSE, BY_CLAUSE, clause, 0);
    }
  }

  /** Supposes an open literal, on a new level. Propagation must have settled first. */
  decide(literal: Literal): void {
    this.trail.openLevel();
    this.#choices?.openLevel();
    this.trail.assign(literal, DECIDED, 0, 0);
  }

  backtrack(level: number): void {
    if (level >= this.trail.level) return;
    this.trail.backtrack(level);
    this.#head = this.trail.length;
    this.#agenda.clear(COSTS);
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
      if (!this.#visitTrail()) return 'conflict';
      if (hasPropagators) this.#agenda.wakeForAll(trail.literals, start, trail.length);
      if (runs <= 0) return 'paused';
      const index = this.#agenda.peek(COSTS);
      if (index === NO_ITEM) return 'settled';
      const propagator = this.#propagators[index];
      this.running = index;
      if (propagator.cost > 0) runs--;
      if (!propagator.propagate(this, this.#agenda.take(index))) return 'conflict';
    }
  }

  /** With no literal given, the constraint and argument behind the conflict. */
  override originOf(literal?: Literal): Origin {
    if (literal !== undefined) return super.originOf(literal);
    const [kind, cause, detail] = this.#conflictCause;
    return this.originOfCause(kind, cause, detail);
  }

  protected conclude(literal: Literal, kind: number, cause: number, detail: number): boolean {
    const truth = this.truth[literal];
    if (truth === 0) this.trail.assign(literal, kind, cause, detail);
    if (truth >= 0) return true;
    const { conflict } = this;
    conflict.length = 0;
    this.explainFailed(literal, kind, cause, detail, conflict);
    if (literal !== FALSE) conflict.push(not(literal));
    this.#conflictCause[0] = kind;
    this.#conflictCause[1] = cause;
    this.#conflictCause[2] = detail;
    return false;
  }

  /** Choices and groups run ahead, so that a clause seldom moves its watch to a literal that is about to fall. */
  #visitTrail(): boolean {
    const { trail } = this;
    const choices = this.#choices;
    const groupsOf = this.#groupsOf;
    for (let choicesAt = this.#head, groupsAt = choicesAt; this.#head < trail.length; this.propagations++) {
      if (choices && choicesAt < trail.length) {
        const failure = choices.visitFrom(choicesAt);
        if (failure) return this.conclude(failure[0], BY_CHOICE, failure[1], failure[2]);
        choicesAt = trail.length;
      }
      while (groupsOf && groupsAt < trail.length) {
        if (!this.#visitGroups(groupsOf, trail.literals[groupsAt++])) return false;
      }
      if (!this.#visitClauses(not(trail.literals[this.#head++]))) return false;
    }
    return true;
  }

  #visitGroups({ starts, items: groupsOf }: Index, literal: Literal): boolean {
    const groups = this.encoding.groups.memory.items;
    for (let index = starts[literal], last = starts[literal + 1]; index < last; index++) {
      const rival = this.trail.falsifyOthers(groups, groupsOf[index], literal);
      if (rival >= 0) return this.conclude(not(rival), BY_GROUP, groupsOf[index], literal);
    }
    return true;
  }

  /** Finds each clause that watches a false literal another one to watch, or concludes its last. */
  #visitClauses(falsified: Literal): boolean {
    const { watches } = this;
    const end = watches.ends[falsified];
    let kept = watches.starts[falsified];
    if (kept === end) return true;
    const truth = this.truth;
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
          if (next === last) isConsistent = this.conclude(other, BY_CLAUSE, clause, 0);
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
}
