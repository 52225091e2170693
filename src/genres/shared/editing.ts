import type { Token } from '../../codecs/alphabet.js';
import type { Cell } from '../../codecs/cells.js';
import type { Draft } from '../../editor/draft.js';
import { slotAt } from '../../editor/slots.js';
import type { Tool } from '../../editor/tools/tool.js';

/** The clue in a cell or beside the grid. It is empty where there is none, or no place for one. */
export const tokenAt = (draft: Draft, cell: Cell): Token => slotAt(draft, cell)?.token ?? '';

/** Rewrites a clue. Where there is no place for one, the draft stays as it is. */
export function changed(draft: Draft, cell: Cell, change: (token: Token) => Token): Draft {
  const slot = slotAt(draft, cell);
  return slot?.put(change(slot.token)) ?? draft;
}

export const eraseClue: Tool['erase'] = (draft, { cell }) => changed(draft, cell, () => '');
