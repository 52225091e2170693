import { PuzzleError } from '../model/errors.js';
import { toMarks, type Marks, type Values } from '../model/marks.js';
import type { Design } from '../model/puzzle.js';
import { Encoding } from './encoding.js';
import { Engine } from './engine.js';
import { Search, type SearchCounts } from './search.js';
import { TIMED_OUT, run, type Task, type Work } from './work.js';

export interface SolveProgress extends SearchCounts {
  solutions: number;
}

export interface SolveOptions extends Work<SolveProgress> {
  /** Stop after this many solutions. The default, 2, is enough to prove uniqueness. */
  limit?: number;
}

export interface SolveResult {
  solutions: Marks[];
  /** The search was exhausted or reached the limit, under all of the puzzle's rules. */
  complete: boolean;
  /** Why the search is not complete. */
  reason?: 'timed-out' | 'unknown-rules';
  counts: SearchCounts;
}

const NO_COUNTS: SearchCounts = { decisions: 0, conflicts: 0, restarts: 0, propagations: 0 };

/** States a puzzle's constraints, and those that they imply. More may be posted before an `Engine` takes it over. */
export function* encode({ board, constraints, implied }: Design): Task<Encoding> {
  const encoding = new Encoding(board);
  yield* encoding.postAll(constraints);
  if (implied) yield* encoding.postAll(implied());
  return encoding;
}

export async function solve(puzzle: Design, options: SolveOptions = {}): Promise<SolveResult> {
  const { limit = 2 } = options;
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0)) {
    throw new PuzzleError('invalid-option', `limit must be a whole number above 0, not ${String(limit)}.`);
  }
  const found: Values[] = [];
  let search: Search | undefined;

  function* collect(): Task<void> {
    // Under rules that we cannot read, the setter's own answer is the only one known to be right.
    if (puzzle.hasUnknownRules && puzzle.solution) return void found.push(puzzle.solution);
    search = new Search(new Engine(yield* encode(puzzle)));
    while (found.length < limit) {
      const solution = yield* search.next();
      if (!solution) return;
      found.push(solution);
    }
  }

  const counts = (): SearchCounts => search?.counts ?? NO_COUNTS;
  const outcome = await run(collect(), options, () => ({ ...counts(), solutions: found.length }));
  const reason = outcome === TIMED_OUT ? 'timed-out' : puzzle.hasUnknownRules ? 'unknown-rules' : undefined;
  const solutions = found.map((values) => toMarks(puzzle.board, values, 0));
  return { solutions, complete: !reason, ...(reason && { reason }), counts: counts() };
}
