import type { Token, TokenGrid } from '../codecs/alphabet.js';
import type { Genre } from '../genres/genre.js';
import type { Board } from '../model/board.js';
import { DIRECTIONS, type Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import { cellsInDoubt, gridOf, spareTokens, totalOf } from './grids.js';
import type { Draft, Order, Recipe } from './recipe.js';
import { randomSolution, refillWith } from './searches.js';

type Clues = { grid: TokenGrid };

interface CellClues {
  /** How likely a cell is to be marked, where the rules leave the choice. */
  share: number;
  clueAt(board: Board, answer: Values, cell: Position): Token;
}

interface CellCluesRecipe extends Recipe<Clues> {
  derive(draft: Draft<Clues>, order: Order): Clues;
}

/** How many unshaded cells a cell sees along its row and column, itself included. */
export function cellsInSight(board: Board, answer: Values, cell: Position): Token {
  const lengths = DIRECTIONS.map((step) => [...board.ray(cell, step).map((seen) => answer[seen]), 1].indexOf(1));
  return String(lengths.reduce((sum, length) => sum + length, 1));
}

/** The recipe of a genre in which cells are marked 1, and any other cell can hold a clue. */
export function cellCluesRecipe(genre: Genre<Clues>, { share, clueAt }: CellClues): CellCluesRecipe {
  return {
    genre,
    size: [10, 10],
    minSide: 4,
    maxSide: 30,
    symmetry: 'none',
    layOut: ({ board }) => ({ grid: gridOf(board) }),

    *fill(layout, { board, random }) {
      const answer = yield* randomSolution(genre.design(layout), random, () => Number(random.chance(share)));
      const cells = board.all('cells');
      // An early wall can shut all but a corner of the board out of what must be connected.
      return answer && Math.abs(totalOf(answer, cells) / cells.length - share) < share / 3 ? answer : undefined;
    },

    derive: ({ answer }, { board, orbit }) => ({
      grid: gridOf(board, (cell) => (totalOf(answer, orbit(cell)) > 0 ? '' : clueAt(board, answer, cell))),
    }),

    /** Clears a cell in doubt or one of its images, so that clues can stand there. */
    *mend({ layout, answer }, rival, { board, random, orbit }) {
      const images = orbit(random.pick(cellsInDoubt(board, answer, rival)));
      const cell = images.find((image) => answer[image]) ?? images[0];
      const mended = yield* refillWith(genre.design({ grid: gridOf(board) }), random, answer, cell, 0);
      return mended && { layout, answer: mended };
    },

    spares: (clues) => spareTokens(clues),
  };
}
