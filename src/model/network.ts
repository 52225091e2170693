import type { Board } from './board.js';
import type { Position } from './coord.js';

/** A statement that is true, false or still open, such as "r3c4 is 5". Its opposite differs in the lowest bit. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export function not(literal: Literal): Literal {
  return literal ^ 1;
}

/** What a rule states itself with, before any solving. `TRUE` and `FALSE` may stand wherever a literal does. */
export interface Network {
  readonly board: Board;
  /** No hints are drawn from this network, so a rule may add reasoning that has no words. */
  readonly isForSearch: boolean;
  /** "The position holds this value." A position without floor holds 0. */
  is(position: Position, value: number): Literal;
  /** A helper statement that is no mark on the board. */
  newFlag(): Literal;
  /** A helper number, to be used like a position. */
  newNumber(lowest: number, highest: number): Position;
  /** Names the argument, such as `dead-end`, behind all that the rule states from here on. Hints explain by it. */
  argue(argument: string): void;
  atLeastOne(literals: readonly Literal[]): void;
  atMostOne(literals: readonly Literal[]): void;
  /** Both of these, in a form that a search is faster with. */
  exactlyOne(literals: readonly Literal[]): void;
  /** Adds a propagator, which runs once at the start and then whenever something that it watches happens. */
  add(propagator: Propagator): Watcher;
}

/** `tag` comes back in `woken`, so that a propagator can look at just what changed. */
export interface Watcher {
  /** Wake when the literal becomes true. */
  onTrue(literal: Literal, tag?: number): void;
  /** Wake when the position loses a candidate. */
  onChange(position: Position, tag?: number): void;
}

/** What is known so far, and the ways to add to it. A reason is a list of true literals that force the conclusion. */
export interface Facts {
  isTrue(literal: Literal): boolean;
  isFalse(literal: Literal): boolean;
  /** As `Network.is`. */
  is(position: Position, value: number): Literal;
  /** The values still possible, as bit `1 << value`. Only for floor whose values stay below 31. */
  candidates(position: Position): number;
  /** Concludes a literal. Returns false if it is already false: the propagator must then return false at once. */
  imply(literal: Literal, reason: readonly Literal[], tag?: number): boolean;
  /** Like `imply`, leaving the reason to `Propagator.explain`. Most reasons are never asked for. */
  implyLazily(literal: Literal, tag: number): boolean;
  /** Reports true literals that cannot all hold. Returns false. */
  fail(reason: readonly Literal[], tag?: number): false;
  /** Writes to a propagator's own state. Backtracking undoes the write. */
  remember(state: Int32Array, index: number, value: number): void;
}

/** What was known when a conclusion was drawn. */
export interface Past {
  wasTrue(literal: Literal): boolean;
  is(position: Position, value: number): Literal;
  candidatesThen(position: Position): number;
  /** Grows with the time at which a true literal became true. Earlier facts make better reasons. */
  timeOf(literal: Literal): number;
}

export interface Propagator {
  /** 0, 1 or 2. A costlier propagator waits until the cheaper ones have nothing left to say. */
  readonly cost: 0 | 1 | 2;
  /**
   * Draws conclusions, and returns false on a contradiction. It may miss conclusions, but must fail once all that it
   * watches is decided and breaks the rule. Its own conclusions wake it again.
   */
  propagate(facts: Facts, woken: readonly number[]): boolean;
  /** Pushes the reason for a lazy conclusion, which may be `FALSE`, onto `reason`. */
  explain?(past: Past, literal: Literal, tag: number, reason: Literal[]): void;
  /** Names the argument behind a conclusion, such as `cut-point`, where it has more than one. */
  argument?(tag: number): string;
}
