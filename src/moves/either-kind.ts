import { generate, type GenerateOptions } from '../generator/generate.js';
import { badOption, placeOrder } from '../generator/order.js';
import { recipeFor } from '../genres/recipes.js';
import type { Puzzle } from '../model/puzzle.js';
import { generateMoves, moveRecipesFor, placeMoveOrder, type MoveWishes } from './generate.js';

function refuseLength(wishes?: MoveWishes): void {
  if (wishes?.length !== undefined) throw badOption('length is only for puzzles of moves.');
}

/** Throws what `generateEither` would, without any work. */
export function checkWishes(genre: string, wishes: MoveWishes): void {
  const kinds = moveRecipesFor(genre);
  if (kinds) return void placeMoveOrder(kinds, wishes);
  refuseLength(wishes);
  placeOrder(recipeFor(genre), wishes);
}

/** A puzzle of marks or of moves, as the genre has it. */
export async function generateEither(genre: string, options?: GenerateOptions & MoveWishes): Promise<Puzzle> {
  const kinds = moveRecipesFor(genre);
  if (kinds) return generateMoves(kinds, options);
  refuseLength(options);
  return generate(recipeFor(genre), options);
}
