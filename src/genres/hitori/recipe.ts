import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { hitori } from './index.js';
import { range } from '../../model/board.js';
import { DIRECTIONS } from '../../model/coord.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import type { Random } from '../../generator/random.js';
import type { Recipe } from '../../generator/recipe.js';
import { isInOnePiece } from '../../generator/rooms.js';

/** A cyclic square, stirred by swapping two rows along one of the cycles that they form. */
function latinSquare(size: number, random: Random): number[][] {
  const columns = random.shuffled(range(size));
  const numbers = random.shuffled(range(size, 1));
  let square = random.shuffled(range(size)).map((row) => columns.map((col) => numbers[(row + col) % size]));
  for (let left = 4 * size; left > 0; left--) {
    const [upper, lower] = random.shuffled(square);
    const cycle = new Set([random.below(size)]);
    for (const col of cycle) cycle.add(upper.indexOf(lower[col]));
    for (const col of cycle) [upper[col], lower[col]] = [lower[col], upper[col]];
    square = square.map((_, col) => square.map((row) => row[col]));
  }
  return square;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: hitori,
  size: [10, 10],
  minSide: 3,
  maxSide: 40,
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  /** Shades all that can be, as no number could keep a further cell from being shaded. */
  *fill(_layout, { board, random }) {
    const answer = new Int16Array(board.size);
    const cells = board.all('cells');
    for (const cell of random.shuffled(cells)) {
      if (board.neighbours(cell).some((next) => answer[next])) continue;
      const rest = cells.filter((other) => other !== cell && !answer[other]);
      if (isInOnePiece(board, rest)) answer[cell] = 1;
      yield;
    }
    return answer;
  },

  /** Unshaded cells come from a Latin square, and each shaded cell repeats one that it sees. */
  derive({ layout, answer }, { board, random }) {
    let tokens = cellsOf(layout.grid);
    if (!tokens.some(Boolean)) {
      const square = latinSquare(Math.max(board.rows, board.cols), random);
      tokens = cellsOf(square.map((row) => row.slice(0, board.cols))).map((n, cell) => (answer[cell] ? '' : String(n)));
    }
    const twinOf = (cell: number): number =>
      random.pick(DIRECTIONS.flatMap((step) => board.ray(cell, step)).filter((seen) => !answer[seen]));
    return { grid: gridOf(board, (cell) => tokens[cell] || tokens[twinOf(cell)]) };
  },

  /** Clears a shaded cell in doubt, which then gets another number. */
  mend({ layout, answer }, rival, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const cleared = random.pick(cellsInDoubt(board, answer, rival).filter((cell) => answer[cell]));
    return { layout: { grid: gridOf(board, (cell) => (cell === cleared ? '' : tokens[cell])) }, answer };
  },
};
