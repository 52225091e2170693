import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/count.js';

/** No two marked cells touch, not even diagonally: every 2×2 block holds at most one. `things` is a plural. */
export function noneTouch(board: Board, things: Text): Constraint[] {
  const [height, width] = [Math.min(2, board.rows), Math.min(2, board.cols)];
  return board.all('cells').flatMap((corner) => {
    const { row, col } = board.coord(corner);
    if (row + height > board.rows || col + width > board.cols) return [];
    const region = board.block(row, col, height, width).filter((cell) => board.isFloor(cell));
    if (region.length < 2) return [];
    return count({
      region,
      max: 1,
      wording: () => ({
        name: t`the 2×2 block at ${board.name(corner)}`,
        demand: t`${things} may not touch, not even diagonally.`,
        broken: ({ at }) => t`the ${things} at ${board.name(at[0])} and ${board.name(at[1])} touch.`,
        because: { 'count-reached': t`${things} never touch` },
      }),
    });
  });
}
