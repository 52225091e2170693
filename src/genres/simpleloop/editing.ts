import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { stamps: { x: 'Black cell' }, remnant: false };
