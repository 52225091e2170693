import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { checkEvenArea, roomsIn } from '../../generator/partitions.js';
import type { Recipe } from '../../generator/recipe.js';
import { range } from '../../model/board.js';
import { dominosa, pairsOf } from './index.js';

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: dominosa,
  size: [7, 8],
  minSide: 2,
  maxSide: 16,

  layOut({ board }) {
    checkEvenArea(board, dominosa.title);
    return { grid: gridOf(board) };
  },

  /** Deals the smallest set that covers the board, unless that has been done. */
  derive({ layout, answer }, { board, random }) {
    if (layout.grid[0][0]) return layout;
    const numbers = range(Math.ceil(Math.sqrt(board.rows * board.cols + 0.25) - 0.5));
    const pairs = random.shuffled(pairsOf(numbers));
    const numberAt: number[] = [];
    roomsIn(board, answer).forEach(([a, b], index) => ([numberAt[a], numberAt[b]] = random.shuffled(pairs[index])));
    return { grid: gridOf(board, (cell) => String(numberAt[cell])) };
  },

  /** A domino in doubt changes places with another. */
  mend({ layout, answer }, rival, { board, random }) {
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const dominoes = roomsIn(board, answer);
    const one = dominoes.find((cells) => cells.includes(doubt)) ?? [];
    const other = random.shuffled(random.pick(dominoes));
    const swaps = new Map(one.flatMap((cell, end) => [[cell, other[end]] as const, [other[end], cell] as const]));
    const tokens = cellsOf(layout.grid);
    return { layout: { grid: gridOf(board, (cell) => tokens[swaps.get(cell) ?? cell]) }, answer };
  },
};
