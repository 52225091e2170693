import type { Editing } from '../../editor/editing.js';
import { sizeOf } from '../../editor/slots.js';
import { DIGIT_KEYS, type Tool } from '../../editor/tools/tool.js';
import { changed, eraseClue } from '../shared/editing.js';
import { cellOf, tokenOf } from './dots.js';

/** Picks the middle of a cell, an edge or a corner, whichever is nearest. */
function dotTool(name: string, isBlack: boolean): Tool {
  const colour = isBlack ? 'b' : '';
  return {
    name,
    help: 'Click the middle of a cell, an edge or a corner. Or type 0 for the middle, 1 right, 2 below, 3 the corner.',
    keys: DIGIT_KEYS.filter(([key]) => key < '4'),
    stroke(draft, [{ point }]) {
      const [rows, cols] = sizeOf(draft);
      const snap = (along: number, side: number): number =>
        Math.max(0, Math.min(2 * side - 2, Math.round(2 * along) - 1));
      const [x, y] = [snap(point[0], cols), snap(point[1], rows)];
      const dot = { y, x, isBlack };
      return changed(draft, cellOf(dot), (token) => (token === tokenOf(dot) ? '' : tokenOf(dot)));
    },
    type: (draft, { cell }, key) => (/^[0-3]$/.test(key) ? changed(draft, cell, () => key + colour) : draft),
    erase: eraseClue,
  };
}

export const editing: Editing = {
  size: [7, 7],
  remnant: false,
  tools: () => [dotTool('Dot', false), dotTool('Black dot', true)],
};
