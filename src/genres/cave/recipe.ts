import { cellCluesRecipe, cellsInSight } from '../../generator/cell-clues.js';
import { cave } from './index.js';

export const recipe = cellCluesRecipe(cave, { share: 0.45, clueAt: cellsInSight });
