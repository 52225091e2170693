import type { Recipe } from '../../generator/recipe.js';
import type { NumberedRooms } from '../../generator/rooms.js';
import { randomSolution } from '../../generator/searches.js';
import { numberedRoomsRecipe } from '../../generator/shaded-rooms.js';
import { shimaguni } from './index.js';

export const recipe: Recipe<NumberedRooms> = {
  ...numberedRoomsRecipe(shimaguni, 4, 8),

  /** The larger the islands, the less room they have to move. */
  fill: (layout, { random }) => randomSolution(shimaguni.design(layout), random, () => 1),
};
