import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Solving } from '../../solver/solve.js';
import { run, type Work } from '../../solver/work.js';

export async function firstSolution(puzzle: Puzzle, work: Work): Promise<Values | undefined> {
  const solving = new Solving(puzzle);
  await run(solving.run(1), work);
  return solving.solutions[0];
}

/** Blocks the page, for a browser that is about to print and will not wait. `deadline` is by `performance.now()`. */
export function firstSolutionBy(puzzle: Puzzle, deadline: number): Values | undefined {
  const solving = new Solving(puzzle);
  const task = solving.run(1);
  while (performance.now() < deadline && !task.next().done);
  return solving.solutions[0];
}
