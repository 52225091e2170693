import { nameOfCell } from '../../codecs/cells.js';
import { withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { filled } from '../../editor/sizing.js';
import { hasCell, isInside, isSameCell, type Cell } from '../../editor/slots.js';
import { numberTool } from '../../editor/tools/tokens.js';
import type { Tool } from '../../editor/tools/tool.js';
import type { Sign } from './signs.js';

const signsOf = (draft: Draft): Sign[] => draft.clues.signs as Sign[];

function without(draft: Draft, isDoomed: (sign: Sign) => boolean): Draft {
  const signs = signsOf(draft);
  return signs.some(isDoomed) ? withClues(draft, { signs: signs.filter((sign) => !isDoomed(sign)) }) : draft;
}

const isBetween = (a: Cell, b: Cell) => (sign: Sign) => hasCell(sign, a) && hasCell(sign, b);

/** Draws a sign, turns one that points the other way, or takes away one that is there. */
function toggled(draft: Draft, greater: Cell, smaller: Cell): Draft {
  if (Math.abs(greater[0] - smaller[0]) + Math.abs(greater[1] - smaller[1]) !== 1) return draft;
  const old = signsOf(draft).find(isBetween(greater, smaller));
  const cleared = without(draft, (sign) => sign === old);
  if (old && isSameCell(old[0], greater)) return cleared;
  return withClues(draft, { signs: [...signsOf(cleared), [greater, smaller]] });
}

function tools(draft: Draft): Tool[] {
  const digits = numberTool(draft, 'Digit');
  const signs: Tool = {
    ...digits,
    name: 'Sign',
    help: 'Drag from the greater cell to the smaller. Drag again to remove.',
    stroke: (start, path) =>
      path.slice(1).reduce((next, { cell }, from) => toggled(next, path[from].cell, cell), start),
    erase(from, spot) {
      const erased = digits.erase(from, spot);
      return erased === from ? without(from, (sign) => hasCell(sign, spot.cell)) : erased;
    },
  };
  return [signs, digits];
}

export const editing: Editing = {
  size: [5, 5],
  sides: [2, 25],
  isSquare: true,
  countsToSide: true,
  resized(draft, size) {
    const fitted = (token: string): string => (Number(token) > size[0] ? '' : token);
    const grid = filled(size, draft.clues.grid, () => '').map((row) => row.map(fitted));
    return without(withClues(draft, { grid }), (sign) => !sign.every((cell) => isInside(size, cell)));
  },
  tools,
  removables: (draft) =>
    signsOf(draft).map((sign) => ({
      name: `the sign between ${sign.map(nameOfCell).join(' and ')}`,
      cells: sign,
      remove: (from) => without(from, isBetween(...sign)),
    })),
};
