import { DIRECTIONS, type Position, type Offset } from './coord.js';
import type { Values } from './marks.js';
import type { Puzzle } from './puzzle.js';

const AROUND: readonly Offset[] = [...DIRECTIONS, [0, 0], [-1, -1], [-1, 1], [1, -1], [1, 1]];

/** The cells still under fog. A given lifts none, and without an answer no digit is known to be correct. */
export function foggedCells({ board, fog, solution, start }: Puzzle, values: Values): Set<Position> {
  if (!fog) return new Set();
  const fogged = new Set(board.all('cells'));
  for (const cell of fog.clearAtStart) fogged.delete(cell);
  for (const cell of board.floor('cells')) {
    if (values[cell] === start[cell] || values[cell] !== solution?.[cell]) continue;
    for (const lit of board.neighbours(cell, AROUND)) fogged.delete(lit);
  }
  return fogged;
}
