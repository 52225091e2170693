import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board, range } from '../../model/board.js';
import { PuzzleError } from '../../model/errors.js';
import { say, t } from '../../model/phrase.js';
import type { Genre } from '../genre.js';
import { givenAt, linesOf, type NamedRegion } from '../shared/clues.js';
import { house } from '../shared/houses.js';

const DIGITS: Alphabet = {
  pattern: /^[1-9]\d?$/,
  expected: 'a digit',
  respell: (token) => (token === '0' ? '' : token),
};

const data = record({ grid: tokenGrid(DIGITS) });

/** Boxes as near to square as the size allows, and wider than high. */
function boxesOf(board: Board): NamedRegion[] {
  const size = board.rows;
  const height = range(Math.floor(Math.sqrt(size)), 1).findLast((divisor) => size % divisor === 0) ?? 1;
  if (height === 1) return [];
  const width = size / height;
  return range(size).map((box) => ({
    region: board.block(box - (box % height), (box % height) * width, height, width),
    name: t`box ${box + 1}`,
  }));
}

export const sudoku: Genre<ValueOf<typeof data>> = {
  name: 'sudoku',
  title: 'Sudoku',
  rules: 'Fill the grid so that every row, column and box holds each digit exactly once.',
  data,
  texts: { sudoku: gridText(DIGITS) },
  link: gridLink(['sudoku'], numbers),

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const size = board.rows;
    if (board.cols !== size || size < 4 || size > 25) {
      throw new PuzzleError('invalid', `A Sudoku is a square from 4×4 to 25×25, not ${size}×${board.cols}.`);
    }
    board.setFloor(board.all('cells'), 1, size);
    const givens = cellsOf(grid).flatMap((token, cell) => {
      if (!token) return [];
      if (Number(token) >= 1 && Number(token) <= size) return givenAt(board, cell, Number(token));
      throw new PuzzleError(
        'invalid',
        `${say(board.name(cell))} holds ${token}, but the digits run from 1 to ${size}.`,
      );
    });
    const constraints = [
      ...givens,
      ...linesOf(board).map((line) => house(line)),
      ...boxesOf(board).map((box) => house(box, [{ type: 'border' }])),
    ];
    return { board, constraints, pens: [{ type: 'digits' }] };
  },
};
