import { UNDECIDED, type Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { answersOf } from './answers.js';
import { judgeMarks } from './mistakes.js';

function* agrees(puzzle: Puzzle, values: Values): Task<boolean | null> {
  if (puzzle.answerKey) {
    const technique = puzzle.answerKey.advise(values)?.technique;
    return technique === 'unknown-rules' ? null : technique !== 'mistake';
  }
  if (puzzle.hasUnknownRules && !puzzle.solution) return null;
  const answers = yield* answersOf(puzzle);
  // A single bridge may still be doubled.
  const mayGrow = (at: number): boolean =>
    puzzle.board.layerOf(at) !== 'cells' && values[at] > 0 && answers.some((answer) => answer[at] > values[at]);
  const marks = values.map((value, at) => (mayGrow(at) ? UNDECIDED : value));
  const verdict = yield* judgeMarks(puzzle, puzzle, marks, answers);
  return verdict ? !('position' in verdict) : null;
}

/** Whether some solution has all of the marks. Null if there is no solution to go by, or no time to find it. */
export async function agreesWithSolution(puzzle: Puzzle, values: Values, work: Work): Promise<boolean | null> {
  const verdict = await run(agrees(puzzle, values), work);
  return verdict === TIMED_OUT ? null : verdict;
}
