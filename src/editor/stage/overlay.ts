import { cellsOf } from '../../codecs/alphabet.js';
import type { Position } from '../../model/coord.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Highlight, SceneState } from '../../scene/state.js';
import type { Hand } from '../hand.js';
import type { Cell } from '../slots.js';
import type { Workshop } from '../workshop.js';

/** What of the analysis is drawn on the board. */
export type Showing = 'findings' | 'first' | 'second' | 'nothing';

export interface Overlay {
  state: SceneState;
  /** What the painter has no highlight for: spare clues, and places outside the board. */
  markers: { kind: Highlight | 'spare'; cell: Cell }[];
}

function pickedCells({ draft }: Workshop, { tool, cursor, path }: Hand): readonly Cell[] {
  const picked = tool?.picked?.(draft, cursor);
  if (picked) return picked.cells;
  return tool?.stroke && !draft.picture ? path.slice(-1) : [];
}

export function overlayOf(workshop: Workshop, hand: Hand, { board, start }: Puzzle, showing: Showing): Overlay {
  const { picture } = workshop.draft;
  const analysis = showing === 'nothing' ? undefined : workshop.analysis;
  const { solutions: [first, second] = [], forced, clash = [], spare = [], differing = [] } = analysis ?? {};

  let values = forced;
  if (showing === 'first') values = first;
  else if (showing === 'second') values = second ?? first;
  if (picture && (showing === 'findings' || !values)) {
    values = start.slice();
    cellsOf(picture).forEach((value, cell) => value && values?.fill(value, cell, cell + 1));
  }

  const cells: Partial<Record<Highlight, readonly Cell[]>> = {
    conflict: clash.flatMap((clue) => clue.cells),
    seen: pickedCells(workshop, hand),
    cursor: hand.tool ? [hand.cursor.cell] : [],
  };
  const highlights: Partial<Record<Highlight, Set<Position>>> = { cause: new Set(differing) };
  const spareCells = showing === 'findings' ? spare.flatMap((clue) => clue.cells.slice(0, 1)) : [];
  const markers: Overlay['markers'] = spareCells.map((cell) => ({ kind: 'spare', cell }));
  for (const [kind, list] of Object.entries(cells) as [Highlight, Cell[]][]) {
    const inside = (highlights[kind] = new Set<Position>());
    for (const cell of list) {
      if (board.contains(...cell)) inside.add(board.cell(...cell));
      else markers.push({ kind, cell });
    }
  }
  return { state: { values: values ?? start, highlights }, markers };
}
