import { readToken, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { filled } from '../../editor/sizing.js';
import { isInside, withCell, writtenClues, type Cell, type Size } from '../../editor/slots.js';
import type { Spot, Tool } from '../../editor/tools/tool.js';
import { Board } from '../../model/board.js';
import { MAX_SIDE } from '../../model/limits.js';
import { say } from '../../model/phrase.js';
import { clamp } from '../../scene/extent.js';
import { CLUES } from './index.js';

const gridOf = ({ clues }: Draft): TokenGrid => clues.grid ?? [[]];

const sizeOf = (draft: Draft): Size => [
  Math.max(1, gridOf(draft).length - 1),
  Math.max(1, gridOf(draft)[0].length - 1),
];

/** The nearest corner. The keyboard's cursor is in the middle of a cell, which stands for its top left corner. */
function cornerAt(draft: Draft, { point: [x, y] }: Spot): Cell {
  const [rows, cols] = sizeOf(draft);
  return [clamp(Math.ceil(y - 0.5), 0, rows), clamp(Math.ceil(x - 0.5), 0, cols)];
}

function cornerName(draft: Draft, corner: Cell): string {
  const board = new Board(...sizeOf(draft));
  return say(board.name(board.position('corners', ...corner)));
}

function cellsAround(draft: Draft, [row, col]: Cell): Cell[] {
  const cells = [0, 1].flatMap((up) => [0, 1].map((left): Cell => [row - up, col - left]));
  return cells.filter((cell) => isInside(sizeOf(draft), cell));
}

function put(draft: Draft, corner: Cell, token: Token): Draft {
  const grid = gridOf(draft);
  const old = grid[corner[0]]?.[corner[1]] ?? token;
  return old === token ? draft : withClues(draft, { grid: withCell(grid, corner, token) });
}

const cornerTool: Tool = {
  name: 'Number',
  help: 'Pick a corner, then type. The keyboard’s cursor stands for the top left corner of its cell.',
  sides: ['bottom', 'right'],
  keys: [...'01234?'].map((key) => [key, key]),
  picked(draft, at) {
    const corner = cornerAt(draft, at);
    const speech = `${cornerName(draft, corner)}: ${gridOf(draft)[corner[0]]?.[corner[1]] || 'empty'}`;
    return { cells: cellsAround(draft, corner), speech };
  },
  erase: (draft, at) => put(draft, cornerAt(draft, at), ''),
  type(draft, at, key) {
    const token = readToken(key, CLUES);
    return token ? put(draft, cornerAt(draft, at), token) : draft;
  },
};

export const editing: Editing = {
  size: [8, 8],
  sides: [1, MAX_SIDE - 1],
  remnant: false,
  sizeOf,
  resized: (draft, [rows, cols]) =>
    withClues(draft, { grid: filled([rows + 1, cols + 1], draft.clues.grid, () => '') }),
  tools: () => [cornerTool],
  removables: (draft) =>
    writtenClues(draft)
      .filter(({ token }) => token !== '?')
      .map(({ cell: corner, token }) => ({
        name: `the ${token} at ${cornerName(draft, corner)}`,
        cells: cellsAround(draft, corner),
        remove: (from) => put(from, corner, ''),
      })),
};
