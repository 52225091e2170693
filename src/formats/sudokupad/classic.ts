import { toGrid } from '../../codecs/alphabet.js';
import { quote } from '../../codecs/fields.js';
import { cutOffLink } from '../../codecs/link.js';
import type { Cell } from '../../codecs/cells.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import { importedPuzzle, unsupported } from '../sudoku-import/imported.js';
import type { Loose } from '../sudoku-import/loose.js';

/** A character's place here is a digit, plus 10 for each blank after it. */
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx';

function windowAt(corner: number): Clue {
  const [top, left] = [corner < 2 ? 1 : 5, corner % 2 ? 5 : 1];
  return {
    type: 'extra-region',
    cells: range(9).map((index): Cell => [top + Math.floor(index / 3), left + (index % 3)]),
  };
}

/** Links arrive with only their ASCII escapes undone. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads what follows `scf`: 81 cells, then `x` for diagonals, `w` for windows, and `t` and `a` for title and author. */
export function readClassic(data: string): Puzzle {
  const text = decoded(data.split(/[?&][\w-]+=/, 1)[0].replaceAll('\n', ''));
  const tokens: string[] = [];
  let index = 0;
  while (tokens.length < 81) {
    if (index === text.length) throw cutOffLink();
    const code = ALPHABET.indexOf(text[index++]);
    if (code < 0) throw invalid(`This SudokuPad link has an unexpected ${quote(text[index - 1])} in its grid.`);
    tokens.push(`${code % 10 || ''}`, ...range(Math.floor(code / 10)).map(() => ''));
  }

  const metadata: Loose = {};
  const switches = new Set<string>();
  for (const [part, field, value] of text.slice(index, index + 2000).matchAll(/([ta])((?:[^*]|\*\*)*)|[^*]/g)) {
    if (field) metadata[field === 't' ? 'title' : 'author'] = value.replaceAll('**', '*');
    else if (part === 'x' || part === 'w') switches.add(part);
    else throw unsupported(`the flag ${quote(part)}`);
  }
  const diagonals = switches.has('x') ? [{ type: 'rising-diagonal' }, { type: 'falling-diagonal' }] : [];
  const constraints = [...diagonals, ...range(switches.has('w') ? 4 : 0).map(windowAt)];
  return importedPuzzle({ grid: toGrid(tokens.slice(0, 81), 9), digitCount: 9, constraints, metadata });
}
