import type { TokenGrid } from '../../codecs/alphabet.js';
import { completesBlock } from '../../generator/blocks.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { sizeClues, withClueAt } from '../../generator/partitions.js';
import type { Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { pieceAt, piecesOf } from '../../rules/regions/pieces.js';
import { nurikabe } from './index.js';

/** The sea stops eating at an island once it is no larger than one of these. */
const SIZES = [5, 6, 7, 8, 9];
const LARGEST = 12;
/** How often mending may cut off an island of one cell. */
const LONE_CELL_CHANCE = 0.1;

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

  derive({ layout, answer }, order) {
    const land = order.board.all('cells').filter((cell) => !answer[cell]);
    return { grid: sizeClues(order, layout.grid, piecesOf(order.board, land)) };
  },

  /** Moves a clue to land that the rival floods, or now and then gives that land to the sea. */
  mend({ layout, answer }, rival, { board, random }) {
    const doubts = cellsInDoubt(board, answer, rival);
    const cell = random.pick(doubts.filter((doubt) => !answer[doubt]));
    const island = pieceAt(board, cell, (next) => !answer[next]);
    const mayFlood = (land: Position): boolean =>
      canFlood(board, answer, land) && (random.chance(LONE_CELL_CHANCE) || !leavesLoneCell(board, answer, land));
    const flooded = random.chance((island.length - 2) / LARGEST) ? island.find(mayFlood) : undefined;
    if (flooded !== undefined) return { layout, answer: answer.with(flooded, 1) };
    return { layout: { grid: withClueAt(board, layout.grid, island, cell) }, answer };
  },
};
