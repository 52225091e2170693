import type { TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { bordersBetween, roomsIn } from '../../generator/partitions.js';
import { bestOf, type Random } from '../../generator/random.js';
import type { Recipe } from '../../generator/recipe.js';
import { isInOnePiece } from '../../generator/rooms.js';
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { edgesOf } from '../../rules/partitions/sides.js';
import { cellsUnder, gridWith } from './dots.js';
import { galaxies } from './index.js';

const LARGEST = 12;
/** The largest of so many tries is kept, as lone cells make dull puzzles. */
const TRIES = 5;

/** Grows a galaxy from a dot that touches the cell, by a cell and its opposite at a time. */
function growGalaxy(board: Board, random: Random, cell: Position, isFree: (cell: Position) => boolean): Region {
  const { row, col } = board.coord(cell);
  const [y, x] = [2 * row + random.between(-1, 1), 2 * col + random.between(-1, 1)];
  if (!board.contains(y - row, x - col)) return [cell];
  const galaxy = cellsUnder(board, { y, x });
  if (!galaxy.every(isFree)) return [cell];
  const pairOf = (next: Position): Region | undefined => {
    const place = board.coord(next);
    const pair = [next, board.cell(y - place.row, x - place.col)];
    return board.contains(y - place.row, x - place.col) && pair.every(isFree) && !galaxy.includes(next)
      ? pair
      : undefined;
  };
  for (const size = random.between(2, LARGEST); galaxy.length < size;) {
    const pairs = galaxy.flatMap((member) => board.neighbours(member).map(pairOf));
    const pair = random.shuffled(pairs).find(Boolean);
    if (!pair) break;
    galaxy.push(...pair);
  }
  return galaxy;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: galaxies,
  size: [7, 7],
  minSide: 3,
  maxSide: 20,
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  fill(_layout, { board, random }) {
    const roomAt = board.all('cells').map(() => -1);
    const isFree = (cell: Position): boolean => roomAt[cell] < 0;
    for (const cell of random.shuffled(board.all('cells'))) {
      if (!isFree(cell)) continue;
      const galaxy = bestOf(
        TRIES,
        () => growGalaxy(board, random, cell, isFree),
        ({ length }) => length,
      );
      for (const member of galaxy) roomAt[member] = cell;
    }
    return bordersBetween(board, roomAt);
  },

  derive({ answer }, { board }) {
    const dots = roomsIn(board, answer).map((room) => {
      const [first, last] = [Math.min(...room), Math.max(...room)].map((cell) => board.coord(cell));
      return { y: first.row + last.row, x: first.col + last.col, isBlack: false };
    });
    return { grid: gridWith(board.rows, board.cols, dots) };
  },

  /** A cell in doubt and its opposite become galaxies of their own. */
  mend({ layout, answer }, rival, { board, random }) {
    const rooms = roomsIn(board, answer);
    for (const cell of random.shuffled(cellsInDoubt(board, answer, rival))) {
      const room = rooms.find((cells) => cells.includes(cell)) ?? [];
      const pair = [cell, Math.min(...room) + Math.max(...room) - cell];
      const [a, b] = pair.map((one) => board.coord(one));
      const touchesDot = Math.abs(a.row - b.row) < 2 && Math.abs(a.col - b.col) < 2;
      const rest = room.filter((one) => !pair.includes(one));
      if (touchesDot || !isInOnePiece(board, rest)) continue;
      const mended = answer.slice();
      for (const edge of edgesOf(board, pair)) mended[edge] = 1;
      return { layout, answer: mended };
    }
    return undefined;
  },
};
