import { where, type Removable } from '../../editor/analysis/removable.js';
import { withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { filled } from '../../editor/sizing.js';
import { writtenClues } from '../../editor/slots.js';
import { numberTool } from '../../editor/tools/tokens.js';
import type { Tool } from '../../editor/tools/tool.js';
import { changed, tokenAt } from '../shared/editing.js';

const digitOf = (token: string): string => token.replace('x', '');
const colourOf = (token: string): string => token.replace(/\d+/, '');

/** Digits and black cells are drawn apart, and neither disturbs the other. */
function tools(draft: Draft): Tool[] {
  const numbers = numberTool(draft, 'Digit');
  const type: Tool['type'] = (from, spot, key, continues) => {
    const old = tokenAt(from, spot.cell);
    if (key === 'x') return changed(from, spot.cell, () => digitOf(old) + (colourOf(old) ? '' : 'x'));
    const white = changed(from, spot.cell, digitOf);
    const typed = numbers.type?.(white, spot, key, continues) ?? white;
    return typed === white ? from : changed(typed, spot.cell, (digit) => digit + colourOf(old));
  };
  const black: Tool = {
    ...numbers,
    name: 'Black cell',
    help: 'Click or drag to blacken. Click again to whiten.',
    type,
    stroke(start, path) {
      const colour = colourOf(tokenAt(start, path[0].cell)) ? '' : 'x';
      return path.reduce((next, { cell }) => changed(next, cell, (token) => digitOf(token) + colour), start);
    },
  };
  return [black, { ...numbers, type }];
}

function removables(draft: Draft): Removable[] {
  return writtenClues(draft)
    .filter(({ token }) => digitOf(token))
    .map(({ cell, token }) => ({
      name: `the ${digitOf(token)} ${where(draft, cell)}`,
      cells: [cell],
      remove: (from) => changed(from, cell, colourOf),
    }));
}

export const editing: Editing = {
  size: [9, 9],
  sides: [2, 25],
  isSquare: true,
  countsToSide: true,
  remnant: false,
  resized(draft, size) {
    const fitted = (token: string): string => (parseInt(token) > size[0] ? colourOf(token) : token);
    return withClues(draft, { grid: filled(size, draft.clues.grid, () => '').map((row) => row.map(fitted)) });
  },
  tools,
  removables,
};
