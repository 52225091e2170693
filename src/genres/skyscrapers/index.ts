import { record, tokenGrid, tokenLine, type ValueOf } from '../../codecs/fields.js';
import type { Constraint } from '../../model/constraint.js';
import { PuzzleError } from '../../model/errors.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { visible } from '../../rules/digits/visible.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf } from '../shared/clues.js';
import { DIGITS_OR_UNKNOWN, givenDigits, house, latinSquare, unknownDigits } from '../shared/houses.js';
import { SIDES, readSidedLink, viewsOf, writeSidedLink, type View } from '../shared/views.js';

const side = tokenLine(DIGITS_OR_UNKNOWN);

const data = record({ top: side, bottom: side, left: side, right: side, grid: tokenGrid(DIGITS_OR_UNKNOWN) });

function demandOf(name: Text, count: number, size: number): Text {
  if (count === 1) return t`${name} must see just one skyscraper, so the tallest stands first.`;
  if (count === size) return t`${name} must see every skyscraper, so they rise one by one.`;
  return t`${name} must see exactly ${counted(count, t`skyscraper`, t`skyscrapers`)}.`;
}

function skyline({ token, name, region, looks }: View): Constraint {
  const count = Number(token);
  return visible({
    region,
    count,
    isHouse: true,
    looks,
    dims: true,
    wording: () => ({
      name,
      demand: demandOf(name, count, region.length),
      broken: ({ kind }) =>
        kind === 'too-many' ? t`${name} sees too many skyscrapers.` : t`${name} sees too few skyscrapers.`,
    }),
  });
}

export const skyscrapers: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.skyscrapers,
  rules:
    'Give each cell a skyscraper from 1 up to the size of the grid, so that no height repeats in a row or column. ' +
    'A number outside tells how many skyscrapers can be seen from there: taller ones hide shorter ones behind them.',
  data,
  texts: {
    skyscrapers: {
      read(reader) {
        if ((reader.extras[0] ?? reader.rows) !== reader.rows) {
          throw new PuzzleError('unsupported', 'Line 1 must give the size three times: empty lots are not supported.');
        }
        const [top, bottom, left, right] = SIDES.map(() => reader.line(DIGITS_OR_UNKNOWN, reader.cols));
        return { top, bottom, left, right, grid: reader.grid(DIGITS_OR_UNKNOWN) };
      },
      write: (clues) => [Array(3).fill(clues.grid.length), ...SIDES.map((side) => clues[side]), ...clues.grid],
    },
  },
  link: { read: readSidedLink, write: writeSidedLink },

  design(clues) {
    const board = latinSquare('Skyscrapers', clues.grid);
    const views = viewsOf(board, clues, `a clue up to ${board.rows}`, (token) => !(Number(token) > board.rows));
    return {
      board,
      constraints: [
        ...givenDigits(board, clues.grid),
        ...linesOf(board).map((line) => house(line)),
        ...views.filter(({ token }) => token !== '?').map(skyline),
      ],
      drawings: [...unknownDigits(clues.grid), ...views.filter(({ token }) => token === '?')],
      pens: [{ type: 'digits' }],
    };
  },
};
