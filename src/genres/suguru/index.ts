import { cellsOf } from '../../codecs/alphabet.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Offset, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { distinct } from '../../rules/digits/distinct.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { digitRooms, digitRoomsLink } from '../shared/digit-rooms.js';
import { DIGITS_OR_UNKNOWN, unknownDigits } from '../shared/houses.js';
import { roomsText } from '../shared/rooms.js';

const data = record({ grid: tokenGrid(DIGITS_OR_UNKNOWN), rooms: roomGrid });

/** Half of the eight ways out of a cell, so that each touching pair is met once. */
const ONWARD: readonly Offset[] = [
  [0, 1],
  [1, -1],
  [1, 0],
  [1, 1],
];

function touching(board: Board, region: Region): Constraint {
  return distinct({
    region,
    wording() {
      const [first, second] = region.map((cell) => board.name(cell));
      return {
        name: t`the touching cells ${first} and ${second}`,
        demand: t`${first} and ${second} touch, so they must differ.`,
        broken: ({ value = 0 }) => t`the ${value}s at ${first} and ${second} touch.`,
      };
    },
  });
}

export const suguru: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.suguru,
  rules:
    'Fill each room with the digits from 1 up to its number of cells, once each. ' +
    'Equal digits may not touch, not even diagonally.',
  data,
  texts: { suguru: roomsText(DIGITS_OR_UNKNOWN) },
  link: digitRoomsLink('Suguru'),

  design({ grid, rooms }) {
    const { board, constraints } = digitRooms(grid, rooms);
    const roomAt = cellsOf(rooms);
    for (const cell of board.floor()) {
      for (const other of board.neighbours(cell, ONWARD)) {
        if (roomAt[other] !== roomAt[cell] && board.isFloor(other)) constraints.push(touching(board, [cell, other]));
      }
    }
    return { board, constraints, drawings: unknownDigits(grid), pens: [{ type: 'digits' }] };
  },
};
