import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { stamps: { x: 'Block' }, suffixes: { n: '↑', e: '→', s: '↓', w: '←' }, remnant: 'x' };
