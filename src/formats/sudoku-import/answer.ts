import { isObject } from '../../codecs/fields.js';
import type { SudokuClues } from '../../genres/sudoku/data.js';
import { MAX_SIZE } from '../../genres/sudoku/layout.js';
import { range } from '../../model/board.js';
import { digitIn } from './imported.js';
import { listIn, textIn } from './loose.js';

/** A letter, or a number that is too high to be a digit. */
const isSymbol = (token: string): boolean => /^(\p{L}|\d{2,3})$/u.test(token) && !digitIn(token);

const MAX_TRIES = 20_000;

/** Splits numbers over 9 that were run together, if that can make a Latin square of them. */
function latinSquareIn(text: string, side: number): string[] | undefined {
  const tokens: string[] = [];
  let tries = 0;
  function readFrom(index: number): boolean {
    const cell = tokens.length;
    if (cell === side * side || ++tries > MAX_TRIES) return cell === side * side && index === text.length;
    return [1, 2].some((length) => {
      const token = text.slice(index, index + length);
      const isSeen = (other: string, at: number): boolean =>
        other === token && (at >= cell - (cell % side) || at % side === cell % side);
      if (!/^[1-9]/.test(token) || Number(token) > side || tokens.some(isSeen)) return false;
      tokens.push(token);
      if (readFrom(index + length)) return true;
      tokens.pop();
      return false;
    });
  }
  return readFrom(0) ? tokens : undefined;
}

/** One token for each cell, if the answer can be made to fit. */
function tokensIn(json: unknown, rows: number, cols: number): string[] | undefined {
  const count = rows * cols;
  const text = textIn(json).trim();
  const readings = Array.isArray(json)
    ? [listIn(json).flat().map(textIn)]
    : [text.includes(',') ? text.split(',') : [...text], text.split(/[\s,]+/), [...text.replace(/\s/g, '')]];
  const exact = readings.find(({ length }) => length === count);
  if (exact) return exact;
  if (rows === cols && rows > 9 && rows <= MAX_SIZE && /^\d+$/.test(text)) return latinSquareIn(text, rows);
  // SudokuPad never looks past the last cell. A row or more of further digits is an answer to some other grid.
  const [tokens] = readings;
  const surplus = tokens.slice(count).filter((token) => /\w/.test(token));
  return tokens.length > count && surplus.length < cols ? tokens.slice(0, count) : undefined;
}

/** Letters stand for the digits that the answer lacks, if they are just as many. Otherwise they follow the highest. */
function lettersFor(symbols: string[], tokens: string[], side: number): SudokuClues['letters'] {
  const used = new Set(tokens.filter(digitIn).map(Number));
  const isInPlace = used.size === 0 || used.size + symbols.length === side;
  const first = isInPlace ? 1 : Math.max(Math.min(side, 9), ...used) + 1;
  const free = range(MAX_SIZE - first + 1, first).filter((digit) => !used.has(digit));
  return symbols.length <= free.length ? symbols.map((letter, place) => ({ digit: free[place], letter })) : undefined;
}

interface Answer extends Pick<SudokuClues, 'letters'> {
  solution: string[];
  squares: unknown[][];
}

/** An embedded answer with a number for each cell, and the cells with the same numbers for their given letters. */
export function mendAnswer(json: unknown, squares: unknown[][], cols: number): Answer | undefined {
  const tidied = (token: string): string => token.trim().toUpperCase();
  const tokens = tokensIn(json, squares.length, cols)?.map(tidied);
  if (!tokens) return undefined;
  const symbols = [...new Set(tokens.filter(isSymbol))].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const letters = lettersFor(symbols, tokens, Math.min(squares.length, cols));
  const digitOf = (token: string): number | undefined => letters?.find(({ letter }) => letter === token)?.digit;
  const withDigit = (square: unknown): unknown =>
    isObject(square) ? { ...square, value: digitOf(tidied(textIn(square.value))) ?? square.value } : square;
  return {
    solution: tokens.map((token) => `${digitOf(token) ?? token}`),
    squares: squares.map((line) => line.map(withDigit)),
    letters,
  };
}
