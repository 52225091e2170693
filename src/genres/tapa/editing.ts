import { readToken, type Token } from '../../codecs/alphabet.js';
import type { Editing } from '../../editor/editing.js';
import { slotAt } from '../../editor/slots.js';
import { DIGIT_KEYS, type Tool } from '../../editor/tools/tool.js';
import { eraseClue } from '../shared/editing.js';
import { CLUES } from './clues.js';

/** Each run takes its length and a gap of the eight cells. */
const fitsRing = (clue: Token): boolean => [...clue].reduce((used, run) => used + (Number(run) || 1) + 1, 0) <= 8;

const clueTool: Tool = {
  name: 'Clue',
  help: 'Pick a cell, then type the length of each run.',
  keys: [...DIGIT_KEYS.filter(([key]) => readToken(key, CLUES)), ['?', '?']],
  erase: eraseClue,
  type(draft, { cell }, key, continues) {
    const slot = slotAt(draft, cell);
    if (!slot || !readToken(key, CLUES)) return draft;
    const longer = slot.token + key;
    return slot.put(continues && readToken(longer, CLUES) && fitsRing(longer) ? longer : key);
  },
};

export const editing: Editing = { tools: () => [clueTool] };
