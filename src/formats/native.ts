import { flag, isObject, mismatch, optional, refuseOtherFields } from '../codecs/fields.js';
import { createPuzzle } from '../genres/genre.js';
import { PuzzleError } from '../model/errors.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { listingNamed } from './genre-names.js';
import type { Library } from './library.js';
import { readMeta, writeMeta } from './meta.js';
import { asVariant, isVariant } from './variant.js';

export const VERSION = 1;

const FIELDS = ['version', 'genre', 'variant', 'data', 'meta', 'progress', '$schema'];

/** For input that holds several puzzles. The iframe page goes by its code, and shows the input as a pack instead. */
export const packFault = (): PuzzleError =>
  new PuzzleError('pack', 'This is a pack of puzzles, not a single one. Show it with <puzzle-pack>.');

export function checkVersion(written: Json | undefined): void {
  const stated = written ?? VERSION;
  const version = typeof stated === 'object' ? NaN : Number(stated);
  if (version > VERSION) {
    const problem = `This puzzle is in version ${version} of the format, and needs a newer player.`;
    throw new PuzzleError('newer-version', problem);
  }
  if (version !== VERSION) throw mismatch('version', String(VERSION), written);
}

/** Whether it came from `parse`, perhaps that of another copy of this code. */
export const isParsed = (source: unknown): source is Puzzle =>
  isObject(source) && !!source.clues && !!source.genreTitle;

/** Reads our JSON, once it is plain data within the limits. */
export function readNative(json: Json, library: Library): Puzzle {
  if (!isObject(json)) throw mismatch('The puzzle', 'an object', json);
  if (json.genre === undefined && 'puzzles' in json) throw packFault();
  checkVersion(json.version);
  if (json.genre === undefined) throw mismatch('genre', 'a name such as "sudoku"', undefined);
  const genre = library.genre(listingNamed(json.genre));
  refuseOtherFields(json, FIELDS, 'The puzzle');
  const asWritten = createPuzzle(genre, genre.data.read(json.data, 'data'), readMeta(json.meta));
  const puzzle = genre.adopt?.(asWritten, library) ?? asWritten;
  if (json.progress !== undefined && json.progress !== null) puzzle.progress = json.progress;
  return optional(flag).read(json.variant, 'variant') ? asVariant(puzzle) : puzzle;
}

/** The setter's clues as the `data` of our JSON. Equal puzzles give equal data, whichever format they came from. */
export function dataOf(puzzle: Puzzle): Json {
  return puzzle.codec.write(puzzle.clues) ?? null;
}

export function writeNative(puzzle: Puzzle, progress?: Json): Json {
  const stored = puzzle.origin ?? puzzle;
  return {
    version: VERSION,
    genre: stored.genre,
    variant: isVariant(puzzle) || undefined,
    data: dataOf(stored),
    meta: writeMeta(puzzle.meta),
    progress: progress ?? undefined,
  };
}
