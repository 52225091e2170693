import { readToken } from '../../codecs/alphabet.js';
import type { Editing } from '../../editor/editing.js';
import { sizeOf, slotAt } from '../../editor/slots.js';
import { DIGIT_KEYS, type Tool } from '../../editor/tools/tool.js';
import { changed, eraseClue } from '../shared/editing.js';

/** Places circles of one colour, and types their numbers. */
function circleTool(colour: 'w' | 'b', name: string): Tool {
  return {
    name,
    help: 'Click to place a circle, then type its number. Click again to remove.',
    keys: DIGIT_KEYS,
    stroke: (draft, [{ cell }]) =>
      changed(draft, cell, (token) => (token[0] === colour ? '' : colour + token.slice(1))),
    erase: eraseClue,
    type(draft, { cell }, key, continues) {
      const slot = slotAt(draft, cell);
      if (!slot) return draft;
      const [own, number] = [slot.token[0] ?? colour, slot.token.slice(1)];
      if (key === 'w' || key === 'b') return slot.put(key + number);
      const [rows, cols] = sizeOf(draft);
      const numbers = [...(continues ? [number + key] : []), key];
      const fitting = numbers.find(
        (typed) => Number(typed) <= rows + cols - 2 && readToken(own + typed, slot.alphabet),
      );
      return fitting ? slot.put(own + fitting) : draft;
    },
  };
}

export const editing: Editing = {
  size: [8, 8],
  tools: () => [circleTool('w', 'White circle'), circleTool('b', 'Black circle')],
};
