import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { hasOneCluePerRoom: true };
