import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { size: [7, 8], remnant: false };
