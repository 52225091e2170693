import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { invalid } from '../model/errors.js';
import type { Values } from '../model/marks.js';
import { blankValues } from '../model/marks.js';
import { roomsOf } from '../rules/partitions/sides.js';

/** The answer that has a border wherever two rooms meet. */
export function bordersBetween(board: Board, roomAt: readonly number[]): Values {
  const answer = blankValues(board);
  for (const edge of board.innerEdges()) {
    const [a, b] = board.cellsBeside(edge);
    answer[edge] = roomAt[a] === roomAt[b] ? 0 : 1;
  }
  return answer;
}

export function roomsIn(board: Board, answer: Values): Position[][] {
  return roomsOf(board, (edge) => answer[edge] === 0);
}

export function checkEvenArea({ rows, cols }: Board, title: string): void {
  if ((rows * cols) % 2 > 0) throw invalid(`${title} needs an even number of cells, and ${rows}×${cols} is odd.`);
}
