import type { Editing } from '../../editor/editing.js';

export const editing: Editing = { labels: { mines: ['Mines in all, if told'] } };
