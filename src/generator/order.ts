import { quote } from '../codecs/fields.js';
import { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Profile } from '../tutor/profile.js';
import { TIERS, type Tier } from '../tutor/step.js';
import { Random } from './random.js';
import type { Order, Recipe } from './recipe.js';
import { SYMMETRIES, needsSquare, orbitOf, type Symmetry } from './symmetry.js';

export interface Size {
  /** Give one of the two for a square. */
  rows?: number;
  cols?: number;
}

export interface Wishes extends Size {
  /** The same seed and options give the same puzzle. The default is a random one. */
  seed?: number;
  tier?: Tier;
  /** Decides what `tier` means. */
  profile?: Profile;
  symmetry?: Symmetry;
  /** The share of the removable clues that stays at least, from 0 to 1. */
  density?: number;
  /** The genre's own options, such as `{ variant: 'killer' }`. */
  choices?: Readonly<Record<string, string>>;
}

export function badOption(problem: string): PuzzleError {
  return new PuzzleError('invalid-option', problem);
}

function checkOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (!allowed.includes(value)) throw badOption(`${name} is ${quote(value)}; expected one of ${allowed.join(', ')}.`);
}

export function boardFor(recipe: Recipe, { rows, cols }: Size): Board {
  for (const side of [rows, cols]) {
    if (side !== undefined && !Number.isInteger(side)) throw badOption(`A size is a whole number, not ${quote(side)}.`);
  }
  const board = new Board(rows ?? cols ?? recipe.size[0], cols ?? rows ?? recipe.size[1]);
  if (recipe.isSquare && board.rows !== board.cols) {
    throw badOption(`${recipe.genre.title} needs a square board, not ${board.rows}×${board.cols}.`);
  }
  return board;
}

/** A value for each of the recipe's choices. */
function choicesFor({ genre: { title }, choices: offered = {} }: Recipe, wishes: Wishes): Order['choices'] {
  const choices = Object.fromEntries(Object.entries(offered).map(([name, [usual]]) => [name, usual]));
  for (const [name, value] of Object.entries(wishes.choices ?? {})) {
    if (!Object.hasOwn(offered, name)) {
      throw badOption(`${title} has no choice ${quote(name)}; it has ${Object.keys(offered).join(', ') || 'none'}.`);
    }
    checkOneOf(name, value, offered[name]);
    choices[name] = value;
  }
  return choices;
}

/** The symmetry that a puzzle gets unless another is asked for. Undefined where it can take none. */
export function usualSymmetry(recipe: Recipe, wishes: Wishes): Symmetry | undefined {
  return recipe.keepsSymmetry?.(choicesFor(recipe, wishes)) === false ? undefined : recipe.symmetry;
}

function checkSides({ genre, minSide, maxSide = Infinity }: Recipe, { rows, cols }: Board): void {
  if (Math.min(rows, cols) >= minSide && Math.max(rows, cols) <= maxSide) return;
  const sides = maxSide === Infinity ? `at least ${minSide}` : `${minSide} to ${maxSide}`;
  throw badOption(`${genre.title} is generated with sides of ${sides}, not ${rows}×${cols}.`);
}

function symmetryFor(recipe: Recipe, wishes: Wishes, { rows, cols }: Board): Symmetry {
  const usual = usualSymmetry(recipe, wishes);
  const { symmetry = usual ?? 'none' } = wishes;
  checkOneOf('symmetry', symmetry, SYMMETRIES);
  if (!usual && symmetry !== 'none') {
    const chosen = Object.entries(choicesFor(recipe, wishes)).map(([name, value]) => `the ${name} ${value}`);
    // Where the genre takes a symmetry as a rule, it is a choice that does not.
    const kind = recipe.symmetry ? `${recipe.genre.title} with ${chosen.join(' and ')}` : recipe.genre.title;
    throw badOption(`The clues of ${kind} stand where its answer puts them, so they cannot be made symmetric.`);
  }
  if (needsSquare(symmetry) && rows !== cols) throw badOption(`The symmetry ${symmetry} needs a square board.`);
  return symmetry;
}

/** Checks the wishes against what the recipe can do. */
export function placeOrder(recipe: Recipe, wishes: Wishes): Order {
  const { seed = Math.floor(Math.random() * 2 ** 32), density = 0, tier } = wishes;
  const choices = choicesFor(recipe, wishes);
  const board = boardFor(recipe, wishes);
  checkSides(recipe, board);
  if (!Number.isSafeInteger(seed)) throw badOption(`seed is ${quote(seed)}; expected a whole number.`);
  if (typeof density !== 'number' || !(density >= 0 && density <= 1)) {
    throw badOption(`density is ${quote(density)}; expected a number from 0 to 1.`);
  }
  if (tier !== undefined) checkOneOf('tier', tier, TIERS);
  const symmetry = symmetryFor(recipe, wishes, board);
  const orbit = (cell: Position): Region => orbitOf(symmetry, cell, board.rows, board.cols);
  return { board, random: new Random(seed), choices, orbit };
}
