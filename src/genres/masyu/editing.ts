import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { stamps: { w: 'White pearl', b: 'Black pearl' } };
