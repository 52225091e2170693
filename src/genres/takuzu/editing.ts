import type { Editing } from '../../editor/editing.js';

export const editing: Editing = {
  size: [8, 8],
  sides: [2, 200],
  hasEvenSides: true,
  stamps: { 0: 'Zero', 1: 'One' },
  labels: { distinctLines: ['No two rows or columns are alike'] },
};
