import { cellCluesRecipe } from '../../generator/cell-clues.js';
import { clueOf, ringAround } from './clues.js';
import { tapa } from './index.js';

export const recipe = cellCluesRecipe(tapa, {
  share: 0.6,
  clueAt: (board, answer, cell) => clueOf(ringAround(board, cell).map((at) => (at === undefined ? 0 : answer[at]))),
});
