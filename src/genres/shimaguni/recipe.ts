import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { refillWith } from '../../generator/refill.js';
import { randomSolution } from '../../generator/searches.js';
import { looseRooms, numbered, shutOut, type NumberedRooms } from '../../generator/shaded-rooms.js';
import { shimaguni } from './index.js';

export const recipe: Recipe<NumberedRooms> = {
  genre: shimaguni,
  size: [10, 10],
  minSide: 4,
  maxSide: 20,
  layOut: (order) => ({ grid: gridOf(order.board), rooms: looseRooms(order, 4, 8) }),

  /** The larger the islands, the less room they have to move. */
  fill: (layout, { random }) => randomSolution(shimaguni.design(layout), random, () => 1),

  derive: ({ layout, answer }, { board }) => numbered(board, layout.rooms, answer),

  *mend(draft, rival, order) {
    const { board, random } = order;
    const { layout, answer } = draft;
    const redrawn = yield* shutOut(shimaguni, draft, rival, order, (rooms) => numbered(board, rooms, answer));
    if (redrawn) return redrawn;
    const cell = random.pick(cellsInDoubt(board, answer, rival).filter((doubt) => rival[doubt]));
    const mended = yield* refillWith(shimaguni.design({ ...layout, grid: gridOf(board) }), random, answer, cell, 1);
    return mended && { layout, answer: mended };
  },

  spares: (clues) => spareTokens(clues),
};
