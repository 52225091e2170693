import { cellCluesRecipe } from '../../generator/cell-clues.js';
import { cellsInSight } from '../../generator/sight.js';
import { kuromasu } from './index.js';

export const recipe = cellCluesRecipe(kuromasu, { share: 0.25, clueAt: cellsInSight });
