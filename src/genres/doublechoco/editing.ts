import type { Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { slotAt, type Cell } from '../../editor/slots.js';
import { DIGIT_KEYS, type Tool } from '../../editor/tools/tool.js';
import { tokenAt } from '../shared/editing.js';
import { GREY, isGrey, numberIn, withNumber } from './tokens.js';

function rewritten(draft: Draft, cell: Cell, change: (token: string) => string): Draft {
  const slot = slotAt(draft, cell);
  const token = slot && change(slot.token);
  return slot && (!token || slot.alphabet.pattern.test(token)) ? slot.put(token ?? '') : draft;
}

const numberTool: Tool = {
  name: 'Number',
  help: 'Pick a cell, then type.',
  keys: [...DIGIT_KEYS, ['?', '?']],
  type: (draft, { cell }, key, continues) =>
    rewritten(draft, cell, (token) =>
      withNumber(token, continues && /^\dg?$/.test(token) ? numberIn(token) + key : key),
    ),
  erase: (draft, { cell }) => rewritten(draft, cell, (token) => (numberIn(token) ? withNumber(token, '') : '')),
};

const greyTool: Tool = {
  ...numberTool,
  name: 'Grey',
  help: 'Click or drag to make cells grey. Click again to make them white.',
  stroke(start, path) {
    const colour = isGrey(tokenAt(start, path[0].cell)) ? '' : GREY;
    return path.reduce((draft, { cell }) => rewritten(draft, cell, (token) => numberIn(token) + colour), start);
  },
};

export const editing: Editing = { size: [6, 6], remnant: false, tools: () => [greyTool, numberTool] };
