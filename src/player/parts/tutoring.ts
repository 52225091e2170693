import type { Puzzle } from '../../model/puzzle.js';
import { Grading, walkThrough, type GradeOptions } from '../../tutor/grade.js';
import type { Step } from '../../tutor/step.js';

export { agreesWithSolution } from '../../tutor/agreement.js';
export { hintFrom } from '../../tutor/hint.js';

/** The steps from the start, as far as there is time to find them. */
export function stepsOf(puzzle: Puzzle, options: GradeOptions): Promise<Step[]> {
  return walkThrough(new Grading(puzzle), options);
}
