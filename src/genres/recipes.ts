import { quote } from '../codecs/fields.js';
import { badOption } from '../generator/order.js';
import type { Enumerable, Recipe } from '../generator/recipe.js';
import { PuzzleError } from '../model/errors.js';
import { RECIPES as BY_NAME } from './lists/recipes.js';

export const RECIPES: readonly Recipe[] = Object.values(BY_NAME);

const isEnumerable = (recipe: Recipe): recipe is Enumerable => !!recipe.enumeration;

export const enumerableNames = (): string[] => RECIPES.filter(isEnumerable).map(({ genre }) => genre.name);

export function recipeFor(genre: string): Recipe {
  const recipe = RECIPES.find((candidate) => candidate.genre.name === genre);
  if (recipe) return recipe;
  const varied = RECIPES.find(({ choices }) => choices?.variant?.includes(genre));
  if (varied) throw badOption(`Ask for ${varied.genre.name} with the choice variant: ${genre}.`);
  const names = RECIPES.map((candidate) => candidate.genre.name).join(', ');
  throw new PuzzleError('unknown-genre', `There is no genre ${quote(genre)}. The genres are ${names}.`);
}

export function enumerableFor(genre: string): Enumerable {
  const recipe = recipeFor(genre);
  if (isEnumerable(recipe)) return recipe;
  throw new PuzzleError(
    'unsupported',
    `${recipe.genre.title} cannot be enumerated; ${enumerableNames().join(', ')} can.`,
  );
}
