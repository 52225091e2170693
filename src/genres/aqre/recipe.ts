import { cellsOf } from '../../codecs/alphabet.js';
import type { Recipe } from '../../generator/recipe.js';
import type { NumberedRooms } from '../../generator/rooms.js';
import { randomSolution } from '../../generator/searches.js';
import { numberedRoomsRecipe } from '../../generator/shaded-rooms.js';
import { aqre } from './index.js';

export const recipe: Recipe<NumberedRooms> = {
  ...numberedRoomsRecipe(aqre, 2, 5),

  /** A room that is nearly full or nearly empty tells the most. */
  fill(layout, { random }) {
    const roomAt = cellsOf(layout.rooms);
    const leanings = roomAt.map(() => random.below(2));
    return randomSolution(aqre.design(layout), random, (cell) => leanings[roomAt[cell]]);
  },
};
