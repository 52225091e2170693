import type { Literal } from '../model/network.js';
import { LITERALS, SOURCE, type Clause } from './clauses.js';
import type { Engine } from './engine.js';

const FIRST_LIMIT = 2000;
const LIMIT_GROWTH = 300;
/** Clauses with no more glue than this are kept for good. */
const TIGHT = 2;

const sourceFor = (glue: number): number => (~glue << 1) | 1;

/**
 * The clauses that the search has learnt, of which it forgets the least useful. In place of a source each has a
 * negative number that holds its glue, and in its lowest bit whether it has been of use since the last clean-up.
 */
export class LearntClauses {
  readonly #engine: Engine;
  readonly #first: Clause;
  #count = 0;
  #limit = FIRST_LIMIT;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#first = engine.clauses.memory.length;
  }

  get isCrowded(): boolean {
    return this.#count >= this.#limit;
  }

  /** A glue of 0 makes sure that the clause is never forgotten. */
  add(literals: readonly Literal[], glue: number): void {
    this.#engine.learn(literals, sourceFor(glue));
    if (glue > TIGHT) this.#count++;
  }

  /** Keeps a clause for good that concludes nothing yet, as its first two literals are open. */
  addOpen(literals: readonly Literal[]): void {
    const { clauses, watches } = this.#engine;
    const clause = clauses.add(literals, sourceFor(0));
    watches.watch(clauses.memory.items, clause);
  }

  markUsed(clause: Clause): void {
    if (clause >= this.#first) this.#engine.clauses.memory.items[clause + SOURCE] |= 1;
  }

  /** Forgets half. Only at level 0, where no learnt clause is a reason that anyone will ask for. */
  forget(): void {
    const { clauses, watches, trail } = this.#engine;
    const { memory } = clauses;
    const { items } = memory;
    const glueOf = (clause: Clause): number => ~(items[clause + SOURCE] >> 1);
    const costOf = (clause: Clause): number => glueOf(clause) * (items[clause + SOURCE] & 1 ? 1 : 3);
    const all: Clause[] = [];
    for (let clause = this.#first; clause < memory.length; clause = clauses.next(clause)) all.push(clause);
    const loose = all.filter((clause) => glueOf(clause) > TIGHT).sort((a, b) => costOf(a) - costOf(b) || b - a);
    const forgotten = new Set(loose.slice(loose.length >> 1));
    memory.length = this.#first;
    for (const clause of all) {
      const end = clauses.next(clause);
      const isSettled = items.subarray(clause + LITERALS, end).some((literal) => trail.truth[literal] > 0);
      if (isSettled || forgotten.has(clause)) continue;
      items[clause + SOURCE] &= ~1;
      items.copyWithin(memory.length, clause, end);
      memory.length += end - clause;
    }
    watches.rebuild(clauses);
    this.#count = loose.length >> 1;
    this.#limit += LIMIT_GROWTH;
  }
}
