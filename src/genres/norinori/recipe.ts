import { NO_ROOM, type RoomGrid } from '../../codecs/rooms.js';
import { cellsInDoubt } from '../../generator/grids.js';
import type { Draft, Order, Recipe } from '../../generator/recipe.js';
import { moveToNeighbour, toRooms } from '../../generator/rooms.js';
import { shutOut } from '../../generator/shaded-rooms.js';
import type { Values } from '../../model/marks.js';
import { norinori } from './index.js';

type Clues = { rooms: RoomGrid };

/** How far from reading order the dominoes are laid. Any further, and few layouts can be made unique. */
const SHUFFLED_ROWS = 1.5;

/** Rooms around as many dominoes as fit, so that there is an answer. The one that is chosen also crosses borders. */
function roomsAroundDominoes({ board, random }: Order): RoomGrid {
  const roomAt = board.all('cells').map(() => NO_ROOM);
  const isFree = (cell: number): boolean => roomAt[cell] === NO_ROOM;
  const isClear = (cell: number): boolean => board.neighbours(cell).every(isFree);
  // Reading order packs them tightly, which leaves them less room to move. Strictly kept, it would make a lattice.
  const turns = roomAt.map((_, cell) => cell + random.below(SHUFFLED_ROWS * board.cols));
  for (const cell of board.all('cells').sort((a, b) => turns[a] - turns[b])) {
    const partner = random.shuffled(board.neighbours(cell)).find(isClear);
    if (partner !== undefined && isClear(cell)) roomAt[cell] = roomAt[partner] = cell;
  }
  while (roomAt.includes(NO_ROOM)) {
    for (const cell of random.shuffled(board.all('cells').filter(isFree))) {
      roomAt[cell] = roomAt[random.pick(board.neighbours(cell))];
    }
  }
  return toRooms(board, roomAt);
}

/** Moves an unshaded cell near the doubt to another room, which gives the next mend new borders to work with. */
function shaken({ layout, answer }: Draft<Clues>, rival: Values, { board, random }: Order): Draft<Clues> | undefined {
  const near = cellsInDoubt(board, answer, rival).flatMap((cell) => board.neighbours(cell));
  for (const cell of random.shuffled(near.filter((next) => answer[next] === 0))) {
    const rooms = moveToNeighbour(board, random, layout.rooms, cell);
    if (rooms) return { layout: { rooms }, answer };
  }
  return undefined;
}

export const recipe: Recipe<Clues> = {
  genre: norinori,
  size: [10, 10],
  minSide: 4,
  maxSide: 16,
  layOut: (order) => ({ rooms: roomsAroundDominoes(order) }),
  derive: ({ layout }) => layout,

  /** Where no border can shut out the rival, one may be able to shut out the answer. */
  *mend(draft, rival, order) {
    const withRooms = (rooms: RoomGrid): Clues => ({ rooms });
    return (
      (yield* shutOut(norinori, draft, rival, order, withRooms)) ??
      (yield* shutOut(norinori, { ...draft, answer: rival }, draft.answer, order, withRooms)) ??
      shaken(draft, rival, order)
    );
  },
};
