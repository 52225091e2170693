import type { Puzzle } from '../model/puzzle.js';

/** Another program's format, which holds puzzles of one genre. */
export interface ForeignFormat {
  /** Its name as `serialize` takes it. */
  name: string;
  /** Undefined if the text is not in this format. Text that is, but is damaged, gets a `PuzzleError`. */
  read(text: string): Puzzle | undefined;
  /** Throws `cannot-write`, naming what the format cannot hold. */
  write?(puzzle: Puzzle): string;
}
