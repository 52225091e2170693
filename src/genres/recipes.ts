import { quote } from '../codecs/fields.js';
import { badOption } from '../generator/order.js';
import type { Enumerable, Recipe } from '../generator/recipe.js';
import { PuzzleError } from '../model/errors.js';
import { LISTINGS, type Listing } from './catalogue.js';
import { RECIPES as BY_NAME } from './lists/recipes.js';
import { MOVE_LISTINGS } from './move-catalogue.js';

export const RECIPES: readonly Recipe[] = Object.values(BY_NAME);

const isEnumerable = (recipe: Recipe): recipe is Enumerable => !!recipe.enumeration;

const namesOf = (recipes: readonly Recipe[]): string => recipes.map(({ genre }) => genre.name).join(', ');

export const enumerableNames = (): string[] => RECIPES.filter(isEnumerable).map(({ genre }) => genre.name);

/** The recipe that makes a variant, for people who know one such as killer by its own name. */
export const recipeOfVariant = (variant: string): Recipe | undefined =>
  RECIPES.find(({ choices }) => choices?.variant?.includes(variant));

const listingOf = (genre: string): Listing | undefined =>
  [...LISTINGS, ...MOVE_LISTINGS].find(({ name }) => name === genre);

export function recipeFor(genre: string): Recipe {
  const recipe = RECIPES.find((candidate) => candidate.genre.name === genre);
  if (recipe) return recipe;
  const varied = recipeOfVariant(genre);
  if (varied) throw badOption(`Ask for ${varied.genre.name} with the choice variant: ${genre}.`);
  const names = namesOf(RECIPES);
  if (listingOf(genre))
    throw new PuzzleError('unsupported', `The genre ${quote(genre)} has no generator. These have: ${names}.`);
  throw new PuzzleError('unknown-genre', `There is no genre ${quote(genre)}. The genres are ${names}.`);
}

export function enumerableFor(genre: string): Enumerable {
  const enumerables = RECIPES.filter(isEnumerable);
  const recipe = enumerables.find((candidate) => candidate.genre.name === genre);
  if (recipe) return recipe;
  const { title } = listingOf(genre) ?? recipeFor(genre).genre;
  throw new PuzzleError('unsupported', `${title} cannot be enumerated; ${namesOf(enumerables)} can.`);
}
