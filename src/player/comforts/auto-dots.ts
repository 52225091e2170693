import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { SceneState, Tint } from '../../scene/state.js';

const AUTOMATIC: Tint = { paint: 'grid' };

type Cap = Constraint & { max: number };

/** The counts that allow only so many of the main mark. */
function capsOf({ constraints }: Puzzle): Cap[] {
  return constraints.filter((constraint): constraint is Cap => {
    const { max = 0, value = 1 } = constraint as { max?: number; value?: number };
    return constraint.rule.kind === 'count' && value === 1 && max > 0 && max < constraint.region.length;
  });
}

export function hasAutoDots(puzzle: Puzzle): boolean {
  const isDotted = puzzle.pens.every((pen) => pen.type === 'paint' && pen.marks.at(-1)?.glyph === 'dot');
  return isDotted && !!puzzle.blanksAreZero && capsOf(puzzle).length > 0;
}

/** Dots the blank cells of every count that is full. They are only drawn, so they go with the mark that caused them. */
export function withAutoDots(scene: SceneState, puzzle: Puzzle): SceneState {
  const isFull = ({ region, max }: Cap): boolean => region.filter((cell) => scene.values[cell] === 1).length >= max;
  const dotted = capsOf(puzzle)
    .filter(isFull)
    .flatMap(({ region }) => region)
    .filter((cell) => scene.values[cell] === UNDECIDED);
  const values = scene.values.slice();
  const tints = new Map<Position, Tint>(scene.tints);
  for (const cell of dotted) {
    values[cell] = 0;
    tints.set(cell, AUTOMATIC);
  }
  return { ...scene, values, tints };
}
