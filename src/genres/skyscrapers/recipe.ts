import type { Token } from '../../codecs/alphabet.js';
import type { ValueOf } from '../../codecs/fields.js';
import { SIDES, skyscrapers } from './index.js';
import { range } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe, Spare } from '../../generator/recipe.js';

type Clues = ValueOf<typeof skyscrapers.data>;

function seenAlong(line: Region, answer: Values): Token {
  const heights = line.map((cell) => answer[cell]);
  return String(heights.filter((height, place) => height > Math.max(0, ...heights.slice(0, place))).length);
}

export const recipe: Recipe<Clues> = {
  genre: skyscrapers,
  size: [6, 6],
  minSide: 3,
  maxSide: 9,
  isSquare: true,

  layOut({ board }) {
    const blank = range(board.rows).map(() => '');
    return { top: blank, bottom: blank, left: blank, right: blank, grid: gridOf(board) };
  },

  derive({ answer }, { board }) {
    const side = (lineAt: (index: number) => Region): Token[] =>
      range(board.rows).map((index) => seenAlong(lineAt(index), answer));
    return {
      top: side((col) => board.column(col)),
      bottom: side((col) => board.column(col).reverse()),
      left: side((row) => board.row(row)),
      right: side((row) => board.row(row).reverse()),
      grid: gridOf(board, (cell) => String(answer[cell])),
    };
  },

  // The givens go first, so that the views carry the puzzle.
  spares: (full) => [
    ...spareTokens(full),
    ...SIDES.flatMap((side) =>
      full[side].map((_, index): Spare<Clues> => ({
        rank: 1,
        remove: (clues) => ({ ...clues, [side]: clues[side].with(index, '') }),
      })),
    ),
  ],
};
