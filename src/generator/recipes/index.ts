import type { Recipe } from '../recipe.js';
import { akariRecipe } from './akari.js';
import { slitherlinkRecipe } from './slitherlink.js';
import { sudokuRecipe } from './sudoku.js';
import { takuzuRecipe } from './takuzu.js';

export const RECIPES: readonly Recipe[] = [akariRecipe, slitherlinkRecipe, sudokuRecipe, takuzuRecipe];
