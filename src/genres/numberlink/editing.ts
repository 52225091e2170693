import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { size: [8, 8], remnant: false };
