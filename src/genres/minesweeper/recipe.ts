import { cellCluesRecipe } from '../../generator/cell-clues.js';
import { totalOf } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import type { CluesOf } from '../genre.js';
import { minesweeper } from './index.js';
import { AROUND } from './numbers.js';

const withoutTotal = cellCluesRecipe(minesweeper, {
  share: 0.3,
  clueAt: (board, answer, cell) => String(totalOf(answer, board.neighbours(cell, AROUND))),
});

export const recipe: Recipe<CluesOf<typeof minesweeper>> = {
  ...withoutTotal,
  choices: { total: ['hidden', 'shown'] },
  derive(draft, order) {
    const mines = order.choices.total === 'shown' ? totalOf(draft.answer, order.board.all('cells')) : undefined;
    return { ...withoutTotal.derive(draft, order), mines };
  },
};
