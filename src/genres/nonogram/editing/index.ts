import { withClues, type Draft } from '../../../editor/draft.js';
import type { Editing, Painting } from '../../../editor/editing.js';
import { filled } from '../../../editor/sizing.js';
import type { Size } from '../../../editor/slots.js';
import { range } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Look } from '../../../model/look.js';
import type { Puzzle } from '../../../model/puzzle.js';
import type { NonogramClues } from '../clues.js';
import { Mender } from '../picture/mending.js';
import { coloursOf, paintTools, withPicture } from './painting.js';
import { palette } from './palette.js';
import { tracer } from './tracer.js';

const cluesOf = (draft: Draft): NonogramClues => draft.clues as NonogramClues;

function resized(draft: Draft, size: Size): Draft {
  const runs = cluesOf(draft);
  if (draft.picture || !runs.top) {
    const picture = filled(size, draft.picture, () => 0);
    return withPicture(draft, picture);
  }
  const [left, top] = [runs.left, runs.top].map((lines, axis) => range(size[axis]).map((index) => lines[index] ?? []));
  return withClues(draft, { left, top });
}

function staged(puzzle: Puzzle): Puzzle {
  const { rows, cols, start, constraints, drawings = [] } = puzzle;
  // Room for some runs, so that the board seldom shifts while a picture is painted.
  const depth = Math.min(4, Math.max(rows, cols) / 4);
  const spacer: Look = { type: 'dot', at: [-depth, -depth], width: 0.01, fill: 'paper', plane: 'under' };
  // The picture is on the board, which would dim all of its runs as finished.
  const undimmed = (line: Constraint): Constraint => ({
    ...line,
    looks: line.liveLooks?.(start) ?? line.looks,
    liveLooks: undefined,
  });
  return {
    ...puzzle,
    constraints: constraints.map(undimmed),
    drawings: [...drawings, { region: [], looks: [spacer] }],
  };
}

const painting: Painting = {
  withPicture,
  *mended(draft, picture) {
    return (yield* new Mender({ picture, colours: coloursOf(draft) }).mend(['unique', 'line-logic'])).picture;
  },
  *remark(draft, picture) {
    const solvability = yield* new Mender({ picture, colours: coloursOf(draft) }).judge();
    return solvability === 'line-logic' ? 'Line logic alone solves it.' : 'It takes more than line logic to solve.';
  },
};

export const editing: Editing = {
  size: [15, 15],
  sizeOf: (draft) => [cluesOf(draft).left.length, cluesOf(draft).top.length],
  resized,
  tools: paintTools,
  controls: (bench) => ({ pad: palette(bench) }),
  staged,
  painting,
  tracer,
};
