import type { TokenGrid } from '../../codecs/alphabet.js';
import { fillomino } from './index.js';
import type { Position, Region } from '../../model/coord.js';
import { pieceAt } from '../../rules/regions/pieces.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';

const SIZES = [1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8];

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: fillomino,
  size: [10, 10],
  minSide: 3,
  maxSide: 24,
  symmetry: 'none',
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  /** Grows one region after another. Where one is hemmed in beside another of its size, both are grown again. */
  *fill(_layout, { board, random }) {
    const answer = new Int16Array(board.size);
    const cells = board.all('cells');
    const around = (region: Region): Position[] => region.flatMap((cell) => board.neighbours(cell));
    for (let seed; (seed = cells.find((cell) => !answer[cell])) !== undefined;) {
      const region = [seed];
      const twins = (): Position[] => around(region).filter((cell) => answer[cell] === region.length);
      for (const size = random.pick(SIZES); region.length < size || twins().length > 0;) {
        const free = around(region).filter((cell) => !answer[cell] && !region.includes(cell));
        if (free.length === 0) break;
        region.push(random.pick(free));
      }
      const cleared = twins().flatMap((twin) => pieceAt(board, twin, (cell) => answer[cell] === region.length));
      // Clearing another neighbour too keeps two lone cells from displacing each other for ever.
      if (cleared.length > 0) {
        const other = random.pick(around(region));
        cleared.push(...pieceAt(board, other, (cell) => answer[other] > 0 && answer[cell] === answer[other]));
      } else for (const cell of region) answer[cell] = region.length;
      for (const cell of cleared) answer[cell] = 0;
      yield;
    }
    return answer;
  },

  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => String(answer[cell])) }),
  spares: (clues) => spareTokens(clues),
};
