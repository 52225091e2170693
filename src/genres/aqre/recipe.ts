import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { refillWith } from '../../generator/refill.js';
import { randomSolution } from '../../generator/searches.js';
import { looseRooms, numbered, shutOut, type NumberedRooms } from '../../generator/shaded-rooms.js';
import { cellsOf } from '../../codecs/alphabet.js';
import { aqre } from './index.js';

export const recipe: Recipe<NumberedRooms> = {
  genre: aqre,
  size: [10, 10],
  minSide: 4,
  maxSide: 20,
  layOut: (order) => ({ grid: gridOf(order.board), rooms: looseRooms(order, 2, 5) }),

  /** A room that is nearly full or nearly empty tells the most. */
  fill(layout, { random }) {
    const roomAt = cellsOf(layout.rooms);
    const leanings = roomAt.map(() => random.below(2));
    return randomSolution(aqre.design(layout), random, (cell) => leanings[roomAt[cell]]);
  },

  derive: ({ layout, answer }, { board }) => numbered(board, layout.rooms, answer),

  *mend(draft, rival, order) {
    const { board, random } = order;
    const { layout, answer } = draft;
    const redrawn = yield* shutOut(aqre, draft, rival, order, (rooms) => numbered(board, rooms, answer));
    if (redrawn) return redrawn;
    const cell = random.pick(cellsInDoubt(board, answer, rival));
    const mended = yield* refillWith(
      aqre.design({ ...layout, grid: gridOf(board) }),
      random,
      answer,
      cell,
      rival[cell],
    );
    return mended && { layout, answer: mended };
  },

  spares: (clues) => spareTokens(clues),
};
