import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';

/** Splits cells into the pieces that hang together by their sides, where `joins` allows it. For the checkers. */
export function piecesOf(
  board: Board,
  cells: Region,
  joins: (cell: Position, next: Position) => boolean = () => true,
): Position[][] {
  const isLeft = new Uint8Array(board.rows * board.cols);
  for (const cell of cells) isLeft[cell] = 1;
  const pieces: Position[][] = [];
  for (const first of cells) {
    if (!isLeft[first]) continue;
    isLeft[first] = 0;
    const piece = [first];
    for (const cell of piece) {
      for (const next of board.neighbours(cell)) {
        if (!isLeft[next] || !joins(cell, next)) continue;
        isLeft[next] = 0;
        piece.push(next);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}
