import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { sidesBy, spareSides } from '../shared/recipe-views.js';
import { letterOf, type Clues } from './codecs.js';
import { easyasabc } from './index.js';

export const recipe: Recipe<Clues> = {
  genre: easyasabc,
  size: [6, 6],
  minSide: 3,
  maxSide: 9,
  isSquare: true,
  choices: { gaps: ['two', 'one'] },

  layOut({ board, choices }) {
    const letters = Math.max(2, board.rows - (choices.gaps === 'two' ? 2 : 1));
    return { letters, ...sidesBy(board, () => ''), grid: gridOf(board) };
  },

  derive: ({ layout: { letters }, answer }, { board }) => ({
    letters,
    ...sidesBy(board, (line) => letterOf(line.map((cell) => answer[cell]).find(Boolean) ?? 0)),
    grid: gridOf(board, (cell) => letterOf(answer[cell])),
  }),

  // The givens go first, so that the letters outside carry the puzzle.
  spares: (full) => [...spareTokens(full), ...spareSides(full)],
};
