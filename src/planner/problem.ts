/** A game by its states and moves. Every move counts as one, and no function may change a state. */
export interface Problem<State, Move = string> {
  start: State;
  /** Equal for states that are the same to the game. */
  key(state: State): string | number;
  /** The legal moves. */
  moves(state: State): Iterable<Move>;
  apply(state: State, move: Move): State;
  isGoal(state: State): boolean;
  /** The moves that are still needed. A plan is only sure to be shortest if this never says too many. */
  estimate?(state: State): number;
  /** True only where no plan can succeed. */
  isDead?(state: State): boolean;
}

export interface Plan<Move = string> {
  /** `unsolvable` is proved. `timed-out` means that the time or the memory ran out first. */
  status: 'solved' | 'unsolvable' | 'timed-out';
  moves: Move[];
  /** No shorter plan exists. */
  optimal: boolean;
}

export const solved = <Move>(moves: Move[], optimal: boolean): Plan<Move> => ({ status: 'solved', moves, optimal });

export const failed = <Move>(status: 'unsolvable' | 'timed-out'): Plan<Move> => ({ status, moves: [], optimal: false });
