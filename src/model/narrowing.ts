import type { Constraint } from './constraint.js';
import type { Values } from './marks.js';

/** Further constraints, under which solutions are far quicker to find. They need not hold of every solution. */
export interface Narrowing {
  constraints(): Constraint[];
  /** Given every solution under them, whether the puzzle can have no other. Finding none proves nothing. */
  leavesNoOther?(solutions: readonly Values[]): boolean;
}

export interface Narrowed {
  /** The solver searches under each in turn, and only then under the rules alone. */
  narrowings?: readonly Narrowing[];
}
