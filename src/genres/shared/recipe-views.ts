import type { Token } from '../../codecs/alphabet.js';
import { totalOf } from '../../generator/grids.js';
import type { Spare } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { SIDES, linesFrom, type Sides } from './views.js';

/** The clues of all four sides. Each line is given from its clue inwards. */
export function sidesBy(board: Board, clueOf: (line: Region) => Token): Sides {
  const [top, bottom, left, right] = SIDES.map((side) => linesFrom(board, side).map(({ region }) => clueOf(region)));
  return { top, bottom, left, right };
}

/** How many cells are marked in each column and in each row. */
export function lineTotals(board: Board, answer: Values): Pick<Sides, 'top' | 'left'> {
  const { top, left } = sidesBy(board, (line) => String(totalOf(answer, line)));
  return { top, left };
}

/** Each clue outside as a spare, to be tried after those in the grid. */
export function spareSides<Clues extends Partial<Sides>>(full: Clues): Spare<Clues>[] {
  return SIDES.flatMap((side) =>
    (full[side] ?? []).map((_, index): Spare<Clues> => ({
      rank: 1,
      remove: (clues) => ({ ...clues, [side]: clues[side]?.with(index, '') }),
    })),
  );
}
