import type { TokenGrid } from '../codecs/alphabet.js';
import type { Field } from '../codecs/fields.js';
import type { RoomGrid } from '../codecs/rooms.js';
import { WHOLE_LIBRARY } from '../formats/whole-library.js';
import { readNative } from '../formats/native.js';
import type { Genre } from '../genres/genre.js';
import { PuzzleError } from '../model/errors.js';
import type { Json, Meta, Puzzle } from '../model/puzzle.js';
import type { Editing, Picture } from './editing.js';

/** A genre's clues, of which the usual fields are known by name. */
export interface Clues {
  grid?: TokenGrid;
  rooms?: RoomGrid;
  [field: string]: unknown;
}

/** A genre, with what the editor knows of it. */
export interface Kind {
  genre: Genre;
  editing: Editing;
}

/** A puzzle in the making. Each field of its clues is well formed, but together they may not fit. Never changed. */
export interface Draft extends Kind {
  clues: Clues;
  meta: Meta;
  /** Its author declares other rules. */
  variant?: boolean;
  /** The marks that a painted genre's clues are read from. */
  picture?: Picture;
}

export function withClues(draft: Draft, changes: object): Draft {
  return { ...draft, clues: { ...draft.clues, ...changes } };
}

export function fieldsOf({ shape }: Field<unknown>): Record<string, Field<unknown>> {
  if (shape.kind === 'optional') return fieldsOf(shape.field);
  return shape.kind === 'record' ? shape.fields : {};
}

/** An edit needs its clues written for the puzzle, for storage and to tell a blank board. */
const written = new WeakMap<Clues, Json | undefined>();

export function dataOf({ genre, clues }: Draft): Json | undefined {
  if (!written.has(clues)) written.set(clues, genre.data.write(clues));
  return written.get(clues);
}

/** The draft as our JSON, whether or not its clues fit together. */
export function jsonOf(draft: Draft): { [field: string]: Json | undefined } {
  const { genre, meta, variant } = draft;
  return { genre: genre.name, variant, data: dataOf(draft), meta: meta as Json };
}

/** The result, or else the refusal. */
export function attempt<Result>(action: () => Result): Result | PuzzleError {
  try {
    return action();
  } catch (error) {
    if (error instanceof PuzzleError) return error;
    throw error;
  }
}

/** By way of our JSON, so that the setter sees just what a solver will get. */
export function compile(draft: Draft): Puzzle | PuzzleError {
  return attempt(() => readNative(jsonOf(draft), WHOLE_LIBRARY));
}
