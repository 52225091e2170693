import { FALSE, TRUE, type Literal } from '../model/network.js';
import { IntList, accumulate, type Index } from './int-list.js';

/** A clause is its offset in `Clauses.memory`, where its size and source stand before its literals. */
export type Clause = number;

export const SOURCE = 1;
export const LITERALS = 2;

/** Every clause, in one array. */
export class Clauses {
  readonly memory: IntList;

  constructor(capacity: number) {
    this.memory = new IntList(capacity);
  }

  add(literals: readonly Literal[], source: number): Clause {
    const { memory } = this;
    memory.reserve(LITERALS + literals.length);
    const { items, length: clause } = memory;
    items[clause] = literals.length;
    items[clause + SOURCE] = source;
    for (let index = 0; index < literals.length; index++) items[clause + LITERALS + index] = literals[index];
    memory.length += LITERALS + literals.length;
    return clause;
  }

  /** Leaves out `FALSE`. With a `TRUE` among the literals it adds nothing, and returns false. */
  addSimplified(literals: readonly Literal[], source: number): boolean {
    const { memory } = this;
    memory.reserve(LITERALS + literals.length);
    const { items, length: clause } = memory;
    let end = clause + LITERALS;
    for (const literal of literals) {
      if (literal === TRUE) return false;
      if (literal !== FALSE) items[end++] = literal;
    }
    items[clause] = end - clause - LITERALS;
    items[clause + SOURCE] = source;
    memory.length = end;
    return true;
  }

  /** For each literal, the clauses that hold it. */
  byLiteral(literalCount: number): Index {
    const { items: memory, length } = this.memory;
    const starts = new Int32Array(literalCount + 2);
    for (let clause = 0; clause < length; clause = this.next(clause)) {
      for (let at = clause + LITERALS, end = at + memory[clause]; at < end; at++) starts[memory[at] + 2]++;
    }
    const items = new Int32Array(accumulate(starts));
    for (let clause = 0; clause < length; clause = this.next(clause)) {
      for (let at = clause + LITERALS, end = at + memory[clause]; at < end; at++)
        items[starts[memory[at] + 1]++] = clause;
    }
    return { starts, items };
  }

  next(clause: Clause): Clause {
    return clause + LITERALS + this.memory.items[clause];
  }
}

/**
 * For each literal, the clauses to visit when it becomes false: those that have it in their first two places. An entry
 * is a clause and one of its other literals, which saves the visit when it is true. All lists share one array.
 */
export class Watches {
  readonly memory = new IntList(0);
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly #limits: Int32Array;

  constructor(literalCount: number) {
    this.starts = new Int32Array(literalCount);
    this.ends = new Int32Array(literalCount);
    this.#limits = new Int32Array(literalCount);
  }

  /** Lays all lists out afresh, with some room to grow. */
  rebuild(clauses: Clauses): void {
    const { items, length } = clauses.memory;
    const { starts, ends, memory } = this;
    const limits = this.#limits.fill(2);
    for (let clause = 0; clause < length; clause = clauses.next(clause)) {
      if (items[clause] < 2) continue;
      limits[items[clause + LITERALS]] += 2;
      limits[items[clause + LITERALS + 1]] += 2;
    }
    let end = 0;
    for (let literal = 0; literal < limits.length; literal++) {
      starts[literal] = ends[literal] = end;
      limits[literal] = end += limits[literal];
    }
    memory.length = 0;
    memory.reserve(end);
    memory.length = end;
    for (let clause = 0; clause < length; clause = clauses.next(clause))
      if (items[clause] > 1) this.watch(items, clause);
  }

  watch(items: Int32Array, clause: Clause): void {
    const first = items[clause + LITERALS];
    const second = items[clause + LITERALS + 1];
    this.add(first, clause, second);
    this.add(second, clause, first);
  }

  add(literal: Literal, clause: Clause, blocker: Literal): void {
    if (this.ends[literal] === this.#limits[literal]) this.#enlarge(literal);
    const { items } = this.memory;
    const end = this.ends[literal];
    items[end] = clause;
    items[end + 1] = blocker;
    this.ends[literal] = end + 2;
  }

  #enlarge(literal: Literal): void {
    const { memory, starts, ends } = this;
    const size = ends[literal] - starts[literal];
    memory.reserve(2 * size + 4);
    const { items, length: start } = memory;
    for (let index = 0; index < size; index++) items[start + index] = items[starts[literal] + index];
    starts[literal] = start;
    ends[literal] = start + size;
    this.#limits[literal] = memory.length += 2 * size + 4;
  }
}
