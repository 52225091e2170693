import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { stamps: { x: 'Wall', _: 'Hole' }, remnant: 'x' };
