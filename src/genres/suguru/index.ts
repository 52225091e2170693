import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { numbers } from '../../codecs/packings.js';
import { readLinkRooms, writeLinkRooms } from '../../codecs/room-packing.js';
import { roomRegions } from '../../codecs/rooms.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Offset, Region } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { t } from '../../model/phrase.js';
import { distinct } from '../../rules/digits/distinct.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { DIGITS_OR_UNKNOWN, MAX_DIGIT, checkRooms, givenDigits, house, unknownDigits } from '../shared/houses.js';
import { roomsText } from '../shared/rooms.js';
import { roomName } from '../shared/shading.js';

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
  link: {
    read(reader) {
      const rooms = readLinkRooms(reader);
      const grid = toGrid(numbers.read(reader, reader.rows * reader.cols), reader.cols);
      if (/^0*[1-9a-v]/.test(reader.rest))
        throw new PuzzleError('unsupported', 'Suguru links with holes are not supported.');
      return { grid, rooms };
    },
    write({ grid, rooms }) {
      const [borders, givens] = [writeLinkRooms(rooms), numbers.write(cellsOf(grid))];
      return borders === undefined ? undefined : { rows: grid.length, cols: grid[0].length, body: borders + givens };
    },
  },

  design({ grid, rooms }) {
    const board = new Board(grid.length, grid[0].length);
    checkRooms(grid, rooms);
    const roomAt = cellsOf(rooms);
    const constraints: Constraint[] = [];
    for (const region of roomRegions(rooms)) {
      board.setFloor(region, 1, Math.min(region.length, MAX_DIGIT));
      constraints.push(house({ region, name: roomName(board, region) }, [{ type: 'border' }]));
    }
    for (const cell of board.floor()) {
      for (const other of board.neighbours(cell, ONWARD)) {
        if (roomAt[other] !== roomAt[cell] && board.isFloor(other)) constraints.push(touching(board, [cell, other]));
      }
    }
    return {
      board,
      constraints: [...givenDigits(board, grid), ...constraints],
      drawings: unknownDigits(grid),
      pens: [{ type: 'digits' }],
    };
  },
};
