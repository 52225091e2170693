import { gridOf, spareTokens } from '../../generator/grids.js';
import { badOption } from '../../generator/order.js';
import type { Recipe } from '../../generator/recipe.js';
import { Board } from '../../model/board.js';
import type { CluesOf } from '../genre.js';
import { takuzu } from './index.js';

/** By its length, how many different lines keep the rules. From 12 on there are more than any board has. */
const LINES_OF_LENGTH: Readonly<Record<number, number>> = { 2: 2, 4: 6, 6: 14, 8: 34, 10: 84 };

function checkEnoughLines({ rows, cols }: Board): void {
  const shorter = Math.min(rows, cols);
  const most = LINES_OF_LENGTH[shorter] ?? Infinity;
  if (Math.max(rows, cols) <= most) return;
  throw badOption(
    `A ${rows}×${cols} Takuzu must repeat a line, as only ${most} of length ${shorter} keep the rules. ` +
      'Choose a squarer size, or lines: may-repeat.',
  );
}

export const recipe: Recipe<CluesOf<typeof takuzu>> = {
  genre: takuzu,
  size: [10, 10],
  minSide: 2,
  symmetry: 'none',
  density: 0.25,
  choices: { lines: ['distinct', 'may-repeat'] },

  layOut({ board, choices }) {
    const distinctLines = choices.lines === 'distinct';
    if (distinctLines) checkEnoughLines(board);
    return { grid: gridOf(board), distinctLines };
  },

  derive: ({ layout, answer }, { board }) => ({ ...layout, grid: gridOf(board, (cell) => String(answer[cell])) }),
  spares: (clues) => spareTokens(clues),
  enumeration: {
    blanks: [''],
    tokens: () => ['0', '1'],
    withGrid: (grid) => ({ grid, distinctLines: true }),
    clueAt: (_board, answer, cell) => String(answer[cell]),
  },
};
