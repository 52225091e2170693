import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { stamps: { w: 'White stone', b: 'Black stone' } };
