import type { Token } from '../../codecs/alphabet.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { invalid } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import { columnsOf, rowsOf } from './clues.js';
import { quota, type Noun } from './quota.js';

interface LineCounts {
  constraints: Constraint[];
  /** The `?` clues. */
  drawings: Drawing[];
  /** The sum of each side that has all of its numbers. */
  totals: number[];
}

const isKnown = (clue: Token): boolean => /\d/.test(clue);

/** Numbers beside the rows and above the columns, which count the marked cells. Their role is `line`. */
export function lineCounts(board: Board, sides: Record<'top' | 'left', Token[]>, noun: Noun): LineCounts {
  const found: LineCounts = { constraints: [], drawings: [], totals: [] };
  for (const pinned of ['left', 'top'] as const) {
    const clues = sides[pinned];
    const lines = pinned === 'top' ? columnsOf(board) : rowsOf(board);
    if (clues.length !== lines.length) {
      throw invalid(`data.${pinned} has ${clues.length} clues; the grid needs ${lines.length}.`);
    }
    lines.forEach(({ region, name }, index) => {
      const text = clues[index];
      const label: Look = { type: 'label', text, at: pinned === 'top' ? [index + 0.5, -0.5] : [-0.5, index + 0.5] };
      const floor = region.filter((cell) => board.isFloor(cell));
      const drawing = { role: 'line', dims: true, region: floor, pinned, looks: [label] };
      if (isKnown(text)) found.constraints.push(quota(name, Number(text), noun, drawing));
      else if (text) found.drawings.push(drawing);
    });
    if (clues.every(isKnown)) found.totals.push(clues.reduce((total, clue) => total + Number(clue), 0));
  }
  return found;
}
