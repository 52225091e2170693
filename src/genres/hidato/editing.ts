import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { size: [7, 7], sides: [2, 20], stamps: { x: 'Blocked cell' } };
