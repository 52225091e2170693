import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { counted, listOf, t } from '../../model/phrase.js';
import { spaced } from '../../rules/digits/spaced.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf, type NamedRegion } from '../shared/clues.js';
import { digitRooms, digitRoomsLink } from '../shared/digit-rooms.js';
import { DIGITS_OR_UNKNOWN, unknownDigits } from '../shared/houses.js';
import { roomsText } from '../shared/rooms.js';

const data = record({ grid: tokenGrid(DIGITS_OR_UNKNOWN), rooms: roomGrid });

function ripples(board: Board, { region, name }: NamedRegion): Constraint {
  return spaced({
    region,
    role: 'line',
    wording: () => ({
      name,
      demand: t`equal digits in ${name} need at least that many cells between them.`,
      broken: ({ at, value = 0 }) =>
        t`the ${value}s at ${listOf(at.map((cell) => board.name(cell)))} need at least ${counted(value, t`cell`, t`cells`)} between them.`,
    }),
  });
}

export const ripple: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.ripple,
  rules:
    'Fill each room with the digits from 1 up to its number of cells, once each. ' +
    'Two equal digits in a row or column have at least that many cells between them: two 3s need three.',
  data,
  texts: { ripple: roomsText(DIGITS_OR_UNKNOWN) },
  link: digitRoomsLink('Ripple Effect'),

  design({ grid, rooms }) {
    const { board, constraints } = digitRooms(grid, rooms);
    constraints.push(...linesOf(board).map((line) => ripples(board, line)));
    return { board, constraints, drawings: unknownDigits(grid), pens: [{ type: 'digits' }] };
  },
};
