import type { Token, TokenGrid } from '../../codecs/alphabet.js';
import { nurimisaki } from './index.js';
import { SHADED, UNSHADED, allConnected, noBlocks, shadingDesign } from '../shared/shading.js';
import { Board } from '../../model/board.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Design } from '../../model/puzzle.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { refillWith } from '../../generator/refill.js';
import { randomSolution } from '../../generator/searches.js';

const SHADED_SHARE = 0.45;

/** The rules that hold wherever the capes may be. */
function withAnyCapes({ rows, cols }: Board): Design {
  const board = new Board(rows, cols);
  board.setFloor(board.all('cells'));
  return shadingDesign(board, [
    ...noBlocks(board, SHADED),
    ...noBlocks(board, UNSHADED),
    allConnected(board, UNSHADED),
  ]);
}

function clueAt(board: Board, answer: Values, cell: Position): Token {
  const views = DIRECTIONS.map((step) => board.ray(cell, step)).filter(([next]) => answer[next] === UNSHADED);
  if (answer[cell] === SHADED || views.length !== 1) return '';
  const end = views[0].findIndex((seen) => answer[seen] === SHADED);
  return String(1 + (end < 0 ? views[0].length : end));
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: nurimisaki,
  size: [10, 10],
  minSide: 4,
  maxSide: 24,
  density: 0.4,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) =>
    randomSolution(withAnyCapes(board), random, () => Number(random.chance(SHADED_SHARE))),
  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => clueAt(board, answer, cell)) }),

  /** Turns one cell in doubt, which as a rule makes a new cape. */
  *mend({ layout, answer }, rival, { board, random }) {
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const cell = random.pick([doubt, ...board.neighbours(doubt)]);
    const mended = yield* refillWith(withAnyCapes(board), random, answer, cell, 1 - answer[cell]);
    return mended && { layout, answer: mended };
  },

  spares: (clues) => spareTokens(clues, '?'),
};
