import type { Token } from '../codecs/alphabet.js';
import type { Board } from '../model/board.js';
import { DIRECTIONS, type Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';

/** How many unshaded cells a cell sees along its row and column, itself included. */
export function cellsInSight(board: Board, answer: Values, cell: Position): Token {
  const lengths = DIRECTIONS.map((step) => [...board.ray(cell, step).map((seen) => answer[seen]), 1].indexOf(1));
  return String(lengths.reduce((sum, length) => sum + length, 1));
}
