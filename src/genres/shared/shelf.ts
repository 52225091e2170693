import type { Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Look } from '../../model/look.js';

const GAP = 0.28;
/** Below a narrow board, the shelf is still this many cells wide. */
const LEAST_WIDTH = 4;

/** Lays things out in rows below the board. Takes their widths and heights, and gives their top left corners. */
export function shelved(board: Board, sizes: readonly Point[]): Point[] {
  let [left, top, bottom] = [0, board.rows + GAP, board.rows];
  return sizes.map(([width, height]) => {
    if (left > 0 && left + width > Math.max(board.cols, LEAST_WIDTH)) [left, top] = [0, bottom + GAP];
    const corner: Point = [left, top];
    left += width + GAP;
    bottom = Math.max(bottom, top + height);
    return corner;
  });
}

/** Says that something on the shelf has been used. */
export function tickAt([x, y]: Point): Look {
  const points: Point[] = [
    [x - 0.16, y],
    [x - 0.04, y + 0.13],
    [x + 0.16, y - 0.15],
  ];
  return { type: 'line', points, colour: 'green', width: 0.07, plane: 'top' };
}
