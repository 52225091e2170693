import { quote } from '../codecs/fields.js';
import type { Shelf } from '../genres/genre.js';
import { PuzzleError } from '../model/errors.js';
import type { Puzzle } from '../model/puzzle.js';
import { KNOWN_LINKS } from './addresses.js';
import { bareSudoku, bareSudokuFault } from './bare-sudoku.js';
import { layoutNames } from './genre-names.js';
import { readAsGenre } from './grid-text.js';
import { findSizeLine, linesOf } from './text-lines.js';

const SIZE_LINE = /\n[ \t,;"]{0,9}\d{1,3}[ \t,;"]+\d[\d \t,;"]*([a-z][ \t,;"]*)?\n/i;

/** Words with signs between them, and one equals sign: `SEND + MORE = MONEY`. */
const isWordSum = (text: string): boolean =>
  /^[\w\s+\-−–*×/÷]+=+[\w\s+\-−–*×/÷]+$/.test(text) && /[+\-−–*×/÷]/.test(text) && /[a-z]/i.test(text);

/** A game ID of Net, from Simon Tatham's collection: `3x2:8c8376`. */
const NET_ID = /^\s*(Net:\s*)?\d+x\d+([a-z][\w.]*)?:[\da-fvh]+\s*$/;

/** A game ID of Unequal, from the same collection: `2:0R,0,0,0,`. */
const UNEQUAL_ID = /^\s*\d+[a-z]*:\d+[URDL]*,[\dURDL,]+\s*$/;

/** The genre of text that needs no option to tell it. */
function evidentGenre(text: string): string | undefined {
  if (isWordSum(text)) return 'cryptarithm';
  if (UNEQUAL_ID.test(text)) return 'futoshiki';
  return NET_ID.test(text) ? 'pipes' : undefined;
}

/** Whether a grid follows the first line, which as a title may look like anything. */
export function isTitledGrid(untrimmed: string): boolean {
  const text = untrimmed.trim();
  return SIZE_LINE.test(text.slice(0, 1000)) || (text.length < 2000 && !!bareSudoku(linesOf(untrimmed)));
}

/** Reads what may need no genre, such as a Sudoku without a size line. `option` is none, or else names Sudoku. */
export function readGrid(text: string, shelf: Shelf, option?: string): Puzzle {
  const evident = option ? undefined : evidentGenre(text);
  if (evident) return readAsGenre(text, shelf, evident);
  const lines = linesOf(text);
  const bare = bareSudoku(lines);
  if (bare) return readAsGenre(bare, shelf, 'sudoku');
  const hasSize = findSizeLine(lines) >= 0;
  const fault = !hasSize && bareSudokuFault(lines);
  if (fault) throw fault;
  if (option) return readAsGenre(text, shelf, option);
  if (hasSize) {
    const problem = `Grid text needs its genre: ${layoutNames().join(', ')}.`;
    throw new PuzzleError('genre-needed', problem);
  }
  throw new PuzzleError(
    'unknown-format',
    `${quote(text.trim())} is not a puzzle. Use JSON, grid text, .non or ${KNOWN_LINKS}.`,
  );
}
