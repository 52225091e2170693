import { cellsOf } from '../../codecs/alphabet.js';
import { record, roomGrid, type ValueOf } from '../../codecs/fields.js';
import { readLinkRooms } from '../../codecs/room-packing.js';
import { NO_ROOM, connectedRooms, roomLabels, roomRegions } from '../../codecs/rooms.js';
import { gridLines } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { ANY, forbidden } from '../../rules/values/forbidden.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linkOfRooms } from '../shared/rooms.js';
import { boardOfRooms, shadedInRoom } from '../shared/shaded-rooms.js';
import { SHADED, UNSHADED, shadingDesign } from '../shared/shading.js';

const data = record({ rooms: roomGrid });

/** If the cell is shaded, so is exactly one of its neighbours. */
function halfOfDomino(board: Board, cell: Position): Constraint[] {
  const around = board.neighbours(cell);
  const region = [cell, ...around];
  const pairs = around.flatMap((one, index) => around.slice(0, index).map((other) => [cell, one, other]));
  const name = board.name(cell);
  return [
    forbidden({
      role: 'partner',
      region,
      patterns: [[SHADED, ...around.map(() => UNSHADED)]],
      wording: () => ({
        name,
        demand: t`a shaded cell needs a shaded neighbour to form a domino.`,
        broken: () => t`${name} is shaded, but has no neighbour to form a domino with.`,
      }),
    }),
    forbidden({
      role: 'domino',
      region,
      patterns: pairs.map((three) => region.map((member) => (three.includes(member) ? SHADED : ANY))),
      wording: () => ({
        name,
        demand: t`no more than two shaded cells may hang together.`,
        broken: () => t`more than two shaded cells hang together at ${name}.`,
      }),
    }),
  ];
}

export const norinori: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.norinori,
  rules:
    'Shade exactly two cells in every room. The shaded cells form dominoes: each shares a side with exactly one other. ' +
    'A domino may cross a border.',
  data,
  texts: {
    norinori: {
      read(reader) {
        // An empty grid may stand before the rooms.
        const first = reader.rooms();
        return { rooms: connectedRooms(cellsOf(first).every((room) => room === NO_ROOM) ? reader.rooms() : first) };
      },
      write({ rooms }) {
        const empty = rooms.map((row) => row.map(() => ''));
        return gridLines(empty, roomLabels(rooms));
      },
    },
  },
  link: {
    read: (reader) => ({ rooms: readLinkRooms(reader) }),
    write: linkOfRooms,
  },

  design({ rooms }) {
    const board = boardOfRooms(rooms);
    return shadingDesign(board, [
      ...roomRegions(rooms).map((region) => shadedInRoom(board, region, 2, [{ type: 'border' }])),
      ...board.floor().flatMap((cell) => halfOfDomino(board, cell)),
    ]);
  },
};
