import type { Editing } from '../../editor/editing.js';

export const editing: Editing = {
  size: [6, 6],
  sides: [2, 25],
  isSquare: true,
  suffixes: { '+': '+', '-': '−', '*': '×', '/': '÷' },
  hasLooseCells: true,
  hasOneCluePerRoom: true,
};
