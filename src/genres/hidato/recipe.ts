import type { ValueOf } from '../../codecs/fields.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { range } from '../../model/board.js';
import { KING_STEPS, type Position } from '../../model/coord.js';
import { hidato } from './index.js';

const BITES_PER_CELL = 40;

/** Starts as a snake. An end then bites a cell beside it again and again, and the path is cut just before the bite. */
function randomPath({ board, random }: Order): Position[] {
  let path = range(board.rows).flatMap((row) => (row % 2 ? board.row(row).reverse() : board.row(row)));
  for (let bites = BITES_PER_CELL * path.length; bites > 0; bites--) {
    if (random.chance(0.5)) path.reverse();
    const bitten = path.indexOf(random.pick(board.neighbours(path[0], KING_STEPS)));
    path = path.slice(0, bitten).reverse().concat(path.slice(bitten));
  }
  return path;
}

export const recipe: Recipe<ValueOf<typeof hidato.data>> = {
  genre: hidato,
  size: [7, 7],
  minSide: 3,
  maxSide: 16,
  symmetry: 'none',

  layOut: ({ board }) => ({ grid: gridOf(board) }),

  fill(_, order) {
    const answer = new Int16Array(order.board.size);
    randomPath(order).forEach((cell, index) => (answer[cell] = index + 1));
    return answer;
  },

  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => String(answer[cell])) }),

  /** The two ends stay, and with them their images. */
  spares(clues, { board, orbit }) {
    const spares = spareTokens(clues);
    const ends = spares.flatMap(({ cell, token }) =>
      [1, board.rows * board.cols].includes(Number(token)) ? cell : [],
    );
    return spares.filter(({ cell }) => !orbit(cell).some((image) => ends.includes(image)));
  },
};
