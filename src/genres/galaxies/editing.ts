import type { Editing } from '../../editor/editing.js';
import { sizeOf, slotAt } from '../../editor/slots.js';
import type { Tool } from '../../editor/tools/tool.js';
import { DIGIT_KEYS } from '../../editor/tools/tool.js';

/** Picks the middle of a cell, an edge or a corner, whichever is nearest. */
function dotTool(name: string, colour: '' | 'b'): Tool {
  return {
    name,
    help: 'Click the middle of a cell, an edge or a corner. Or type 0 for the middle, 1 right, 2 below, 3 the corner.',
    keys: DIGIT_KEYS.filter(([key]) => key < '4'),
    stroke(draft, [{ point }]) {
      const [rows, cols] = sizeOf(draft);
      const snap = (along: number, side: number): number =>
        Math.max(0, Math.min(2 * side - 2, Math.round(2 * along) - 1));
      const [x, y] = [snap(point[0], cols), snap(point[1], rows)];
      const token = `${2 * (y & 1) + (x & 1)}${colour}`;
      const slot = slotAt(draft, [y >> 1, x >> 1]);
      return slot?.put(slot.token === token ? '' : token) ?? draft;
    },
    type: (draft, { cell }, key) => (/^[0-3]$/.test(key) && slotAt(draft, cell)?.put(key + colour)) || draft,
    erase: (draft, { cell }) => slotAt(draft, cell)?.put('') ?? draft,
  };
}

export const editing: Editing = {
  size: [7, 7],
  remnant: false,
  tools: () => [dotTool('Dot', ''), dotTool('Black dot', 'b')],
};
