import type { Draft } from '../draft.js';
import { isInside, placeName, sizeOf, slotAt, writtenClues, type Cell } from '../slots.js';

/** Something to point the setter to. */
export interface Mention {
  /** "the 3 at r2c4". */
  name: string;
  cells: readonly Cell[];
}

/** A clue that can be taken away, leaving a puzzle. Walls, holes and rooms cannot. */
export interface Removable extends Mention {
  remove(draft: Draft): Draft;
}

/** "at r2c4", "above column 3". */
export const where = (draft: Draft, cell: Cell): string => placeName(sizeOf(draft), cell).replace(/^(?=r\d)/, 'at ');

function tokens(draft: Draft): Removable[] {
  const size = sizeOf(draft);
  const { remnant: inGrid = '', stamps = {}, suffixes = {} } = draft.editing;
  return writtenClues(draft).flatMap(({ cell, token }) => {
    const remnant = isInside(size, cell) ? inGrid : '';
    if (remnant === false || token === remnant || token === '_' || token === '?') return [];
    const shown = stamps[token]?.toLowerCase() ?? token.replace(/\D$/, (suffix) => suffixes[suffix] ?? suffix);
    return {
      name: `the ${shown} ${where(draft, cell)}`,
      cells: [cell],
      remove: (from: Draft) => slotAt(from, cell)?.put(remnant) ?? from,
    };
  });
}

export function removablesOf(draft: Draft): Removable[] {
  return [...tokens(draft), ...(draft.editing.removables?.(draft) ?? [])];
}
