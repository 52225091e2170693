import type { LogicClues } from '../../genres/logic/data.js';
import { logic } from '../../genres/logic/index.js';

import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import { say } from '../../model/phrase.js';
import { cluesAs, withClues, type Draft } from '../draft.js';
import { isInside, placeName, sizeOf, slotAt, writtenClues, type Cell } from '../slots.js';
import { cellsOfClue, constraintsOf } from '../tools/constraint-strokes.js';
import { traitsOf } from '../traits.js';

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
const where = (draft: Draft, cell: Cell): string => placeName(sizeOf(draft), cell).replace(/^(?=r\d)/, 'at ');

function tokens(draft: Draft): Removable[] {
  const size = sizeOf(draft);
  const { remnant: inGrid = '', stamps = {}, suffixes = {} } = traitsOf(draft.genre);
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

function sudokuConstraints(draft: Draft): Removable[] {
  return constraintsOf(draft.clues).map((clue) => ({
    name: `the ${say(VARIANTS[clue.type].title)}${clue.cells ? ` ${where(draft, clue.cells[0])}` : ''}`,
    cells: cellsOfClue(clue),
    remove: (from) => withClues(from, { constraints: constraintsOf(from.clues).filter((other) => other !== clue) }),
  }));
}

function sentences(draft: Draft): Removable[] {
  return (cluesAs(logic, draft)?.clues ?? []).map((clue, index) => ({
    name: `clue ${index + 1}`,
    cells: [],
    remove: (from) => withClues(from, { clues: (from.clues as LogicClues).clues.filter((other) => other !== clue) }),
  }));
}

export function removablesOf(draft: Draft): Removable[] {
  return [...tokens(draft), ...sudokuConstraints(draft), ...sentences(draft)];
}
