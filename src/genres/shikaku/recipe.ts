import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { bordersBetween, roomsIn, sizeClues, withClueAt } from '../../generator/partitions.js';
import type { Recipe } from '../../generator/recipe.js';
import { rectangularRooms } from '../../generator/rooms.js';
import { roomAround } from '../../rules/partitions/sides.js';
import { shikaku } from './index.js';

const SIDES = [1, 1, 2, 2, 2, 3, 3, 4, 5];

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: shikaku,
  size: [10, 10],
  minSide: 3,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => bordersBetween(board, cellsOf(rectangularRooms(board, random, SIDES))),

  derive: ({ layout, answer }, order) => ({ grid: sizeClues(order, layout.grid, roomsIn(order.board, answer)) }),

  /** Moves a number to a cell in doubt. */
  mend({ layout, answer }, rival, { board, random }) {
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const room = roomAround(board, [doubt], (edge) => answer[edge] === 0);
    return { layout: { grid: withClueAt(board, layout.grid, room, doubt) }, answer };
  },
};
