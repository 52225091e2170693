import { cellsOf } from '../../codecs/alphabet.js';
import type { ValueOf } from '../../codecs/fields.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { randomSolution } from '../../generator/searches.js';
import { range } from '../../model/board.js';
import { str8ts } from './index.js';

const BLACK_SHARE = 0.22;

export const recipe: Recipe<ValueOf<typeof str8ts.data>> = {
  genre: str8ts,
  size: [9, 9],
  minSide: 4,
  maxSide: 12,
  isSquare: true,
  symmetry: 'rotational',
  density: 0.3,

  layOut({ board, random, orbit }) {
    const cells = random.shuffled(board.all('cells'));
    const black = new Set<number>();
    for (const cell of cells) {
      if (black.size < BLACK_SHARE * cells.length) orbit(cell).forEach((image) => black.add(image));
    }
    return { grid: gridOf(board, (cell) => (black.has(cell) ? 'x' : '')) };
  },

  /** The black cells get a digit too, where their row and column lack one. */
  *fill(layout, { board, random }) {
    const answer = yield* randomSolution(str8ts.design(layout), random);
    if (!answer) return undefined;
    for (const cell of random.shuffled(board.all('cells'))) {
      const { row, col } = board.coord(cell);
      const seen = [...board.row(row), ...board.column(col)].map((other) => answer[other]);
      answer[cell] ||= random.shuffled(range(board.rows, 1)).find((digit) => !seen.includes(digit)) ?? 0;
    }
    return answer;
  },

  derive({ layout, answer }, { board }) {
    const blacks = cellsOf(layout.grid);
    return { grid: gridOf(board, (cell) => `${answer[cell] || ''}${blacks[cell]}`) };
  },

  spares: (clues) => spareTokens(clues, (token) => (token.endsWith('x') ? 'x' : '')),
};
