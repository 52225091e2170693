import { idOfJson, puzzleId } from '../../formats/id.js';
import type { Library } from '../../formats/library.js';
import { sourceOf } from '../../formats/pack.js';
import { readPuzzle } from '../../formats/read.js';
import { asPuzzleError, type PuzzleError } from '../../model/errors.js';
import type { Json, Puzzle } from '../../model/puzzle.js';
import { readProgress } from '../game/progress.js';
import { NotLoaded } from '../../model/on-demand.js';
import { branchOf } from '../storage.js';

/** What the list says of a puzzle. The puzzle itself is not kept, as hundreds would fill the memory. */
export interface Summary extends Pick<Puzzle, 'genreTitle' | 'rows' | 'cols' | 'meta'> {
  /** The name under which the player stores its game. */
  gameName: string;
}

/** One puzzle of a pack. Until it has been read, it has neither a summary nor an error. */
export class Entry {
  readonly index: number;
  readonly source: string | object;
  readonly genre?: string;
  /** Tells it from other entries without reading it. */
  readonly fingerprint: string;
  summary?: Summary;
  error?: PuzzleError;
  readonly #library: Library;

  /** `genre` is for grid text that names none. */
  constructor(item: Json, index: number, library: Library, genre?: string) {
    const given = sourceOf(item);
    this.index = index;
    this.source = given.source;
    this.genre = given.genre ?? genre;
    this.fingerprint = idOfJson([this.genre ?? '', JSON.stringify(item)]);
    this.#library = library;
  }

  /** Nobody can solve it, which is not so of a puzzle that has only failed to load. */
  get isBad(): boolean {
    return !!this.error && this.error.code !== 'load-failed';
  }

  /** Undefined if there is an `error`. */
  async read(): Promise<Puzzle | undefined> {
    for (;;) {
      const outcome = this.readAtOnce();
      if (!(outcome instanceof NotLoaded)) return outcome;
      try {
        await outcome.load();
      } catch (error) {
        this.error = asPuzzleError(error);
        return undefined;
      }
    }
  }

  readAtOnce(): Puzzle | NotLoaded | undefined {
    try {
      const puzzle = readPuzzle(this.source, this.#library, { genre: this.genre });
      const { genreTitle, rows, cols, meta, progress } = puzzle;
      // A game of moves is named by its progress just as that is written.
      const branch = branchOf(progress === undefined || puzzle.mechanics ? progress : readProgress(puzzle, progress));
      this.summary ??= { genreTitle, rows, cols, meta, gameName: puzzleId(puzzle) + branch };
      this.error = undefined;
      return puzzle;
    } catch (error) {
      if (error instanceof NotLoaded) return error;
      this.error = asPuzzleError(error);
      return undefined;
    }
  }
}

/** Lets the page answer its visitor between one puzzle and the next. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
