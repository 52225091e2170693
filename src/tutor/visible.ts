import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { foggedCells } from '../model/fog.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { distinct } from '../rules/distinct.js';

export interface VisiblePart {
  /** The puzzle without the clues that fog covers, even in part, and without what was derived from any clues. */
  seen: Puzzle;
  /** The solver's own marks, and the givens that are clear of fog. */
  marks: Values;
  fogged: ReadonlySet<Position>;
}

export function visiblePart(puzzle: Puzzle, values: Values): VisiblePart {
  const { start } = puzzle;
  if (!puzzle.fog) return { seen: puzzle, marks: values.slice(), fogged: new Set() };
  const fogged = foggedCells(puzzle, values);
  const isVisible = (constraint: Constraint): boolean => {
    const { region, about = -1, looks = [] } = constraint;
    const isHouse = distinct.made(constraint) && region.length === puzzle.board.highest[region[0]];
    return (
      (isHouse && looks.every(({ type }) => type === 'border')) || ![...region, about].some((at) => fogged.has(at))
    );
  };
  return {
    seen:
      fogged.size > 0 ? { ...puzzle, constraints: puzzle.constraints.filter(isVisible), implied: undefined } : puzzle,
    marks: values.map((value, at) => (start[at] === UNDECIDED ? value : fogged.has(at) ? UNDECIDED : start[at])),
    fogged,
  };
}
