import type { SudokuClues } from '../data.js';
import type { Clue } from '../variants/variant.js';

/** All of a clue that its drawing shows. */
function shownOf({ type, cells, value, label, digits, pill, copy, direction, smaller, readFrom }: Clue): string {
  return JSON.stringify([type, cells, value, label, digits, pill, copy, direction, smaller, readFrom]);
}

/**
 * Keeps the clues that were read from drawings in step with them. When such a clue is changed or removed, its drawing
 * goes. One that is left without its drawing has its own looks again.
 */
export function inStepWithDrawings(clues: SudokuClues, before: SudokuClues): Partial<SudokuClues> {
  const read = before.constraints?.filter(({ readFrom }) => readFrom) ?? [];
  if (read.length === 0) return {};
  const [old, present] = [before, clues].map(({ drawings = [] }) => drawings.map((drawn) => JSON.stringify(drawn)));
  const drawingsOf = ({ readFrom = [] }: Clue): string[] => readFrom.map((index) => old[index]);
  const unchanged = new Set(read.map(shownOf));
  const isIntact = (clue: Clue): boolean =>
    unchanged.has(shownOf(clue)) && drawingsOf(clue).every((drawn) => present.includes(drawn));

  const needed = new Set(clues.constraints?.filter(isIntact).flatMap(drawingsOf));
  const stale = new Set(read.flatMap(drawingsOf).filter((drawn) => !needed.has(drawn)));
  const kept = present.filter((drawn) => !stale.has(drawn));
  return {
    drawings: clues.drawings?.filter((_, index) => !stale.has(present[index])),
    constraints: clues.constraints?.map((clue) => {
      const readFrom = isIntact(clue) ? drawingsOf(clue).map((drawn) => kept.indexOf(drawn)) : undefined;
      return clue.readFrom ? { ...clue, readFrom } : clue;
    }),
  };
}
