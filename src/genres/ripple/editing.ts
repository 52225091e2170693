import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { size: [6, 6], hasLooseCells: true };
