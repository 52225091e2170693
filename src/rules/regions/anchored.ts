import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { DIRECTIONS } from '../../model/coord.js';
import { TRUE } from '../../model/network.js';
import { postFences } from './fences.js';
import { piecesOf } from './pieces.js';

/** Every piece of 1s reaches the rim. The region is all cells. Arguments: `cut-point`, `unreachable`. */
export const anchored = defineRule<{ board: Board }>({
  check({ board, region }, values) {
    const open = region.filter((cell) => values[cell] !== 0);
    const adrift = piecesOf(board, open)
      .filter((piece) => piece.every((cell) => board.neighbours(cell).length === DIRECTIONS.length))
      .flatMap((piece) => piece.filter((cell) => values[cell] === 1));
    return adrift.length > 0 ? [{ at: adrift }] : [];
  },

  // With a ring of 1s around the board, they are all one piece.
  post({ board }, network) {
    const ringed = { rows: board.rows + 2, cols: board.cols + 2 };
    const memberAt = (cell: number): number => {
      const [row, col] = [Math.floor(cell / ringed.cols) - 1, (cell % ringed.cols) - 1];
      return board.contains(row, col) ? network.is(board.cell(row, col), 1) : TRUE;
    };
    postFences(network, memberAt, ringed);
  },
});
