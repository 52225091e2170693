import { cellsOf, toGrid } from '../codecs/alphabet.js';
import { PuzzleError, invalid } from '../model/errors.js';
import { writeLines } from './grid-text.js';
import { MAX_TITLE_LINES, fieldsOf, isHollow, sizeOn, wordsOf, type Line } from './text-lines.js';

const SIZES = [4, 6, 9, 16];

/** The most lines that a 16×16 grid takes, with a ruler after every row. */
const MAX_LINES = 33 + MAX_TITLE_LINES;

const isRuler = (text: string): boolean => /[-=─-╿]{2}|\+/.test(text) && !/\w|\.\s?\./.test(text);

const withoutBars = (text: string): string => text.replace(/[|!+─-╿]/g, ' ');

const SPLITS: ((text: string) => string[])[] = [
  (text) => text.match(/[^\s,;"]/g) ?? [],
  (text) => wordsOf(text.replace(/[,;]/g, ' ')),
  (text) => fieldsOf(text) ?? [],
];

/** The cells, if the rows make a square, or are one long line, perhaps wrapped. */
function squareOf(rows: string[][], isUnspaced: boolean): string[] | undefined {
  const cells = cellsOf(rows);
  const size = Math.sqrt(cells.length);
  if (!SIZES.includes(size)) return undefined;
  const width = rows[0].length;
  const isEven = rows.every((row, index) => row.length === width || (index === rows.length - 1 && row.length < width));
  const isShaped = isEven && (width === size || rows.length === 1 || (isUnspaced && width > size));
  const cell = size === 16 ? /^(\d\d?|[a-p]|[-._*x]?)$/i : /^(\d|[-._*x]?)$/i;
  return isShaped && cells.every((word) => cell.test(word)) && cells.some(Boolean) ? cells : undefined;
}

function findCells(lines: Line[]): string[] | undefined {
  const texts = lines.map(({ text }) => text);
  const filled = lines.filter((line) => !isHollow(line)).map(({ text }) => text);
  const isUnspaced = filled.every((text) => !/[\s,;]/.test(text.trim()));
  // A dash is a ruler, unless the grid only adds up with dashes as empty cells.
  const readings = [
    filled.filter((text) => !/\+/.test(text) || !isRuler(text)),
    filled.filter((text) => !isRuler(text)),
    filled.filter((text) => !isRuler(text)).map((text) => (/[.0]/.test(text) ? text.replaceAll('-', ' ') : text)),
    texts,
  ];
  for (const reading of readings) {
    for (const split of SPLITS) {
      const cells = squareOf(reading.map(withoutBars).map(split), isUnspaced);
      if (cells) return cells;
    }
  }
  return undefined;
}

/** A 16×16 is written with 1–9 and A–G, with A–P, or with 0–9 and A–F where something else marks the empty cells. */
function toNumbers(cells: string[]): (number | '')[] {
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  const isHexadecimal = has(/^0$/) && has(/^[-._*x]?$/i) && has(/[a-f]/i) && !has(/[g-p]/i);
  const letterShift = has(/[1-9]/) ? 0 : -9;
  return cells.map((cell) => {
    const value = /[a-p]/i.test(cell) ? parseInt(cell, 36) + letterShift : parseInt(cell);
    return value + Number(isHexadecimal) || '';
  });
}

/** Words, a lone number or a date, but not what could be a size line or a row. */
function mayBeTitle(line: Line, next?: Line): boolean {
  const isNumber =
    /^\d{1,4}([-./]\d{1,4}[-./]\d{1,4})?$/.test(line.text.trim()) &&
    (next?.text.trim().length ?? 0) !== line.text.trim().length;
  return !sizeOn(line) && (isNumber || isHollow(line) || /[^\d\s.,;"|+-]/.test(line.text));
}

/** Rewrites a Sudoku that has no size line as grid text. Undefined if the lines are not one. */
export function bareSudoku(lines: Line[]): string | undefined {
  if (lines.length > MAX_LINES) return undefined;
  for (let start = 0; start <= MAX_TITLE_LINES && start < lines.length; start++) {
    const cells = findCells(lines.slice(start));
    if (cells) {
      const size = Math.sqrt(cells.length);
      return writeLines([[size, size], ...toGrid(toNumbers(cells), size)]);
    }
    if (!mayBeTitle(lines[start], lines[start + 1])) break;
  }
  return undefined;
}

/** Says what is wrong with lines that look like a Sudoku without a size line, but are not one. */
export function bareSudokuFault(lines: Line[]): PuzzleError | undefined {
  const rows = lines.filter(({ text }) => !isRuler(text) && !/[a-z]{2}/i.test(text) && /[\d.]/.test(text));
  const counts = rows.map(({ text }) => text.match(/[\d.]/g)?.length ?? 0);
  if ((counts[0] ?? 0) * rows.length < 12) return undefined;
  const firstOdd = counts.findIndex((count) => count !== rows.length);
  const odd = Math.max(0, firstOdd);
  const found = `Line ${rows[odd].number} has ${counts[odd]} digits and dots.`;
  const problem = `${found} A Sudoku has 16, 36, 81 or 256, on one line or in a square.`;
  const isCutOff = rows.length === 1 && counts[0] < 81;
  return isCutOff ? new PuzzleError('truncated', `${problem} It looks cut off.`) : invalid(problem);
}
