import { cellAt } from '../../codecs/cells.js';
import type { ValueOf } from '../../codecs/fields.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe, Spare } from '../../generator/recipe.js';
import { futoshiki } from './index.js';
import type { Sign } from './signs.js';

type Clues = ValueOf<typeof futoshiki.data>;

/** The share of the edges that start with a sign. With all of them, the puzzle would keep no given. */
const SIGN_SHARE = 0.55;

export const recipe: Recipe<Clues> = {
  genre: futoshiki,
  size: [6, 6],
  minSide: 3,
  maxSide: 9,
  isSquare: true,
  density: 0.3,

  layOut: ({ board }) => ({ grid: gridOf(board), signs: [] }),

  derive({ answer }, { board, random }) {
    const edges = board.innerEdges().filter(() => random.chance(SIGN_SHARE));
    const signs = edges.map((edge): Sign => {
      const [greater, smaller] = board.cellsBeside(edge).sort((a, b) => answer[b] - answer[a]);
      return [cellAt(greater, board.cols), cellAt(smaller, board.cols)];
    });
    return { grid: gridOf(board, (cell) => String(answer[cell])), signs };
  },

  // The givens go first, so that the signs carry the puzzle.
  spares: (full) => [
    ...spareTokens(full),
    ...full.signs.map((sign): Spare<Clues> => ({
      rank: 1,
      remove: (clues) => ({ ...clues, signs: clues.signs.filter((other) => other !== sign) }),
    })),
  ],
};
