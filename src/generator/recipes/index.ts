import type { Recipe } from '../recipe.js';
import { akariRecipe } from './akari.js';
import { hashiRecipe } from './hashi.js';
import { logicRecipe } from './logic.js';
import { masyuRecipe } from './masyu.js';
import { nonogramRecipe } from './nonogram.js';
import { slitherlinkRecipe } from './slitherlink.js';
import { starbattleRecipe } from './starbattle.js';
import { sudokuRecipe } from './sudoku.js';
import { takuzuRecipe } from './takuzu.js';
import { tentsRecipe } from './tents.js';
import { yajilinRecipe } from './yajilin.js';

export const RECIPES: readonly Recipe[] = [
  akariRecipe,
  hashiRecipe,
  logicRecipe,
  masyuRecipe,
  nonogramRecipe,
  slitherlinkRecipe,
  starbattleRecipe,
  sudokuRecipe,
  takuzuRecipe,
  tentsRecipe,
  yajilinRecipe,
];
