import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { blockName, blocksOf } from './shading.js';

/** No two marked cells touch, not even diagonally: every 2×2 block holds at most one. `things` is a plural. */
export function noneTouch(board: Board, things: Text): Constraint[] {
  // A board one cell wide has no blocks, only pairs.
  const blocks =
    Math.min(board.rows, board.cols) > 1 ? blocksOf(board) : board.innerEdges().map((edge) => board.cellsBeside(edge));
  return blocks.map((block) =>
    count({
      role: 'apart',
      region: block.filter((cell) => board.isFloor(cell)),
      max: 1,
      wording: () => ({
        name: blockName(board, block),
        demand: t`${things} may not touch, not even diagonally.`,
        broken: ({ at }) => t`the ${things} at ${board.name(at[0])} and ${board.name(at[1])} touch.`,
        because: { 'count-reached': t`${things} never touch` },
      }),
    }),
  );
}
