import { PuzzleError } from '../model/errors.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { deepen } from './deepening.js';
import { Frontier } from './frontier.js';
import { failed, solved, type Plan, type Problem } from './problem.js';

export interface SearchOptions extends Work {
  /** With `false`, a game that has an estimate gets any plan, quickly. */
  optimal?: boolean;
  /** The most states to hold in memory. The default is a million. */
  maxStates?: number;
}

export const MAX_STATES = 1_000_000;

const GREED = 5;
const STATES_PER_YIELD = 8;

/** Advances the frontiers in turn until one is over, and returns it. Undefined once they hold too many states. */
export function* race<State, Move>(
  frontiers: readonly Frontier<State, Move>[],
  maxStates: number,
): Task<Frontier<State, Move> | undefined> {
  while (frontiers.reduce((sum, { size }) => sum + size, 0) <= maxStates) {
    // The narrower goes on, as it is the likelier to end.
    const frontier = frontiers.reduce((narrow, other) => (other.breadth < narrow.breadth ? other : narrow));
    for (let left = STATES_PER_YIELD; left > 0 && !frontier.isOver; left--) frontier.advance();
    if (frontier.isOver) return frontier;
    yield;
  }
  return undefined;
}

/** Runs searches by turns, until one has a plan or has proved that there is none. */
export function* firstAnswer<Move>(searches: readonly Task<Plan<Move>>[]): Task<Plan<Move>> {
  const running = new Set(searches);
  while (running.size > 0) {
    for (const task of running) {
      const step = task.next();
      if (!step.done) yield;
      else if (step.value.status === 'timed-out') running.delete(task);
      else return step.value;
    }
  }
  return failed('timed-out');
}

/** Breadth first or best first, for as long as the states fit. */
export function* explore<State, Move>(
  problem: Problem<State, Move>,
  { optimal = true, maxStates = MAX_STATES }: SearchOptions = {},
): Task<Plan<Move>> {
  const frontier = yield* race([new Frontier(problem, { greed: optimal ? 1 : GREED })], maxStates);
  if (!frontier) return failed('timed-out');
  if (!frontier.goal) return failed('unsolvable');
  return solved(frontier.pathTo(frontier.goal.state), optimal || !problem.estimate);
}

function* searching<State, Move>(problem: Problem<State, Move>, options: SearchOptions): Task<Plan<Move>> {
  const plan = yield* explore(problem, options);
  return plan.status === 'timed-out' && problem.estimate
    ? yield* deepen(problem, options.maxStates ?? MAX_STATES)
    : plan;
}

/** Plans any game: breadth first, or with an estimate by A*, and by IDA* once that has filled its memory. */
export async function search<State, Move = string>(
  problem: Problem<State, Move>,
  options?: SearchOptions,
): Promise<Plan<Move>> {
  const missing = (['key', 'moves', 'apply', 'isGoal'] as const).find((name) => typeof problem?.[name] !== 'function');
  if (missing) {
    throw new PuzzleError('invalid', `search needs a problem with a function ${missing}. For a puzzle, use plan.`);
  }
  if (typeof problem.key(problem.start) === 'object') {
    throw new PuzzleError('invalid', 'key must give a string or a number, so that equal states can be told.');
  }
  const { maxStates = MAX_STATES } = options ?? {};
  if (typeof maxStates !== 'number' || !(maxStates >= 1)) {
    throw new PuzzleError('invalid-option', `maxStates must be a number from 1 up, not ${String(maxStates)}.`);
  }
  const plan = await run(searching(problem, options ?? {}), options ?? {});
  return plan === TIMED_OUT ? failed('timed-out') : plan;
}
