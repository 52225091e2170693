import type { Board } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import { piecesOf } from '../regions/pieces.js';

export const TETROMINOES = 'LITS';

/** The squared distances between its cells add up to a different number for each shape, however it is turned. */
const SPREADS = [28, 40, 22, 24];

/** Which of `TETROMINOES` the cells form, or -1. For the checkers. */
export function tetrominoShape(board: Board, cells: Region): number {
  if (cells.length !== 4 || piecesOf(board, cells).length > 1) return -1;
  const centres = cells.map((cell) => board.centre(cell));
  let spread = 0;
  for (const [x, y] of centres) for (const [otherX, otherY] of centres) spread += (x - otherX) ** 2 + (y - otherY) ** 2;
  return SPREADS.indexOf(spread);
}
