import { invalid } from '../../model/errors.js';
import { UNDECIDED } from '../../model/marks.js';
import type { Note } from '../../model/notes.js';
import { digitRange, type Json, type Puzzle } from '../../model/puzzle.js';
import { isTally, withList, type Change } from './change.js';
import { PROGRESS_VERSION, refuseNewerProgress, type Saved, type Tally } from './undoable.js';

export const COLOUR_COUNT = 9;
export const PEN_STROKES = ['along', 'across', 'cross'] as const;

/** Its state is what differs from the puzzle's start. */
export interface Progress extends Saved<Change, Change[]> {
  /** The board that it was made on, where a puzzle has more than one. */
  frame?: Json;
  /** For each open trial, the outermost first, how many of the last undo steps belong to it. */
  trials?: number[];
}

function damaged(part: string): never {
  throw invalid(`The progress in this saved game is damaged: it has ${part}.`);
}

function readList(json: unknown): unknown[] {
  return Array.isArray(json) ? json : damaged('a list missing');
}

function readFields(json: unknown): Record<string, unknown> {
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  return isObject ? (json as Record<string, unknown>) : damaged('an object missing');
}

function readNumber(json: unknown, lowest = 0, highest = Number.MAX_SAFE_INTEGER): number {
  const fits = typeof json === 'number' && Number.isInteger(json) && json >= lowest && json <= highest;
  return fits ? json : damaged('a number that does not fit this puzzle');
}

function readTally(json: unknown): Tally {
  const { elapsed, moves, hints, solved } = readFields(json);
  return { elapsed: readNumber(elapsed), moves: readNumber(moves), hints: readNumber(hints), solved: solved === true };
}

function readNote(puzzle: Puzzle, at: number, json: unknown): Note {
  const fields = readFields(json);
  const layer = puzzle.board.layerOf(at);
  if (layer === 'corners') damaged('a note on a corner');
  if (layer !== 'cells') {
    const strokes = readList(fields.pen ?? []);
    const pen = PEN_STROKES.filter((stroke) => strokes.includes(stroke));
    return withList({}, 'pen', pen);
  }
  const digits = puzzle.isReread ? [0, Infinity] : digitRange(puzzle, at);
  let note: Note = {};
  for (const kind of ['corner', 'centre', 'colours', 'digit'] as const) {
    const [lowest, highest] = kind === 'colours' ? [1, COLOUR_COUNT] : digits;
    const numbers = readList(fields[kind] ?? []).map((item) => readNumber(item, lowest, highest));
    const sorted = [...new Set(numbers)].sort((a, b) => a - b);
    note = withList(note, kind, sorted);
  }
  return note;
}

function readChange(puzzle: Puzzle, json: unknown): Change {
  const { board, start } = puzzle;
  const [slot, content] = readList(json);
  if (slot === null) return [null, readTally(content)];
  if (typeof slot === 'string') return [slot, content === true];
  const at = readNumber(slot, 0, board.size - 1);
  if (typeof content !== 'number') return [at, readNote(puzzle, at, content)];
  if (start[at] !== UNDECIDED) damaged('a mark where none can be made');
  return [at, content === UNDECIDED ? content : readNumber(content, board.lowest[at], board.highest[at])];
}

/** Rebuilds progress from JSON that anyone may have written, or throws a `PuzzleError`. */
export function readProgress(puzzle: Puzzle, json: unknown): Progress {
  const { version, state, undo = [], redo = [], trials } = readFields(puzzle.portable?.convert(json) ?? json);
  refuseNewerProgress(readNumber(version, 1));
  const readStep = (step: unknown): Change[] => readList(step).map((change) => readChange(puzzle, change));
  return {
    version: PROGRESS_VERSION,
    ...readTally(json),
    state: readStep(state).filter((change) => !isTally(change)),
    undo: readList(undo).map(readStep),
    redo: readList(redo).map(readStep),
    ...(trials !== undefined && {
      trials: readList(trials)
        .map((steps) => readNumber(steps))
        .sort((a, b) => b - a),
    }),
  };
}
