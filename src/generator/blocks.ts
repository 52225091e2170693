import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';

/** Whether shading the cell would fill a 2×2 block. */
export function completesBlock(board: Board, cell: Position, isShaded: (cell: Position) => boolean): boolean {
  const isShadedAt = (rows: number, cols: number): boolean => {
    const other = board.step(cell, [rows, cols]);
    return other !== undefined && isShaded(other);
  };
  return [-1, 1].some((rows) =>
    [-1, 1].some((cols) => isShadedAt(rows, 0) && isShadedAt(0, cols) && isShadedAt(rows, cols)),
  );
}
