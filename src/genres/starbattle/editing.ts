import type { Editing } from '../../editor/editing.js';

export const editing: Editing = {
  size: [8, 8],
  isSquare: true,
  labels: { stars: ['Stars in each row, column and region'] },
};
