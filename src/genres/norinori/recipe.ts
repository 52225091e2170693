import { NO_ROOM, type RoomGrid } from '../../codecs/rooms.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { toRooms } from '../../generator/rooms.js';
import { shutOut } from '../../generator/shaded-rooms.js';
import { norinori } from './index.js';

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

export const recipe: Recipe<{ rooms: RoomGrid }> = {
  genre: norinori,
  size: [10, 10],
  minSide: 4,
  maxSide: 24,
  layOut: (order) => ({ rooms: roomsAroundDominoes(order) }),
  derive: ({ layout }) => layout,

  /** Where no border can shut out the rival, one may be able to shut out the answer. */
  *mend(draft, rival, order) {
    const redrawn = yield* shutOut(norinori, draft, rival, order, (rooms) => ({ rooms }));
    return (
      redrawn ?? (yield* shutOut(norinori, { ...draft, answer: rival }, draft.answer, order, (rooms) => ({ rooms })))
    );
  },
};
