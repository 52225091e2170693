import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { nurikabe } from './index.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { pieceAt, piecesOf } from '../../rules/regions/pieces.js';
import { completesBlock } from '../../generator/blocks.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';

/** The sea stops eating at an island once it is no larger than one of these. */
const SIZES = [5, 6, 7, 8, 9];
const LARGEST = 12;

/** Whether shading the cell keeps the sea in one piece and free of 2×2 blocks. */
function canFlood(board: Board, sea: Values, cell: Position): boolean {
  const isSea = (other: Position): boolean => sea[other] === 1;
  return !isSea(cell) && board.neighbours(cell).some(isSea) && !completesBlock(board, cell, isSea);
}

function islandSize(board: Board, sea: Values, cell: Position, limit: number, flooded?: Position): number {
  return pieceAt(board, cell, (next) => !sea[next] && next !== flooded, limit).length;
}

function leavesLoneCell(board: Board, sea: Values, cell: Position): boolean {
  return board.neighbours(cell).some((next) => !sea[next] && islandSize(board, sea, next, 2, cell) < 2);
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: nurikabe,
  size: [10, 10],
  minSide: 4,
  maxSide: 24,
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  /** The sea spreads from one cell. It cuts off single cells only where nothing else would do. */
  *fill(_layout, { board, random }) {
    const cells = board.all('cells');
    const limits = cells.map(() => random.pick(SIZES));
    const sea = new Int16Array(board.size);
    sea[random.pick(cells)] = 1;
    for (const mayLeaveLoneCells of [false, true]) {
      for (let isRising = true; isRising;) {
        isRising = false;
        for (const cell of random.shuffled(cells)) {
          const limit = mayLeaveLoneCells ? LARGEST : limits[cell];
          if (!canFlood(board, sea, cell) || islandSize(board, sea, cell, limit + 1) <= limit) continue;
          if (!mayLeaveLoneCells && leavesLoneCell(board, sea, cell)) continue;
          sea[cell] = 1;
          isRising = true;
        }
        yield;
      }
    }
    return sea;
  },

  /** A clue stays in its cell for as long as that is land. */
  derive({ layout, answer }, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const land = board.all('cells').filter((cell) => !answer[cell]);
    const clues = new Map(
      piecesOf(board, land).map((island) => [
        island.find((cell) => tokens[cell]) ?? random.pick(island),
        island.length,
      ]),
    );
    return { grid: gridOf(board, (cell) => String(clues.get(cell) ?? '')) };
  },

  /** Moves a clue to land that the rival floods, or now and then gives that land to the sea. */
  mend({ layout, answer }, rival, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const doubts = cellsInDoubt(board, answer, rival);
    const cell = random.pick(doubts.filter((doubt) => !answer[doubt]));
    const island = pieceAt(board, cell, (next) => !answer[next]);
    const flooded =
      random.chance((island.length - 2) / LARGEST) &&
      island.find(
        (land) => canFlood(board, answer, land) && (random.chance(0.1) || !leavesLoneCell(board, answer, land)),
      );
    if (typeof flooded === 'number') return { layout, answer: answer.with(flooded, 1) };
    const grid = gridOf(board, (other) => (other === cell ? '?' : island.includes(other) ? '' : tokens[other]));
    return { layout: { grid }, answer };
  },
};
