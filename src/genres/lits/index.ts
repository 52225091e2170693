import { cellsOf } from '../../codecs/alphabet.js';
import { borderList } from '../../codecs/borders.js';
import { record, roomGrid, type ValueOf } from '../../codecs/fields.js';
import { readBorderedRooms, readLabelledRooms } from '../../codecs/room-packing.js';
import { connectedRooms, roomLabels, roomRegions } from '../../codecs/rooms.js';
import { gridLines } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { tetromino } from '../../rules/shapes/tetromino.js';
import { TETROMINOES } from '../../rules/shapes/tetromino-shape.js';
import { unlikeTetrominoes } from '../../rules/shapes/unlike-tetrominoes.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { notShadedAcross } from '../shared/borders.js';
import { linkOfRooms, roomName } from '../shared/rooms.js';
import { boardOfRooms, roomContacts } from '../shared/shaded-rooms.js';
import { SHADED, allConnected, noBlocks, shadingDesign } from '../shared/shading.js';

const data = record({ rooms: roomGrid, strayBorders: borderList });

/** The plurals of `TETROMINOES`. */
const SHAPES = [t`Ls`, t`I shapes`, t`Ts`, t`S shapes`];

function oneTetromino(board: Board, region: Region): Constraint {
  return tetromino({
    role: 'room',
    board,
    region,
    looks: [{ type: 'border' }],
    wording() {
      const name = roomName(board, region);
      return {
        name,
        demand: t`${name} needs one L, I, T or S of four shaded cells.`,
        because: {
          'all-cover': t`every tetromino that still fits in ${name} lies there`,
          'none-covers': t`no tetromino that still fits in ${name} reaches there`,
        },
        impasse: t`no tetromino fits in ${name}`,
      };
    },
  });
}

function unlikeNeighbours(board: Board, roomAt: number[], regions: Region[]): Constraint[] {
  return roomContacts(board, roomAt).map((contacts) => {
    const [first, second] = contacts[0].map((cell) => regions[roomAt[cell]]);
    return unlikeTetrominoes({
      role: 'unlike',
      board,
      region: first.concat(second),
      rooms: [first, second],
      contacts,
      wording() {
        const name = t`the rooms at ${board.name(first[0])} and ${board.name(second[0])}`;
        return {
          name,
          demand: t`the tetrominoes of ${name} may not share a side if they have the same shape.`,
          broken: ({ value = 0 }) => t`two ${TETROMINOES[value]} tetrominoes share a side, in ${name}.`,
          reminders: Object.fromEntries(
            SHAPES.map((shapes, index) => [
              `both-${TETROMINOES[index]}`,
              t`one way to fill ${name} is out: their tetrominoes would touch, and both would be ${shapes}.`,
            ]),
          ),
        };
      },
    });
  });
}

export const lits: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.lits,
  rules:
    'Shade one tetromino, an L, I, T or S of four cells, in every room. All shaded cells must be connected, ' +
    'and may not fill a 2×2 block. Tetrominoes of the same shape, even turned or flipped, may not share a side.',
  data,
  texts: {
    lits: {
      read: (reader) => ({ rooms: connectedRooms(reader.rooms()) }),
      write: ({ rooms }) => gridLines(roomLabels(rooms)),
    },
  },
  link: {
    // Both name an encoding: `c` the usual one, and `d` the oldest.
    flags: 'cd',
    read: (reader) => (reader.flags.includes('d') ? { rooms: readLabelledRooms(reader) } : readBorderedRooms(reader)),
    write: linkOfRooms,
  },

  design({ rooms, strayBorders }) {
    const roomAt = cellsOf(rooms);
    const board = boardOfRooms(rooms);
    const regions = roomRegions(rooms);
    return shadingDesign(board, [
      ...regions.map((region) => oneTetromino(board, region)),
      ...unlikeNeighbours(board, roomAt, regions),
      ...notShadedAcross(board, strayBorders),
      ...noBlocks(board, SHADED),
      allConnected(board, SHADED),
    ]);
  },
};
