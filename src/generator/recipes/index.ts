import type { Recipe } from '../recipe.js';
import { akariRecipe } from './akari.js';
import { fillominoRecipe } from './fillomino.js';
import { hashiRecipe } from './hashi.js';
import { heyawakeRecipe } from './heyawake.js';
import { hitoriRecipe } from './hitori.js';
import { kakuroRecipe } from './kakuro.js';
import { kenkenRecipe } from './kenken.js';
import { litsRecipe } from './lits.js';
import { logicRecipe } from './logic.js';
import { masyuRecipe } from './masyu.js';
import { nonogramRecipe } from './nonogram.js';
import { nurikabeRecipe } from './nurikabe.js';
import { nurimisakiRecipe } from './nurimisaki.js';
import { skyscrapersRecipe } from './skyscrapers.js';
import { slitherlinkRecipe } from './slitherlink.js';
import { starbattleRecipe } from './starbattle.js';
import { sudokuRecipe } from './sudoku.js';
import { suguruRecipe } from './suguru.js';
import { takuzuRecipe } from './takuzu.js';
import { tentsRecipe } from './tents.js';
import { yajilinRecipe } from './yajilin.js';
import { yinyangRecipe } from './yinyang.js';

export const RECIPES: readonly Recipe[] = [
  akariRecipe,
  fillominoRecipe,
  hashiRecipe,
  heyawakeRecipe,
  hitoriRecipe,
  kakuroRecipe,
  kenkenRecipe,
  litsRecipe,
  logicRecipe,
  masyuRecipe,
  nonogramRecipe,
  nurikabeRecipe,
  nurimisakiRecipe,
  skyscrapersRecipe,
  slitherlinkRecipe,
  starbattleRecipe,
  sudokuRecipe,
  suguruRecipe,
  takuzuRecipe,
  tentsRecipe,
  yajilinRecipe,
  yinyangRecipe,
];
