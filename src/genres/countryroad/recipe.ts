import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { NO_ROOM, type RoomGrid } from '../../codecs/rooms.js';
import { cellsInDoubt, gridOf, spareTokens, totalOf } from '../../generator/grids.js';
import { joinedTo, randomLoop } from '../../generator/loops.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { numberedBy, toRooms, type NumberedRooms } from '../../generator/rooms.js';
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { piecesOf } from '../../rules/regions/pieces.js';
import { countryroad } from './index.js';

const WINDING = 0.7;
/** For how many cells the loop stays in a room. */
const STAYS = [1, 2, 2, 3, 3, 3, 4, 4, 5, 6];

/** The cells of the loop, in the order in which it passes them. */
function tourOf(board: Board, loop: Values): Region {
  const tour = new Set([board.all('cells').find((cell) => joinedTo(board, loop, cell).length > 0) ?? 0]);
  for (const cell of tour) tour.add(joinedTo(board, loop, cell).find((next) => !tour.has(next)) ?? cell);
  return [...tour];
}

/** Cuts the stretches of the loop that have no room into rooms, and gives each patch beside the loop to one room. */
function withAllRooms({ board, random }: Order, rooms: RoomGrid, tour: Region): RoomGrid {
  const roomAt = cellsOf(rooms);
  let [room, left] = [NO_ROOM, 0];
  for (const cell of tour) {
    if (roomAt[cell] !== NO_ROOM) left = 0;
    else {
      if (left === 0) [room, left] = [board.size + cell, random.pick(STAYS)];
      roomAt[cell] = room;
      left--;
    }
  }
  const spare = board.all('cells').filter((cell) => roomAt[cell] === NO_ROOM);
  for (const patch of piecesOf(board, spare)) {
    const beside = patch.flatMap((cell) => board.neighbours(cell).map((next) => roomAt[next]));
    const owner = random.pick(beside.filter((other) => other !== NO_ROOM));
    for (const cell of patch) roomAt[cell] = owner;
  }
  return toRooms(board, roomAt);
}

export const recipe: Recipe<NumberedRooms> = {
  genre: countryroad,
  size: [8, 8],
  minSide: 4,
  maxSide: 20,
  density: 0.4,
  layOut: ({ board }) => ({ grid: gridOf(board), rooms: gridOf(board).map((row) => row.map(() => NO_ROOM)) }),
  fill: (_layout, { board, random }) => randomLoop(board, 'across', random, WINDING),

  derive({ layout, answer }, order) {
    const { board } = order;
    const rooms = withAllRooms(order, layout.rooms, tourOf(board, answer));
    const isVisited = (cell: Position): boolean => totalOf(answer, board.edgesAround(cell)) > 0;
    return numberedBy(board, rooms, (room) => room.filter(isVisited).length);
  },

  /** Dissolves the rooms around a cell in doubt, for `derive` to cut anew. */
  mend({ layout, answer }, rival, { board, random }) {
    const roomAt = cellsOf(layout.rooms);
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const dissolved = [doubt, ...board.neighbours(doubt)].map((cell) => roomAt[cell]);
    const kept = roomAt.map((room) => (dissolved.includes(room) ? NO_ROOM : room));
    return { layout: { ...layout, rooms: toGrid(kept, board.cols) }, answer };
  },

  spares: (clues) => spareTokens(clues),
};
