import type { Editing } from '../../editor/editing.js';
import type { Clues } from './data.js';

export const editing: Editing = {
  isImportOnly: true,
  sizeOf({ clues }) {
    const { grid } = clues as Clues;
    return [grid.length, grid[0].length];
  },
};
