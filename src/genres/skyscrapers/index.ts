import { cellsOf, toGrid, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, tokenLine, type ValueOf } from '../../codecs/fields.js';
import { numbers } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Point } from '../../model/coord.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import type { Drawing } from '../../model/look.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { visible } from '../../rules/digits/visible.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { columnsOf, linesOf, rowsOf } from '../shared/clues.js';
import { DIGITS_OR_UNKNOWN, givenDigits, house, latinSquare, unknownDigits } from '../shared/houses.js';

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

type Side = (typeof SIDES)[number];

const side = tokenLine(DIGITS_OR_UNKNOWN);

const data = record({ top: side, bottom: side, left: side, right: side, grid: tokenGrid(DIGITS_OR_UNKNOWN) });

const PLACES = { top: t`above`, bottom: t`below`, left: t`left of`, right: t`right of` };

interface View extends Drawing {
  token: Token;
  name: Text;
}

/** The lines that a side's clues look along, each from its clue inwards. */
function viewsFrom(board: Board, side: Side, tokens: readonly Token[]): View[] {
  const size = board.rows;
  if (tokens.length !== size || tokens.some((token) => Number(token) > size)) {
    throw invalid(`The ${side} side needs ${size} entries, each a clue up to ${size} or . for none.`);
  }
  const isVertical = side === 'top' || side === 'bottom';
  const isFar = side === 'bottom' || side === 'right';
  const offset = isFar ? size + 0.5 : -0.5;
  return (isVertical ? columnsOf(board) : rowsOf(board)).flatMap(({ region, name }, index) => {
    const token = tokens[index];
    const at: Point = isVertical ? [index + 0.5, offset] : [offset, index + 0.5];
    if (!token) return [];
    return {
      token,
      name: t`the ${token} ${PLACES[side]} ${name}`,
      region: isFar ? [...region].reverse() : region,
      looks: [{ type: 'label', text: token, at }],
    };
  });
}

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
  link: {
    read(reader) {
      const { rows, cols } = reader;
      const outside = numbers.read(reader, 2 * (rows + cols));
      const [top, bottom, left, right] = [cols, cols, rows, rows].map((length) => outside.splice(0, length));
      const givens = reader.isAtEnd ? Array<Token>(rows * cols).fill('') : numbers.read(reader, rows * cols);
      return { top, bottom, left, right, grid: toGrid(givens, cols) };
    },
    write(clues) {
      const givens = cellsOf(clues.grid);
      const lists = [SIDES.flatMap((side) => clues[side]), givens.some(Boolean) ? givens : []];
      return { rows: clues.grid.length, cols: clues.grid.length, body: lists.map(numbers.write).join('') };
    },
  },

  design(clues) {
    const board = latinSquare('Skyscrapers', clues.grid);
    const views = SIDES.flatMap((side) => viewsFrom(board, side, clues[side]));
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
