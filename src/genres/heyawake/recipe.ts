import { cellsOf } from '../../codecs/alphabet.js';
import { roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { rectangularRooms, toRooms, type NumberedRooms } from '../../generator/rooms.js';
import { randomSolution, refillWith } from '../../generator/searches.js';
import { numbered } from '../../generator/shaded-rooms.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Design } from '../../model/puzzle.js';
import { heyawake } from './index.js';

const SIDES = [1, 2, 2, 2, 3, 3, 3, 4];
/** How often mending splits a room that is large enough, rather than move the shading. */
const SPLIT_CHANCE = 0.3;

/** Halves the room of a cell across its longer side. */
function splitRoom(board: Board, rooms: RoomGrid, cell: Position): RoomGrid {
  const roomAt = cellsOf(rooms);
  const room = roomRegions(rooms)[roomAt[cell]];
  if (room.length < 6) return rooms;
  const [first, last] = [room[0], room[room.length - 1]].map((corner) => board.coord(corner));
  const axis = last.row - first.row > last.col - first.col ? 'row' : 'col';
  for (const member of room) if (2 * board.coord(member)[axis] > first[axis] + last[axis]) roomAt[member] = board.size;
  return toRooms(board, roomAt);
}

function withoutNumbers(board: Board, rooms: RoomGrid): Design {
  return heyawake.design({ grid: gridOf(board), rooms });
}

export const recipe: Recipe<NumberedRooms> = {
  genre: heyawake,
  size: [10, 10],
  minSide: 4,
  maxSide: 24,
  density: 0.4,
  layOut: ({ board, random }) => ({ grid: gridOf(board), rooms: rectangularRooms(board, random, SIDES) }),

  /** The fuller a room, the more its number tells. */
  fill: ({ rooms }, { board, random }) => randomSolution(withoutNumbers(board, rooms), random, () => 1),

  derive: ({ layout, answer }, { board }) => numbered(board, layout.rooms, answer),

  *mend({ layout, answer }, rival, { board, random }) {
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const rooms = random.chance(SPLIT_CHANCE) ? splitRoom(board, layout.rooms, doubt) : layout.rooms;
    const cell = random.pick([doubt, ...board.neighbours(doubt)]);
    const value = rooms === layout.rooms ? 1 - answer[cell] : answer[cell];
    const mended = yield* refillWith(withoutNumbers(board, rooms), random, answer, cell, value);
    return mended ? { layout: { ...layout, rooms }, answer: mended } : { layout, answer };
  },

  /** A 0 gives away its whole room, so those go first. */
  spares: (clues) => spareTokens(clues).map((spare) => ({ ...spare, rank: Math.min(2, Number(spare.token)) })),
};
