import { PuzzleError, parse } from '../../dist/engine.js';
import { sourceOf } from '../corpus/records.js';

/** The sets of variant Sudoku as their setters published them, many with rules that no constraint holds. */
export const SETTERS_SETS = ['setters-sudokupad', 'setters-sudokumaker'];

/** In milliseconds. */
export const IN_TIME = 1000;

/** The puzzles that open with no rule known to be missing, each with the time that it took to read. */
export function* fullyRead(records) {
  for (const record of records) {
    const start = performance.now();
    const puzzle = opened(record);
    if (!puzzle || puzzle.hasUnknownRules || puzzle.answerKey) continue;
    yield { id: record.id, puzzle, readingTime: performance.now() - start };
  }
}

function opened(record) {
  try {
    return parse(...sourceOf(record));
  } catch (error) {
    if (error instanceof PuzzleError) return undefined;
    throw error;
  }
}
