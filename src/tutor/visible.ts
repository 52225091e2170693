import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { foggedCells, isHiddenByFog } from '../model/fog.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';

export interface VisiblePart {
  /** The puzzle without the clues that fog covers, even in part, and without what was derived from any clues. */
  seen: Puzzle;
  /** The solver's own marks, and the givens that are clear of fog. */
  marks: Values;
  fogged: ReadonlySet<Position>;
}

export function visiblePart(puzzle: Puzzle, values: Values, answer?: Values): VisiblePart {
  const fogged = foggedCells(puzzle, values, answer);
  const isVisible = (constraint: Constraint): boolean => !isHiddenByFog(constraint, fogged);
  const marks = values.slice();
  if (puzzle.fog) {
    puzzle.start.forEach((given, at) => {
      if (given !== UNDECIDED) marks[at] = fogged.has(at) ? UNDECIDED : given;
    });
  }
  const seen =
    fogged.size > 0 ? { ...puzzle, constraints: puzzle.constraints.filter(isVisible), implied: undefined } : puzzle;
  return { seen, marks, fogged };
}
