import { isObject } from '../../codecs/fields.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { Design } from '../../model/puzzle.js';
import type { Layout } from './layout.js';

type Note = Record<string, unknown>;

/** A stored digit or note. The player checks it afterwards. */
type Change = [cell: Position, content: number | Note];

/** What each cell holds at one moment of a game. */
type Contents = Map<Position, { digit?: number; note?: Note }>;

const isChange = (json: unknown): json is Change =>
  Array.isArray(json) && typeof json[0] === 'number' && (typeof json[1] === 'number' || isObject(json[1]));

/**
 * For a link that an earlier release read with other digits or cells. A stored digit that its cell no longer takes,
 * such as a 7 in a 4×4 or any in what is now the margin, lives on as a centre mark.
 */
export function keepingOldDigits({ digits }: Layout, start: Values): NonNullable<Design['portable']> {
  const isOpen = (cell: Position): boolean => start[cell] === UNDECIDED;
  const takes = (cell: Position, digit: number): boolean =>
    isOpen(cell) && (digit === UNDECIDED || digits.includes(digit));
  const isMisfit = ([cell, content]: Change): boolean => typeof content === 'number' && !takes(cell, content);

  function changesFor(cell: Position, contents: Contents): Change[] {
    const { digit = UNDECIDED, note = {} } = contents.get(cell) ?? {};
    const isPencilled = digit !== UNDECIDED && !takes(cell, digit);
    const noting: Change = [cell, isPencilled ? { ...note, centre: [note.centre ?? [], digit].flat() } : note];
    return isOpen(cell) ? [[cell, isPencilled ? UNDECIDED : digit], noting] : [noting];
  }

  function convert(progress: unknown): unknown {
    if (!isObject(progress)) return progress;
    const { state, undo = [], redo = [] } = progress;
    if (!Array.isArray(undo) || !Array.isArray(redo)) return progress;
    const changes = [state, ...undo, ...redo].flat().filter(isChange);
    const affected = new Set(changes.filter(isMisfit).map(([cell]) => cell));
    const isAffected = (change: unknown): change is Change => isChange(change) && affected.has(change[0]);

    /** Digit and note now share a slot, so a step that changes one must know the other. It moves `contents` on. */
    function convertStep(step: unknown, contents: Contents): unknown {
      if (!Array.isArray(step)) return step;
      const own = step.filter(isAffected);
      for (const [cell, content] of own) {
        contents.set(cell, { ...contents.get(cell), [isObject(content) ? 'note' : 'digit']: content });
      }
      const cells = [...new Set(own.map(([cell]) => cell))];
      return [...step.filter((change) => !isAffected(change)), ...cells.flatMap((cell) => changesFor(cell, contents))];
    }

    function convertHistory(steps: unknown[], contents: Contents): unknown[] {
      return steps
        .toReversed()
        .map((step) => convertStep(step, contents))
        .reverse();
    }

    const present: Contents = new Map();
    return {
      ...progress,
      state: convertStep(state, present),
      undo: convertHistory(undo, new Map(present)),
      redo: convertHistory(redo, new Map(present)),
    };
  }

  return { frame: undefined, convert };
}
