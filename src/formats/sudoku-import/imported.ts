import { cellsOf, toGrid, type Token } from '../../codecs/alphabet.js';
import { createPuzzle } from '../../genres/genre.js';

import type { SudokuClues } from '../../genres/sudoku/data.js';
import { sudoku } from '../../genres/sudoku/index.js';
import { HOLE, HOUSE_KINDS, MAX_SIZE, layoutOf } from '../../genres/sudoku/layout.js';
import { PuzzleError } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readMeta } from '../meta.js';
import { listIn, textIn, wholeNumberIn, type Loose } from './loose.js';
import { digitRangeIn, readRuleset } from './ruleset.js';

/** What SudokuPad fills in where the setter wrote nothing. */
const PLACEHOLDERS = /^(Untitled|Unknown|No rules provided for this puzzle\..*)$/;

export function unsupported(what: string): PuzzleError {
  return new PuzzleError('unsupported', `This puzzle has ${what}, which this player does not support.`);
}

/** A digit as a token. Anything else is no digit. */
export function digitIn(json: unknown): Token {
  const digit = wholeNumberIn(json);
  return digit === undefined || digit > MAX_SIZE ? '' : String(digit);
}

/** Moves a cage such as `title: Eddies` into the metadata, and says whether it was one. */
export function takeMetadata({ value, cells }: Loose, metadata: Loose): boolean {
  const [, key, text] = /^([a-z]+): ?([^]*)/i.exec(textIn(value)) ?? [];
  if (!key || (listIn(cells).length > 0 && !/^(title|author|rules|solution|msg[a-z]+)$/.test(key))) return false;
  if (key !== 'rules') metadata[key] ??= text;
  else if (Array.isArray(metadata.rules)) metadata.rules.push(text);
  else metadata.rules = [metadata.rules, text];
  return true;
}

export function linesIn(json: unknown): string {
  return [json]
    .flat()
    .map(textIn)
    .filter((line) => !PLACEHOLDERS.test(line))
    .join('\n');
}

/** An embedded answer as one token for each cell. Undefined if there is none that fits the grid. */
export function solutionIn(json: unknown, rows: number, cols: number): Token[] | undefined {
  const text = textIn(json).trim();
  const written = Array.isArray(json) ? json : text.split(text.includes(',') ? ',' : '');
  if (written.length !== rows * cols) return undefined;
  const tokens = written.map(digitIn);
  // More zeros than a digit could account for stand for blanks.
  const hasBlankZeros = tokens.filter((token) => token === '0').length > 1.5 * Math.max(rows, cols);
  const digits = tokens.map((token) => (hasBlankZeros && token === '0' ? '' : token));
  return digits.some(Boolean) ? digits : undefined;
}

export interface Import extends Omit<SudokuClues, 'solution'> {
  /** How many digits the shape of the grid suggests. */
  digitCount: number;
  solution?: Token[];
  /** Digits in every cell, which may be the answer or a solver's attempt. */
  filledGrid?: Token[];
  /** `title`, `author`, `rules` and `msgcorrect`. */
  metadata: Loose;
  /** The link says for itself whether there are other rules, so no reading may rule them out. */
  isOtherRulesFinal?: boolean;
  /** Something is drawn that belongs to no constraint. */
  hasStrayDrawings?: boolean;
}

function digitsOf({ grid, solution, digitCount }: Import, stated?: readonly [number, number]): [number, number] {
  const used = [...new Set([...cellsOf(grid), ...(solution ?? [])])].filter((token) => /\d/.test(token)).map(Number);
  const isStated = stated && stated[1] <= MAX_SIZE && stated[1] - stated[0] + 1 >= digitCount;
  const [lowest, highest] = isStated ? stated : [1, digitCount];
  const runsFromZero = solution && used.includes(0) && !used.includes(digitCount) && !isStated;
  return [Math.min(lowest, ...used), Math.max(runsFromZero ? highest - 1 : highest, 2, ...used)];
}

/** Makes a puzzle of an import, assuming no rule that its text, its answer or its shape speaks against. */
export function importedPuzzle(found: Import, statedDigits = digitRangeIn): Puzzle {
  const { metadata, solution, grid, rooms, drawings = [], fog, hasStrayDrawings } = found;

  const [title, author, rules, message] = ['title', 'author', 'rules', 'msgcorrect'].map((key) =>
    linesIn(metadata[key]),
  );
  const { constraints = [] } = found;
  const reading = readRuleset(rules, constraints);
  const holes = cellsOf(grid).map((token) => token === HOLE);
  const clues: SudokuClues = {
    grid,
    rooms,
    digits: digitsOf(found, found.digits ?? statedDigits(rules)),
    constraints: constraints.map((clue) =>
      clue.type === 'cage' && reading.cagesMayRepeat ? { ...clue, repeats: true } : clue,
    ),
    drawings,
    fog,
    solution:
      solution &&
      toGrid(
        solution.map((token, cell) => (holes[cell] ? HOLE : token)),
        grid[0].length,
      ),
    otherRules: found.otherRules,
  };
  if (reading.addsRules || hasStrayDrawings) clues.otherRules ??= 'maybe';

  // An answer shows for itself which rules hold.
  const layout = layoutOf(clues);
  const overfull = HOUSE_KINDS.filter((kind) =>
    layout[kind].some(({ region }) => region.length > layout.digits.length),
  );
  clues.drawnOnly = [
    ...new Set([...overfull, ...(solution ? [] : [...reading.drawnOnly, ...(found.drawnOnly ?? [])])]),
  ];
  const checked = sudoku.data.read(sudoku.data.write(clues), 'The link');
  return createPuzzle(sudoku, checked, readMeta({ title, author, rules, message }));
}
