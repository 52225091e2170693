import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';

/** The cells that hang together with `first` by their sides, nearest first and up to `limit`. For the checkers. */
export function pieceAt(
  board: Board,
  first: Position,
  belongs: (cell: Position) => boolean,
  limit = Infinity,
): Position[] {
  const piece = new Set([first]);
  for (const cell of piece) {
    for (const next of board.neighbours(cell)) if (piece.size < limit && belongs(next)) piece.add(next);
  }
  return [...piece];
}

/** Splits cells into the pieces that hang together, and with `values`, hold the same value. */
export function piecesOf(board: Board, cells: Region, values?: ArrayLike<number>): Position[][] {
  const left = new Set(cells);
  const pieces: Position[][] = [];
  for (const first of left) {
    left.delete(first);
    pieces.push(pieceAt(board, first, (cell) => values?.[cell] === values?.[first] && left.delete(cell)));
  }
  return pieces;
}
