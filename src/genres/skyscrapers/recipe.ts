import type { Token } from '../../codecs/alphabet.js';
import type { ValueOf } from '../../codecs/fields.js';
import { skyscrapers } from './index.js';
import type { Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { sidesBy, spareSides } from '../shared/recipe-views.js';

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

  layOut: ({ board }) => ({ ...sidesBy(board, () => ''), grid: gridOf(board) }),

  derive: ({ answer }, { board }) => ({
    ...sidesBy(board, (line) => seenAlong(line, answer)),
    grid: gridOf(board, (cell) => String(answer[cell])),
  }),

  // The givens go first, so that the views carry the puzzle.
  spares: (full) => [...spareTokens(full), ...spareSides(full)],
};
