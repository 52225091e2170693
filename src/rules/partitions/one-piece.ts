import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { TRUE, type Literal } from '../../model/network.js';
import { holdingsOf, type Claim } from './claims.js';
import { postOptions } from './options.js';
import { sidesOf } from './sides.js';

interface Terms {
  board: Board;
  about: Position;
  /** Each holds the cell that the constraint is about. */
  pieces: readonly Region[];
  claim?: Claim;
}

function fits(board: Board, piece: Region, values: Values, isInside: Uint8Array): boolean {
  const sides = sidesOf(board);
  for (const cell of piece) isInside[cell] = 1;
  const isClear = piece.every((cell) => sides[cell].every(([edge, beyond]) => values[edge] !== isInside[beyond]));
  for (const cell of piece) isInside[cell] = 0;
  return isClear;
}

/** A cell's room is one of the pieces. Arguments: those of `postOptions`. */
export const onePiece = defineRule<Terms>({
  check({ board, about, pieces }, values) {
    const isInside = new Uint8Array(board.rows * board.cols);
    return pieces.some((piece) => fits(board, piece, values, isInside)) ? [] : [{ at: [about] }];
  },

  post({ board, pieces, claim }, network) {
    const sides = sidesOf(board);
    const holds = claim && holdingsOf(network, claim);
    const pieceAt = new Int32Array(sides.length).fill(-1);
    const options = pieces.map((piece, index) => {
      const literals: Literal[] = [];
      for (const cell of piece) pieceAt[cell] = index;
      for (const cell of piece) {
        literals.push(holds?.get(cell) ?? TRUE);
        for (const [edge, beyond] of sides[cell]) {
          if (pieceAt[beyond] !== index) literals.push(network.is(edge, 1));
          else if (beyond > cell) literals.push(network.is(edge, 0));
        }
      }
      return literals;
    });
    const flags = [...(holds?.values() ?? [])].filter((flag) => flag !== TRUE);
    postOptions(network, options, flags);
  },
});
