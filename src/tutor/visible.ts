import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import type { Puzzle } from '../model/puzzle.js';
import { distinct } from '../rules/distinct.js';

/** The puzzle without the clues that fog covers, even in part, and without what was derived from any clues. */
export function visiblePart(puzzle: Puzzle, fogged: ReadonlySet<Position>): Puzzle {
  if (fogged.size === 0) return puzzle;
  const isVisible = (constraint: Constraint): boolean => {
    const { region, about = -1, looks = [] } = constraint;
    if (distinct.made(constraint) && region.length === puzzle.rows && looks.every(({ type }) => type === 'border'))
      return true;
    return ![...region, about].some((position) => fogged.has(position));
  };
  return { ...puzzle, constraints: puzzle.constraints.filter(isVisible), implied: undefined };
}
