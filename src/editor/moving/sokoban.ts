import type { TokenGrid } from '../../codecs/alphabet.js';
import { sketchOf, type SokobanClues } from '../../moves/sokoban/index.js';
import { attempt, withClues, type Draft } from '../draft.js';
import type { Editing } from '../editing.js';
import { filled } from '../sizing.js';
import { withCell, type Cell, type Size } from '../slots.js';
import type { Tool } from '../tools/tool.js';

/** What a sign becomes when a thing is put on its cell, and when it is taken off. Other signs are replaced, or stay. */
interface Thing {
  sign: string;
  put: Record<string, string>;
  taken: Record<string, string>;
}

const WALL: Thing = { sign: '#', put: {}, taken: { '#': '' } };
const BOX: Thing = { sign: '$', put: { '.': '*', '*': '*', '+': '*' }, taken: { $: '', '*': '.' } };
const KEEPER: Thing = { sign: '@', put: { '.': '+', '*': '+', '+': '+' }, taken: { '@': '', '+': '.' } };
const GOAL: Thing = {
  sign: '.',
  put: { $: '*', '*': '*', '@': '+', '+': '+' },
  taken: { '.': '', '*': '$', '+': '@' },
};

const gridOf = ({ clues }: Draft): TokenGrid => clues.grid ?? [];

function changed(draft: Draft, cells: readonly Cell[], change: (sign: string) => string): Draft {
  const before = gridOf(draft);
  const grid = cells.reduce((next, cell) => withCell(next, cell, change(next[cell[0]][cell[1]])), before);
  return String(grid) === String(before) ? draft : withClues(draft, { grid });
}

const erase: Tool['erase'] = (draft, { cell }) => changed(draft, [cell], () => '');

function stamp(name: string, { sign, put, taken }: Thing): Tool {
  return {
    name,
    help: 'Click or drag to place. Click again to remove.',
    erase,
    stroke(draft, path) {
      const cells = path.map(({ cell }) => cell);
      const removes = gridOf(draft)[cells[0][0]][cells[0][1]] in taken;
      return changed(draft, cells, (old) => (removes ? (taken[old] ?? old) : (put[old] ?? sign)));
    },
  };
}

const keeperTool: Tool = {
  name: 'Keeper',
  help: 'Click where the keeper starts.',
  erase,
  stroke(draft, path) {
    const grid = gridOf(draft).map((row) => row.map((sign) => KEEPER.taken[sign] ?? sign));
    return changed(withClues(draft, { grid }), [path[path.length - 1].cell], (old) => KEEPER.put[old] ?? KEEPER.sign);
  },
};

const isOnRim = ([rows, cols]: Size, [row, col]: Cell): boolean =>
  row === 0 || col === 0 || row === rows - 1 || col === cols - 1;

export const editing: Editing = {
  size: [8, 8],
  sides: [3, 60],
  tools: () => [stamp('Wall', WALL), stamp('Box', BOX), stamp('Goal', GOAL), keeperTool],
  resized(draft, size) {
    const grid = gridOf(draft);
    const isWalledIn = grid.every((line, row) =>
      line.every((sign, col) => sign === WALL.sign || !isOnRim([grid.length, line.length], [row, col])),
    );
    // A wall all around stays all around, so the room grows and shrinks with the board.
    const kept = isWalledIn ? grid.slice(0, -1).map((line) => line.slice(0, -1)) : grid;
    const signOf = (sign: string, cell: Cell): string => (isWalledIn && isOnRim(size, cell) ? WALL.sign : sign);
    const next = filled(size, kept, () => '').map((line, row) => line.map((sign, col) => signOf(sign, [row, col])));
    return withClues(draft, { grid: next });
  },
  rough(draft, plain) {
    const sketch = attempt(() => sketchOf(draft.clues as unknown as SokobanClues));
    return sketch instanceof Error ? plain : { ...plain, ...sketch };
  },
};
