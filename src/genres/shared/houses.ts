import { cellsOf, type Alphabet, type TokenGrid } from '../../codecs/alphabet.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { invalid } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import { say, t } from '../../model/phrase.js';
import { distinct } from '../../rules/digits/distinct.js';
import { givenAt } from '../../rules/values/given.js';
import type { NamedRegion } from './clues.js';

export const MAX_DIGIT = 25;

/** Links may hold a `?`, which is drawn and says nothing. */
export const DIGITS_OR_UNKNOWN: Alphabet = { pattern: /^([1-9]\d?|\?)$/, expected: 'a digit' };

interface House extends NamedRegion {
  /** What is written for the digits that are not written as themselves. */
  letters?: Record<number, string>;
}

/** A region in which no digit repeats. */
export function house({ region, name, letters }: House, looks?: readonly Look[]): Constraint {
  return distinct({
    region,
    looks,
    wording: () => ({
      name,
      demand: t`no digit may repeat in ${name}.`,
      broken: ({ value = 0 }) => t`${name} has more than one ${letters?.[value] ?? value}.`,
    }),
  });
}

/** A square board whose cells take the digits from 1 to its size. */
export function latinSquare(title: string, grid: TokenGrid): Board {
  const board = new Board(grid.length, grid[0].length);
  const { rows, cols } = board;
  if (rows === cols && rows <= MAX_DIGIT) return board.setFloor(board.all('cells'), 1, rows);
  throw invalid(`A ${title} grid is a square of up to ${MAX_DIGIT}×${MAX_DIGIT}, not ${rows}×${cols}.`);
}

export function givenDigits(board: Board, grid: TokenGrid): Constraint[] {
  return cellsOf(grid).flatMap((token, cell) => {
    const digit = Number(token);
    if (!digit) return [];
    if (digit <= board.highest[cell]) return givenAt(board, cell, digit);
    const problem = t`${board.name(cell)} holds ${digit}, but its digits run from 1 to ${board.highest[cell]}.`;
    throw invalid(say(problem));
  });
}

export function unknownDigits(grid: TokenGrid): Drawing[] {
  return cellsOf(grid).flatMap((text, cell) =>
    text === '?' ? { region: [cell], looks: [{ type: 'corner-label', text, cell }] } : [],
  );
}
