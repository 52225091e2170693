import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { bordersBetween, roomsIn } from '../../generator/partitions.js';
import type { Recipe } from '../../generator/recipe.js';
import { rectangularRooms } from '../../generator/rooms.js';
import { shikaku } from './index.js';

const SIDES = [1, 1, 2, 2, 2, 3, 3, 4, 5];

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: shikaku,
  size: [10, 10],
  minSide: 3,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => bordersBetween(board, cellsOf(rectangularRooms(board, random, SIDES))),

  /** A number stays where it stood. */
  derive({ layout, answer }, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const areas = new Map(
      roomsIn(board, answer).map((room) => [room.find((cell) => tokens[cell]) ?? random.pick(room), room.length]),
    );
    return { grid: gridOf(board, (cell) => String(areas.get(cell) ?? '')) };
  },

  mend({ layout, answer }, rival, { board, random }) {
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const room = roomsIn(board, answer).find((cells) => cells.includes(doubt)) ?? [];
    const tokens = cellsOf(layout.grid);
    const moved = (cell: number): string => (cell === doubt ? '?' : room.includes(cell) ? '' : tokens[cell]);
    return { layout: { grid: gridOf(board, moved) }, answer };
  },
};
