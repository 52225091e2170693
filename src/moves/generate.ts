import { quote } from '../codecs/fields.js';
import { badOption, type Wishes as MarkWishes } from '../generator/order.js';
import { Random } from '../generator/random.js';
import { createPuzzle } from '../genres/genre.js';
import { PuzzleError } from '../model/errors.js';
import type { Puzzle } from '../model/puzzle.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import type { MoveOrder, MoveRecipe } from './recipe.js';
import { recipes as slidingRecipes } from './sliding/recipes.js';
import { recipe as sokobanRecipe } from './sokoban/recipe.js';

export interface MoveWishes extends MarkWishes {
  /** For a puzzle of moves: the length of its shortest plan, which in Sokoban counts pushes. */
  length?: number;
}

/** By genre, and then by the choice `variant`. The first is the usual one. */
export const MOVE_RECIPES: Readonly<Record<string, Readonly<Record<string, MoveRecipe>>>> = {
  sokoban: { sokoban: sokobanRecipe },
  sliding: slidingRecipes,
};

const DEFAULT_TIME_BUDGET = 60_000;
const MAX_LENGTH = 500;

/** The kinds that a name stands for: all of a genre's, or the one that it names. Undefined for other names. */
export function moveRecipesFor(name: string): Readonly<Record<string, MoveRecipe>> | undefined {
  if (Object.hasOwn(MOVE_RECIPES, name)) return MOVE_RECIPES[name];
  const kinds = Object.values(MOVE_RECIPES).find((candidates) => Object.hasOwn(candidates, name));
  return kinds && { [name]: kinds[name] };
}

function checkWhole(name: string, value: unknown, least: number, most: number): void {
  if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most) return;
  throw badOption(`${name} is ${quote(value)}; expected a whole number from ${least} to ${most}.`);
}

/** Checks the wishes against what can be made. */
export function placeMoveOrder(
  kinds: Readonly<Record<string, MoveRecipe>>,
  wishes: MoveWishes,
): { recipe: MoveRecipe; order: MoveOrder } {
  const names = Object.keys(kinds);
  const { variant = names[0], ...otherChoices } = wishes.choices ?? {};
  if (!names.includes(variant)) throw badOption(`variant is ${quote(variant)}; expected one of ${names.join(', ')}.`);
  const recipe = kinds[variant];
  const ofMarks = (['tier', 'profile', 'symmetry', 'density'] as const).filter((name) => wishes[name] !== undefined);
  const [unknown] = [...ofMarks, ...Object.keys(otherChoices)];
  if (unknown) throw badOption(`${recipe.genre.title} takes no ${unknown}. Ask for the length of its shortest plan.`);

  const { seed = Math.floor(Math.random() * 2 ** 32), length = recipe.length } = wishes;
  const [rows, cols] = [wishes.rows ?? wishes.cols ?? recipe.size[0], wishes.cols ?? wishes.rows ?? recipe.size[1]];
  for (const side of [rows, cols]) checkWhole(`A side of ${variant}`, side, ...recipe.sides);
  checkWhole('length', length, 1, MAX_LENGTH);
  if (!Number.isSafeInteger(seed)) throw badOption(`seed is ${quote(seed)}; expected a whole number.`);
  return { recipe, order: { rows, cols, length, random: new Random(seed) } };
}

/** A puzzle whose shortest plan has exactly the length that is asked for, or else a `PuzzleError`. */
export async function generateMoves(
  kinds: Readonly<Record<string, MoveRecipe>>,
  options: MoveWishes & Work<{ attempts: number; stage: 'filling' }> = {},
): Promise<Puzzle> {
  const { recipe, order } = placeMoveOrder(kinds, options);
  const { timeBudget = DEFAULT_TIME_BUDGET } = options;
  const progress = { attempts: 0, stage: 'filling' as const };
  function* attempts(): Task<Puzzle> {
    for (;;) {
      progress.attempts++;
      yield;
      const clues = yield* recipe.attempt(order);
      if (clues) return createPuzzle(recipe.genre, clues);
    }
  }
  const puzzle = await run(attempts(), { ...options, timeBudget }, () => progress);
  if (puzzle !== TIMED_OUT) return puzzle;
  const wanted = `${recipe.genre.title} puzzle of length ${order.length}`;
  throw new PuzzleError(
    'timed-out',
    `No ${wanted} was found in ${timeBudget / 1000} s. Allow more time, or try another size, length or seed.`,
  );
}
