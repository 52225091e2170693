import { cellCluesRecipe, cellsInSight } from '../../generator/cell-clues.js';
import { kuromasu } from './index.js';

export const recipe = cellCluesRecipe(kuromasu, { share: 0.25, clueAt: cellsInSight });
