import { readToken } from '../../codecs/alphabet.js';
import { withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { filled } from '../../editor/sizing.js';
import { slotAt, writtenClues, type Slot } from '../../editor/slots.js';
import { stampTools } from '../../editor/tools/tokens.js';
import { DIGIT_KEYS, middleOf, type Tool } from '../../editor/tools/tool.js';
import { Board } from '../../model/board.js';
import type { Look } from '../../model/look.js';
import type { Puzzle } from '../../model/puzzle.js';
import { totalsOf } from './codecs.js';

/** One of the two totals of a block: 0 is down, and 1 across. */
function totalTool(name: string, half: 0 | 1): Tool {
  const put = (slot: Slot, total: number): Draft | undefined => {
    const token = readToken(totalsOf(slot.token).with(half, total).join(), slot.alphabet);
    return token ? slot.put(token) : undefined;
  };
  return {
    name,
    help: `Pick the block ${half ? 'left of' : 'above'} a run, then type its total.`,
    keys: DIGIT_KEYS,
    erase(draft, { cell }) {
      const slot = slotAt(draft, cell);
      return (slot?.token && put(slot, 0)) || draft;
    },
    type(draft, { cell }, key, continues) {
      const slot = slotAt(draft, cell);
      if (!slot || !/\d/.test(key)) return draft;
      const longer = continues ? put(slot, totalsOf(slot.token)[half] * 10 + Number(key)) : undefined;
      return longer ?? put(slot, Number(key)) ?? draft;
    },
  };
}

/** The blocks, with their totals as they are written. */
function rough(draft: Draft, plain: Puzzle): Puzzle {
  const board = new Board(plain.rows, plain.cols);
  const looks: Look[] = [];
  for (const { cell, token } of writtenClues(draft)) {
    board.setMaterial(board.cell(...cell), 'wall');
    if (token === 'x') continue;
    const text = token.replace(',', '\\');
    looks.push({ type: 'label', text, at: middleOf(cell).point, size: 0.45, maxWidth: 0.85, colour: 'on-wall' });
  }
  return { ...plain, board, drawings: [{ region: [], looks }] };
}

export const editing: Editing = {
  size: [7, 7],
  stamps: { x: 'Block' },
  remnant: false,
  // The first row and column hold the totals.
  resized: (draft, size) =>
    withClues(draft, { grid: filled(size, draft.clues.grid, (cell) => (cell.includes(0) ? 'x' : '')) }),
  tools: (draft) => [...stampTools(draft), totalTool('Across total', 1), totalTool('Down total', 0)],
  rough,
};
