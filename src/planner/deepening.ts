import type { Task } from '../solver/work.js';
import { failed, solved, type Plan, type Problem } from './problem.js';

interface Fork<State, Move> {
  state: State;
  key: string | number;
  untried: Iterator<Move>;
}

/** IDA*: depth first within a bound that rises. It holds only the path that it is on, which `maxStates` caps. */
export function* deepen<State, Move>(problem: Problem<State, Move>, maxStates: number): Task<Plan<Move>> {
  const forkAt = (state: State, key = problem.key(state)): Fork<State, Move> => ({
    state,
    key,
    untried: problem.moves(state)[Symbol.iterator](),
  });
  if (problem.isGoal(problem.start)) return solved([], true);
  for (let bound = 1; bound < Infinity;) {
    const forks = [forkAt(problem.start)];
    const onPath = new Set([forks[0].key]);
    const moves: Move[] = [];
    let nextBound = Infinity;
    while (forks.length > 0) {
      yield;
      const fork = forks[forks.length - 1];
      const { done, value: move } = fork.untried.next();
      if (done) {
        onPath.delete(fork.key);
        forks.pop();
        moves.pop();
        continue;
      }
      const state = problem.apply(fork.state, move);
      const key = problem.key(state);
      if (onPath.has(key) || problem.isDead?.(state)) continue;
      const total = forks.length + Math.max(0, Math.floor(problem.estimate?.(state) ?? 0));
      if (total > bound) {
        nextBound = Math.min(nextBound, total);
        continue;
      }
      moves.push(move);
      if (problem.isGoal(state)) return solved(moves, true);
      if (forks.push(forkAt(state, key)) > maxStates) return failed('timed-out');
      onPath.add(key);
    }
    bound = nextBound;
  }
  return failed('unsolvable');
}
