import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { WALL, sketchOf, type SlidingClues } from '../../moves/sliding/index.js';
import { attempt, withClues, type Draft } from '../draft.js';
import type { Editing } from '../editing.js';
import { filled } from '../sizing.js';
import { isInside, sizeOf, withCell, type Cell } from '../slots.js';
import type { Tool } from '../tools/tool.js';

/** Without `O` and `X`, which look like the blank and the wall of Rush Hour's text. */
const LETTERS = [...'ABCDEFGHIJKLMNPQRSTUVWYZ'];

const cluesOf = ({ clues }: Draft): SlidingClues => clues as unknown as SlidingClues;

const labelAt = (grid: TokenGrid, [row, col]: Cell): string => grid[row][col];

const without = (grid: TokenGrid, label: string): TokenGrid =>
  grid.map((row) => row.map((each) => (each === label ? '' : each)));

const painted = (grid: TokenGrid, cells: readonly Cell[], label: string): TokenGrid =>
  cells.reduce((next, cell) => withCell(next, cell, label), grid);

const cellsWith = (grid: TokenGrid, label: string): Cell[] =>
  grid.flatMap((line, row) => line.flatMap((each, col): Cell[] => (each === label ? [[row, col]] : [])));

/** A piece goes as a whole, and takes its goal along. */
function cleared(draft: Draft, cell: Cell): Draft {
  const { grid, goal } = cluesOf(draft);
  const label = labelAt(grid, cell);
  if (!label) return draft;
  if (label === WALL) return withClues(draft, { grid: withCell(grid, cell, '') });
  return withClues(draft, { grid: without(grid, label), goal: without(goal, label) });
}

const erase: Tool['erase'] = (draft, { cell }) => cleared(draft, cell);

function freeLabel({ grid, freedom }: SlidingClues): string {
  const used = new Set(cellsOf(grid));
  const labels = [...(freedom === 'step' ? [] : LETTERS), ...range(used.size + 1, 1).map(String)];
  return labels.find((label) => !used.has(label)) as string;
}

const pieceTool: Tool = {
  name: 'Piece',
  help: 'Drag over the cells of a new piece. Click a piece to remove it.',
  erase,
  stroke(draft, path) {
    const cells = path.map(({ cell }) => cell);
    const emptied = cells.reduce(cleared, draft);
    if (cells.length === 1 && emptied !== draft) return emptied;
    return withClues(emptied, { grid: painted(cluesOf(emptied).grid, cells, freeLabel(cluesOf(emptied))) });
  },
};

const wallTool: Tool = {
  name: 'Wall',
  help: 'Click or drag to place. Click again to remove.',
  erase,
  stroke(draft, path) {
    const cells = path.map(({ cell }) => cell);
    const { grid } = cluesOf(draft);
    if (labelAt(grid, cells[0]) === WALL)
      return cells.filter((cell) => labelAt(grid, cell) === WALL).reduce(cleared, draft);
    const emptied = cells.reduce(cleared, draft);
    return withClues(emptied, { grid: painted(cluesOf(emptied).grid, cells, WALL) });
  },
};

const goalTool: Tool = {
  name: 'Goal',
  help: 'Drag a piece to where it must end. Click it to give it a goal where it stands, or to take its goal away.',
  erase(draft, { cell }) {
    const { goal } = cluesOf(draft);
    return labelAt(goal, cell) ? withClues(draft, { goal: without(goal, labelAt(goal, cell)) }) : draft;
  },
  stroke(draft, path) {
    const { grid, goal } = cluesOf(draft);
    const [from, to] = [path[0].cell, path[path.length - 1].cell];
    const label = labelAt(grid, from);
    if (!label || label === WALL) throw invalid('Start on the piece that is to have a goal.');
    const others = without(goal, label);
    if (path.length === 1 && cellsOf(goal).includes(label)) return withClues(draft, { goal: others });
    const cells = cellsWith(grid, label).map(([row, col]): Cell => [row + to[0] - from[0], col + to[1] - from[1]]);
    if (!cells.every((cell) => isInside(sizeOf(draft), cell))) return draft;
    const displaced = cells.map((cell) => labelAt(others, cell));
    return withClues(draft, { goal: painted(displaced.reduce(without, others), cells, label) });
  },
};

export const editing: Editing = {
  size: [6, 6],
  sides: [1, 20],
  labels: { freedom: ['How a piece moves'] },
  tools: () => [pieceTool, goalTool, wallTool],
  resized(draft, size) {
    const { grid, goal, freedom = 'lengthwise' } = cluesOf(draft);
    return withClues(draft, { grid: filled(size, grid, () => ''), goal: filled(size, goal, () => ''), freedom });
  },
  rough(draft, plain) {
    const sketch = attempt(() => sketchOf(cluesOf(draft)));
    return sketch instanceof Error ? plain : { ...plain, ...sketch, rules: plain.rules };
  },
};
