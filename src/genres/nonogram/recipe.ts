import { toGrid } from '../../codecs/alphabet.js';
import { cluesOfPicture, type NonogramClues } from './clues.js';
import { nonogram } from './index.js';
import { range } from '../../model/board.js';
import type { Colour } from '../../model/look.js';
import { cellsInDoubt } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';

const PAINTED_SHARE = 0.55;
const PALETTE: Colour[] = ['#2f6fd0', '#f2c230', '#d9413a', '#3a9b4b'];

/** Smoothed noise, as each cell's rank from 0 to 1. Cutting it at any height leaves blobs. */
function landscape({ board, random, orbit }: Order): number[] {
  const cells = board.all('cells');
  let heights = cells.map(() => random.fraction() - 0.5);
  for (let passes = Math.ceil(Math.sqrt(cells.length) / 4); passes > 0; passes--) {
    const rough = heights;
    heights = cells.map((cell) => board.neighbours(cell).reduce((total, next) => total + rough[next], 3 * rough[cell]));
  }
  const ranks: number[] = [];
  [...cells].sort((a, b) => heights[a] - heights[b]).forEach((cell, rank) => (ranks[cell] = rank / cells.length));
  return cells.map((cell) => ranks[orbit(cell)[0]]);
}

export const recipe: Recipe<NonogramClues> = {
  genre: nonogram,
  size: [15, 15],
  minSide: 2,
  symmetry: 'none',
  choices: { colours: range(PALETTE.length, 1).map(String) },

  layOut: ({ choices }) => ({
    top: [],
    left: [],
    colours: choices.colours === '1' ? [] : PALETTE.slice(0, Number(choices.colours)),
  }),

  fill({ colours }, order) {
    const [shape, shades] = [landscape(order), landscape(order)];
    const picture = new Int16Array(order.board.size);
    shape.forEach((rank, cell) => {
      if (rank < PAINTED_SHARE) picture[cell] = 1 + Math.floor(shades[cell] * colours.length);
    });
    return picture;
  },

  derive: ({ layout, answer }, { board }) =>
    cluesOfPicture(toGrid([...answer.subarray(0, board.rows * board.cols)], board.cols), layout.colours),

  /** Paints one more cell where the two pictures differ. */
  mend({ layout, answer }, rival, { board, random, orbit }) {
    const cell = random.pick(cellsInDoubt(board, answer, rival).filter((doubted) => rival[doubted] > 0));
    const picture = answer.slice();
    for (const image of orbit(cell)) picture[image] = rival[cell];
    return { layout, answer: picture };
  },
};
