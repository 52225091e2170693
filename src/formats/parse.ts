import type { Puzzle } from '../model/puzzle.js';
import { readPuzzle, type ParseOptions } from './read.js';
import { WHOLE_LIBRARY } from './whole-library.js';

export type { ParseOptions };

/** Reads a puzzle in any format, which it tells by itself. Bad input throws a `PuzzleError`. */
export function parse(source: string | object, options?: ParseOptions): Puzzle {
  return readPuzzle(source, WHOLE_LIBRARY, options);
}
