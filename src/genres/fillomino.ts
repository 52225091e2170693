import { cellsOf, type TokenGrid } from '../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../codecs/fields.js';
import { gridLink } from '../codecs/link.js';
import { numbers } from '../codecs/packings.js';
import { gridText } from '../codecs/text.js';
import { Board } from '../model/board.js';
import { t } from '../model/phrase.js';
import type { Design } from '../model/puzzle.js';
import { groupSize } from '../rules/group-size.js';
import { piecesOf } from '../rules/shared/pieces.js';
import type { Genre } from './genre.js';
import { givenDigits, unknownDigits } from './shared/houses.js';
import { SIZES } from './shared/shading.js';

const data = record({ grid: tokenGrid(SIZES) });

/** The solver first tells regions apart up to this size, or that of the largest given, and doubles it if need be. */
const USUAL_SIZE = 15;
const LARGEST_VALUE = 0x7fff;

function numbered(grid: TokenGrid, highest: number, standIn?: number): Design {
  const board = new Board(grid.length, grid[0].length);
  const region = board.all('cells');
  board.setFloor(region, 1, highest);
  const regions = groupSize({
    board,
    region,
    standIn,
    wording: () => ({
      name: t`the regions`,
      demand: t`every region has as many cells as its number.`,
      broken: ({ kind, at, value = 0 }) =>
        kind === 'too-large'
          ? t`the region of ${value}s at ${board.name(at[0])} is too large.`
          : t`the region of ${value}s at ${board.name(at[0])} has no room for ${value} cells.`,
      because: {
        finished: t`a complete region cannot grow`,
        'too-large': t`it would join cells into a region that is too large`,
        'only-way-out': t`a region cannot reach its size without it`,
        'no-room': t`there is no room for a region of that size`,
      },
    }),
  });
  return {
    board,
    constraints: [...givenDigits(board, grid), regions],
    drawings: unknownDigits(grid),
    pens: [{ type: 'digits', bordersBetweenNumbers: true }],
    grid: 'dashes',
  };
}

export const fillomino: Genre<ValueOf<typeof data>> = {
  name: 'fillomino',
  title: 'Fillomino',
  rules:
    'Put a number in every cell. Equal numbers that share a side form a region, which must have as many cells ' +
    'as its number. A region may hold any count of givens, even none.',
  data,
  texts: { fillomino: gridText(SIZES) },
  link: gridLink(['fillomino'], numbers),

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const givens = cellsOf(grid).map((token) => Number(token) || 0);
    const largestGiven = givens.reduce((most, value) => Math.max(most, value));
    // A region without a given lies within one stretch of empty cells.
    const empty = board.all('cells').filter((cell) => !givens[cell]);
    const largest = piecesOf(board, empty).reduce((most, piece) => Math.max(most, piece.length), largestGiven);
    const highest = Math.min(largest, LARGEST_VALUE);
    return {
      ...numbered(grid, highest),
      sketch(breadth) {
        const standIn = (Math.max(USUAL_SIZE, largestGiven) << breadth) + 1;
        if (standIn >= highest) return numbered(grid, highest);
        return { ...numbered(grid, standIn, standIn), standIn };
      },
    };
  },
};
