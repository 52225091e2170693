import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Solving } from '../../solver/solve.js';
import { run, type Work } from '../../solver/work.js';

export async function firstSolution(puzzle: Puzzle, work: Work): Promise<Values | undefined> {
  const solving = new Solving(puzzle);
  await run(solving.run(1), work);
  return solving.solutions[0];
}
