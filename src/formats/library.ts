import type { Shelf } from '../genres/genre.js';
import type { Puzzle } from '../model/puzzle.js';
import type { ForeignName } from './foreign.js';
import type * as GridText from './grid-text.js';
import type * as Grids from './grids.js';
import type * as Moves from './moves/texts.js';
import type { Recogniser } from './sudoku-import/recognition/recognise.js';

/** Reads text that its format's `detect` has recognised. Damaged text gets a `PuzzleError`. */
export type Reader = (text: string, library: Library) => Puzzle;

/**
 * The code that only some puzzles need. A library that has yet to load a part throws, and the input is read again once
 * the part is there. So reading must have no side effects, and may catch nothing but a `PuzzleError`.
 */
export interface Library extends Shelf {
  reader(format: ForeignName): Reader;
  /** For grid text whose genre is named. */
  gridText(): typeof GridText;
  /** For telling what other text is. */
  grids(): typeof Grids;
  /** The texts of the puzzles of moves. */
  moves(): typeof Moves;
  /** For the clues that a Sudoku link only draws. */
  recogniser(): Recogniser;
}
