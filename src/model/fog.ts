import type { Constraint } from './constraint.js';
import { DIRECTIONS, type Position, type Offset, type Region } from './coord.js';
import { UNDECIDED, type Values } from './marks.js';
import type { Notes } from './notes.js';
import type { Puzzle } from './puzzle.js';

const AROUND: readonly Offset[] = [...DIRECTIONS, [0, 0], [-1, -1], [-1, 1], [1, -1], [1, 1]];

/**
 * The cells still under fog. A given lifts none until the solver has typed it. Without an answer no digit is known to be correct, so a puzzle that
 * carries none must be solved first.
 */
export function foggedCells(puzzle: Puzzle, values: Values, answer = puzzle.solution, notes?: Notes): Set<Position> {
  const { board, fog, start } = puzzle;
  if (!fog) return new Set();
  const fogged = new Set(board.all('cells'));
  for (const cell of fog.clearAtStart) fogged.delete(cell);
  for (const cell of board.floor('cells')) {
    const typed = start[cell] === UNDECIDED ? values[cell] : (notes?.get(cell)?.digit?.[0] ?? UNDECIDED);
    if (typed === UNDECIDED || typed !== answer?.[cell]) continue;
    for (const lit of board.neighbours(cell, AROUND)) fogged.delete(lit);
  }
  return fogged;
}

export interface FogBound {
  /** The cells that must be clear before the solver can know of the constraint. A row needs none. */
  clueCells?: Region;
}

/** Whether to keep quiet about a constraint, as its conflicts, its name or its reach would tell what the fog hides. */
export function isHiddenByFog({ clueCells, region }: Constraint & FogBound, fogged: ReadonlySet<Position>): boolean {
  // A constraint on a single cell, such as a given, is drawn in that cell.
  return (clueCells ?? (region.length === 1 ? region : [])).some((position) => fogged.has(position));
}
