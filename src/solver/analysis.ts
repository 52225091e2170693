import { FALSE, not, type Literal } from '../model/network.js';
import type { Activity } from './activity.js';
import type { Engine } from './engine.js';
import { BY_CLAUSE, BY_PROPAGATOR, DECIDED } from './trail.js';

const UNSEEN = 0;
const IMPLIED = 1;
const NEEDED = 2;
const MAX_SHRINK_DEPTH = 24;

/** Setting the length would give back the list's memory, only for the next conflict to take it again. */
function shorten(list: Literal[], length: number): void {
  while (list.length > length) list.pop();
}

/** Turns a conflict into a clause that keeps the search from running into it again. */
export class Analysis {
  /** The clause: the literal that it concludes, then its latest false literal, then the rest. */
  readonly clause: Literal[] = [];
  /** How many levels the clause spans. The fewer, the more use it tends to be. */
  glue = 0;
  /** The level at which the clause concludes its first literal. */
  level = 0;
  readonly #engine: Engine;
  readonly #activity: Activity;
  readonly #onUse: (clause: number) => void;
  readonly #states: Uint8Array;
  readonly #visited: number[] = [];
  readonly #levelStamps: Int32Array;
  #stamp = 0;
  /** For each choice, how many literals of the clause it eliminated. */
  readonly #eliminations: Int32Array;
  /** The reasons being looked at, one above the other. */
  readonly #reasons: Literal[] = [];

  constructor(engine: Engine, activity: Activity, onUse: (clause: number) => void) {
    this.#engine = engine;
    this.#activity = activity;
    this.#onUse = onUse;
    this.#eliminations = new Int32Array(engine.variables.count);
    this.#states = new Uint8Array(engine.variables.count);
    this.#levelStamps = new Int32Array(engine.variables.count + 1);
  }

  /** `level` is the highest among the conflict's literals, and above 0. */
  analyse(conflict: readonly Literal[], level: number, shrinks: boolean): void {
    this.#resolve(conflict, level);
    this.#mergeEliminations();
    if (shrinks) this.#shrink();
    this.#rank();
    const visited = this.#visited;
    while (visited.length > 0) this.#states[visited.pop() as number] = UNSEEN;
  }

  /** Replaces literals of the conflict's level by their reasons, latest first, until one is left. */
  #resolve(conflict: readonly Literal[], level: number): void {
    const { clause } = this;
    const { trail } = this.#engine;
    const { levels, literals } = trail;
    const states = this.#states;
    const reasons = this.#reasons;
    for (const literal of conflict) reasons.push(literal);
    shorten(clause, 0);
    clause.push(FALSE);
    let open = 0;
    for (let time = trail.startOf(level + 1); ;) {
      while (reasons.length > 0) {
        const literal = reasons.pop() as Literal;
        const variable = literal >> 1;
        if (states[variable] !== UNSEEN || levels[variable] === 0) continue;
        states[variable] = IMPLIED;
        this.#visited.push(variable);
        this.#activity.bump(variable);
        if (levels[variable] === level) open++;
        else clause.push(not(literal));
      }
      do time--;
      while (states[literals[time] >> 1] === UNSEEN);
      const literal = literals[time];
      clause[0] = not(literal);
      if (--open === 0) return;
      if (trail.kinds[literal >> 1] === BY_CLAUSE) this.#onUse(trail.causes[literal >> 1]);
      const rival = trail.rivalOf(literal >> 1);
      if (rival) reasons.push(rival);
      else this.#engine.explain(literal, reasons);
    }
  }

  /** Replaces the candidates that one choice took away, if there are several, by that choice. */
  #mergeEliminations(): void {
    const { clause } = this;
    const { trail } = this.#engine;
    const counts = this.#eliminations;
    for (let index = 1; index < clause.length; index++) counts[trail.rivalOf(clause[index] >> 1) >> 1] = 0;
    for (let index = 1; index < clause.length; index++) counts[trail.rivalOf(clause[index] >> 1) >> 1]++;
    let kept = 1;
    for (let index = 1; index < clause.length; index++) {
      const choice = trail.rivalOf(clause[index] >> 1);
      if (choice === 0 || counts[choice >> 1] === 1) clause[kept++] = clause[index];
      else if (counts[choice >> 1] > 1) {
        counts[choice >> 1] = 0;
        if (!clause.includes(not(choice))) clause[kept++] = not(choice);
        if (this.#states[choice >> 1] === UNSEEN) this.#visited.push(choice >> 1);
        this.#states[choice >> 1] = IMPLIED;
      }
    }
    shorten(clause, kept);
  }

  /** Drops the literals that follow from the others. */
  #shrink(): void {
    const { clause } = this;
    const { levels } = this.#engine.trail;
    this.#stamp++;
    for (const literal of clause) this.#levelStamps[levels[literal >> 1]] = this.#stamp;
    let kept = 1;
    for (let index = 1; index < clause.length; index++) {
      if (!this.#followsFromClause(not(clause[index]), 0)) clause[kept++] = clause[index];
    }
    shorten(clause, kept);
  }

  #followsFromClause(literal: Literal, depth: number): boolean {
    const { levels, kinds } = this.#engine.trail;
    const { variables } = this.#engine;
    // Asking a sum why it took a digit away costs more than the shorter clause saves.
    const isCostly =
      kinds[literal >> 1] === BY_PROPAGATOR && literal >> 1 < variables.boardCount && !variables.commits(literal);
    if (kinds[literal >> 1] === DECIDED || isCostly || depth > MAX_SHRINK_DEPTH) return false;
    const states = this.#states;
    const reasons = this.#reasons;
    const base = reasons.length;
    this.#engine.explain(literal, reasons);
    let follows = true;
    while (reasons.length > base) {
      const cause = reasons.pop() as Literal;
      const variable = cause >> 1;
      if (!follows || levels[variable] === 0) continue;
      if (states[variable] === UNSEEN) {
        const sharesLevel = this.#levelStamps[levels[variable]] === this.#stamp;
        states[variable] = sharesLevel && this.#followsFromClause(cause, depth + 1) ? IMPLIED : NEEDED;
        this.#visited.push(variable);
      }
      follows = states[variable] === IMPLIED;
    }
    return follows;
  }

  #rank(): void {
    const { clause } = this;
    const { levels } = this.#engine.trail;
    const stamp = ++this.#stamp;
    this.glue = 1;
    this.level = 0;
    for (let index = 1; index < clause.length; index++) {
      const literal = clause[index];
      const level = levels[literal >> 1];
      if (this.#levelStamps[level] !== stamp) this.glue++;
      this.#levelStamps[level] = stamp;
      if (level <= this.level) continue;
      this.level = level;
      clause[index] = clause[1];
      clause[1] = literal;
    }
  }
}
