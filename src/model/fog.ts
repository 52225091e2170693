import type { Constraint } from './constraint.js';
import { KING_STEPS, type Position, type Region } from './coord.js';
import { UNDECIDED, type Values } from './marks.js';
import type { Notes } from './notes.js';
import type { Puzzle } from './puzzle.js';

/**
 * The cells still under fog. A given lifts none around it until the solver has typed it. Without an answer no digit is
 * known to be correct, so a puzzle that carries none must be solved first.
 */
export function foggedCells(puzzle: Puzzle, values: Values, answer = puzzle.solution, notes?: Notes): Set<Position> {
  const { board, fog, start } = puzzle;
  if (!fog) return new Set();
  const fogged = new Set(board.all('cells'));
  for (const cell of fog.clearAtStart) fogged.delete(cell);
  function isTypedRight(cell: Position): boolean {
    const typed = start[cell] === UNDECIDED ? values[cell] : (notes?.get(cell)?.digit?.[0] ?? UNDECIDED);
    return typed !== UNDECIDED && typed === answer?.[cell];
  }

  if (!fog.triggers) {
    for (const lamp of board.floor('cells').filter(isTypedRight)) {
      for (const lit of [lamp, ...board.neighbours(lamp, KING_STEPS)]) fogged.delete(lit);
    }
    return fogged;
  }
  // A given in plain sight cannot be typed, so it counts as it stands. One trigger may thus set off another.
  const isDone = (cell: Position): boolean => isTypedRight(cell) || (start[cell] !== UNDECIDED && !fogged.has(cell));
  for (let before = Infinity; fogged.size < before;) {
    before = fogged.size;
    for (const { cells, clears } of fog.triggers) if (cells.every(isDone)) for (const lit of clears) fogged.delete(lit);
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
