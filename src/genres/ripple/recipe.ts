import type { ValueOf } from '../../codecs/fields.js';
import { layDigitRooms } from '../../generator/digit-rooms.js';
import { spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { DIRECTIONS } from '../../model/coord.js';
import { ripple } from './index.js';

/** A line holds at most one 5 in six cells, so rooms of five cannot cover a board. */
const ROOM_SIZES = [3, 4, 4, 5, 5, 6];
const KEEP_CHANCES = [0, 0.5, 0.8];

export const recipe: Recipe<ValueOf<typeof ripple.data>> = {
  genre: ripple,
  size: [8, 8],
  minSide: 3,
  maxSide: 20,
  symmetry: 'none',
  density: 0.12,

  layOut: (order) =>
    layDigitRooms(order, {
      nextSize: () => order.random.pick(ROOM_SIZES),
      keepChances: KEEP_CHANCES,
      rivalsOf: (cell, digit) => DIRECTIONS.flatMap((way) => order.board.ray(cell, way).slice(0, digit)),
    }),

  derive: ({ layout }) => layout,
  spares: (clues) => spareTokens(clues),
};
