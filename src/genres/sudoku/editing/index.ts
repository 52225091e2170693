import { where, type Removable } from '../../../editor/analysis/removable.js';
import { compile, withClues, type Draft } from '../../../editor/draft.js';
import type { Editing } from '../../../editor/editing.js';
import { sizeOf } from '../../../editor/slots.js';
import { growRoomTool } from '../../../editor/tools/rooms.js';
import { numberTool, stampTools } from '../../../editor/tools/tokens.js';
import type { Tool } from '../../../editor/tools/tool.js';
import { PuzzleError } from '../../../model/errors.js';
import { say } from '../../../model/phrase.js';
import type { Puzzle } from '../../../model/puzzle.js';
import type { SudokuClues } from '../data.js';
import { VARIANTS } from '../variants/index.js';
import { REGIONS, cluesOf, resized } from './layout.js';
import { controls } from './panel.js';
import { inStepWithDrawings } from './read-clues.js';
import { cellsOfClue, constraintsOf } from './strokes.js';
import { CONSTRAINT_TOOLS, fogTool } from './tools.js';

function tools(draft: Draft): Tool[] {
  const { rooms, grids } = cluesOf(draft);
  const [rows, cols] = sizeOf(draft);
  const hasRegions = rooms || (!grids && rows === cols);
  const rarer = [...(hasRegions ? [growRoomTool('Jigsaw regions', REGIONS)] : []), ...stampTools(draft), fogTool];
  return [numberTool(draft, 'Given'), ...CONSTRAINT_TOOLS, ...rarer.map((tool) => ({ ...tool, group: fogTool.group }))];
}

function reviewed(draft: Draft, before: Puzzle | undefined): Draft {
  const { solution, otherRules, pinnedId } = cluesOf(draft);
  // An answer that the rules lead to would go stale.
  const isDerived = !otherRules && !before?.hasUnknownRules;
  const fresh = withClues(draft, {
    ...(before && inStepWithDrawings(cluesOf(draft), before.clues as SudokuClues)),
    ...(solution && isDerived && { solution: undefined }),
    ...(pinnedId && { pinnedId: undefined }),
  });
  // Every sound Sudoku can be reached by way of sound ones, and an unsound one could not be drawn.
  const compiled = before && compile(fresh);
  if (compiled instanceof PuzzleError) throw compiled;
  return fresh;
}

function removables(draft: Draft): Removable[] {
  return constraintsOf(draft.clues).map((clue) => ({
    name: `the ${say(VARIANTS[clue.type].title)}${clue.cells ? ` ${where(draft, clue.cells[0])}` : ''}`,
    cells: cellsOfClue(clue),
    remove: (from) => withClues(from, { constraints: constraintsOf(from.clues).filter((other) => other !== clue) }),
  }));
}

export const editing: Editing = {
  isFirst: true,
  size: [9, 9],
  sides: [4, 25],
  isSquare: true,
  countsToSide: true,
  stamps: { _: 'Hole' },
  labels: {
    value: ['Number'],
    label: ['Text in its place'],
    digits: ['Digits', '1 9'],
    pill: ['Cells of the pill', 'r1c1 r1c2'],
    copy: ['Cells of the twin'],
    repeats: ['Digits may repeat'],
    groups: ['Groups of digits', '1 4 7, 2 5 8, 3 6 9'],
    smaller: ['Turned round'],
    wholeBoxes: ['All visits to a box count as one'],
    hidden: ['Not drawn'],
    box: ['Box height and width', '3 3'],
    grids: ['Corners of overlapping grids', 'r1c1 r7c7'],
    size: ['Size of each grid', '9'],
    drawnOnly: ['Drawn, but not checked', 'boxes cage'],
    otherRules: ['Has rules that only its text states'],
  },
  hasFixedSize: (draft) => !!cluesOf(draft).grids,
  resized,
  numberRange(draft) {
    const { digits, grids, size = 9 } = cluesOf(draft);
    return digits ?? [1, grids ? size : sizeOf(draft)[0]];
  },
  tools,
  controls,
  reviewed,
  removables,
};
