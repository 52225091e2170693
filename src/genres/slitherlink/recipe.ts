import type { TokenGrid } from '../../codecs/alphabet.js';
import { slitherlink } from './index.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { gridOf, spareTokens, totalOf } from '../../generator/grids.js';
import { randomLoop } from '../../generator/loops.js';
import type { Recipe } from '../../generator/recipe.js';

const WINDING = 0.7;

function clueAt(board: Board, answer: Values, cell: Position): string {
  return String(totalOf(answer, board.edgesAround(cell)));
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: slitherlink,
  size: [10, 10],
  minSide: 2,
  symmetry: 'rotational',
  density: 0.45,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => randomLoop(board, 'along', random, WINDING),
  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => clueAt(board, answer, cell)) }),
  spares: (clues) => spareTokens(clues),
  enumeration: { blanks: [''], tokens: () => [...'01234'], withGrid: (grid) => ({ grid }), clueAt },
};
