// For genres in which rooms say how many of their cells are shaded.
import { cellsOf } from '../codecs/alphabet.js';
import { roomRegions, type RoomGrid } from '../codecs/rooms.js';
import type { Genre } from '../genres/genre.js';
import type { Board } from '../model/board.js';
import type { Values } from '../model/marks.js';
import type { Task } from '../solver/work.js';
import { cellsInDoubt, gridOf, spareTokens, totalOf } from './grids.js';
import type { Draft, Order, Recipe } from './recipe.js';
import { growRooms, moveToNeighbour, numberedBy, toRooms, type NumberedRooms } from './rooms.js';
import { refillWith } from './searches.js';

/** Rooms of about these sizes. A cell that is left over joins a room beside it. */
function looseRooms({ board, random }: Order, smallest: number, largest: number): RoomGrid {
  let rooms = growRooms(board, random, () => random.between(smallest, largest));
  for (const [cell] of roomRegions(rooms).filter(({ length }) => length === 1)) {
    const roomAt = cellsOf(rooms);
    const host = roomAt[random.pick(board.neighbours(cell))];
    rooms = rooms.map((row) => row.map((room) => (room === roomAt[cell] ? host : room)));
  }
  return toRooms(board, cellsOf(rooms));
}

/** Gives each room the count of its shaded cells. */
export function numbered(board: Board, rooms: RoomGrid, answer: Values): NumberedRooms {
  return numberedBy(board, rooms, (room) => totalOf(answer, room));
}

/** Hands a cell in doubt to another room, such that the answer still keeps the rules and the rival breaks them. */
export function* shutOut<Clues extends { rooms: RoomGrid }>(
  genre: Genre<Clues>,
  { layout, answer }: Draft<Clues>,
  rival: Values,
  { board, random }: Order,
  withRooms: (rooms: RoomGrid) => Clues,
): Task<Draft<Clues> | undefined> {
  for (const cell of random.shuffled(cellsInDoubt(board, answer, rival))) {
    const rooms = moveToNeighbour(board, random, layout.rooms, cell);
    if (!rooms) continue;
    const clues = withRooms(rooms);
    const { constraints } = genre.design(clues);
    const keepsRules = (values: Values): boolean =>
      constraints.every((one) => one.rule.check(one, values).length === 0);
    if (keepsRules(answer) && !keepsRules(rival)) return { layout: clues, answer };
    yield;
  }
  return undefined;
}

/** The recipe of a genre with free-form rooms of these sizes, each of which may give its count. */
export function numberedRoomsRecipe(
  genre: Genre<NumberedRooms>,
  smallest: number,
  largest: number,
): Recipe<NumberedRooms> {
  return {
    genre,
    size: [10, 10],
    minSide: 4,
    maxSide: 20,
    layOut: (order) => ({ grid: gridOf(order.board), rooms: looseRooms(order, smallest, largest) }),
    derive: ({ layout, answer }, { board }) => numbered(board, layout.rooms, answer),

    /** Moves a border, or else shades a cell that only the rival has. */
    *mend(draft, rival, order) {
      const { board, random } = order;
      const { layout, answer } = draft;
      const redrawn = yield* shutOut(genre, draft, rival, order, (rooms) => numbered(board, rooms, answer));
      if (redrawn) return redrawn;
      const cell = random.pick(cellsInDoubt(board, answer, rival).filter((doubt) => rival[doubt]));
      const mended = yield* refillWith(genre.design({ ...layout, grid: gridOf(board) }), random, answer, cell, 1);
      return mended && { layout, answer: mended };
    },

    spares: (clues) => spareTokens(clues),
  };
}
