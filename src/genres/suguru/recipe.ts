import type { ValueOf } from '../../codecs/fields.js';
import { layDigitRooms } from '../../generator/digit-rooms.js';
import { spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { KING_STEPS } from '../../model/coord.js';
import { suguru } from './index.js';

const USUAL_SIZE = 5;
const KEEP_CHANCES = [0, 0.3, 0.3, 0.6];

export const recipe: Recipe<ValueOf<typeof suguru.data>> = {
  genre: suguru,
  size: [8, 8],
  minSide: 3,
  maxSide: 20,
  symmetry: 'none',

  layOut(order) {
    const around = order.board.all('cells').map((cell) => order.board.neighbours(cell, KING_STEPS));
    return layDigitRooms(order, {
      nextSize: () => USUAL_SIZE,
      keepChances: KEEP_CHANCES,
      rivalsOf: (cell) => around[cell],
    });
  },

  derive: ({ layout }) => layout,
  spares: (clues) => spareTokens(clues),
};
