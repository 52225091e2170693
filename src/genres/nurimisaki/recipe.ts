import type { Token, TokenGrid } from '../../codecs/alphabet.js';
import { cellsInSight } from '../../generator/cell-clues.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { randomSolution, refillWith } from '../../generator/searches.js';
import { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Design } from '../../model/puzzle.js';
import { SHADED, UNSHADED, allConnected, noBlocks, shadingDesign } from '../shared/shading.js';
import { nurimisaki } from './index.js';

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
  const isCape =
    answer[cell] === UNSHADED && board.neighbours(cell).filter((next) => answer[next] === UNSHADED).length === 1;
  return isCape ? cellsInSight(board, answer, cell) : '';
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
