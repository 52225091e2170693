import type { ReactiveControllerHost } from 'lit';
import { layoutOfFile } from '../../formats/genre-names.js';
import { puzzleId } from '../../formats/id.js';
import { readPuzzle } from '../../formats/read.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { NotLoaded } from '../../model/on-demand.js';
import type { Host } from '../host.js';
import { PARTS } from '../parts/bundled.js';
import type { Play } from '../play.js';
import { PLAY_BY_MARKS } from '../session.js';
import { branchOf, storageKey } from '../storage.js';
import { download } from './download.js';

interface SourceElement extends ReactiveControllerHost {
  readonly puzzle?: string | object | null;
  readonly src?: string | null;
  readonly genre?: string | null;
  readonly storage?: string | null;
}

/** Turns the element's `puzzle` or `src` into a session, or into an error. */
export class SourceController {
  error?: PuzzleError;
  readonly #element: SourceElement;
  readonly #host: Host;
  #seen: Pick<SourceElement, 'puzzle' | 'src' | 'genre'> = {};
  #usesSrc = false;
  /** The download or the part that the puzzle is waiting for. */
  #wait?: { request: AbortController; over: Promise<void> };
  /** It outlives bad input, so that the game goes on once the input is mended. */
  #session?: Play;
  #shown = false;
  /** Tells a saved game from the plain puzzle in storage, so that opening one never overwrites the other. */
  #branch = '';
  /** The event that is due once the outcome is on screen. */
  #news?: () => void;

  constructor(element: SourceElement, host: Host) {
    this.#element = element;
    this.#host = host;
    element.addController(this);
  }

  get session(): Play | undefined {
    return this.#shown ? this.#session : undefined;
  }

  get loading(): boolean {
    return !!this.#wait;
  }

  /** Resolves once there is a session or an error, or nothing to wait for. */
  async settled(): Promise<void> {
    while (this.#wait) await this.#wait.over;
  }

  /** Opens the source as it was last seen, also to try again after a failure. */
  readonly load = (): void => {
    const { puzzle, src } = this.#seen;
    this.#wait?.request.abort();
    this.#hide();
    if (this.#usesSrc && src) this.#openAfter((signal) => download(src, signal));
    else if (puzzle !== undefined && puzzle !== null) this.#open(puzzle);
  };

  /** Catches up with the element's properties. Of `puzzle` and `src`, the one set last counts. */
  sync(): void {
    const { puzzle, src, genre } = this.#element;
    const seen = this.#seen;
    if (puzzle !== seen.puzzle || src !== seen.src || genre !== seen.genre) {
      this.#seen = { puzzle, src, genre };
      this.#usesSrc = !!src && (!puzzle || (puzzle === seen.puzzle && (src !== seen.src || this.#usesSrc)));
      this.load();
    }
    this.session?.keepAt(this.#storageKey(this.session.id));
  }

  hostUpdated(): void {
    const news = this.#news;
    this.#news = undefined;
    // While the page is being parsed, the script that listens may be still to come.
    if (news && document.readyState === 'loading') document.addEventListener('DOMContentLoaded', news, { once: true });
    else news?.();
  }

  #storageKey(id: string): string | undefined {
    return storageKey(this.#element.storage, id + this.#branch);
  }

  #hide(error?: PuzzleError): void {
    this.#wait = undefined;
    this.#shown = false;
    this.error = error;
    this.#news = error && (() => this.#host.emit('puzzle-error', { code: error.code, message: error.message }));
    this.#host.requestUpdate();
  }

  #fail(error: unknown): void {
    this.#hide(error instanceof PuzzleError ? error : invalid(String(error)));
  }

  #openAfter(arrival: (signal: AbortSignal) => Promise<string | object>): void {
    const request = new AbortController();
    const { signal } = request;
    const over = arrival(signal).then(
      (source) => {
        if (!signal.aborted) this.#open(source);
      },
      (error) => {
        if (!signal.aborted) this.#fail(error);
        request.abort();
      },
    );
    this.#wait = { request, over };
  }

  #open(source: string | object): void {
    try {
      const path = this.#usesSrc ? this.#seen.src?.split(/[?#]/)[0] : undefined;
      const puzzle = readPuzzle(source, PARTS.library, { genre: layoutOfFile(path, this.#seen.genre || undefined) });
      const id = puzzleId(puzzle);
      const kind = puzzle.mechanics ? PARTS.moves().playByMoves(PARTS) : PLAY_BY_MARKS;
      const progress = puzzle.progress === undefined ? undefined : kind.readProgress(puzzle, puzzle.progress);
      this.#hide();
      if (this.#session?.id === id && (!progress || this.#session.game.holds(progress.state)))
        this.#session.puzzle = puzzle;
      else {
        this.#branch = branchOf(progress);
        this.#session = kind.open(this.#host, puzzle, id, this.#storageKey(id), progress);
      }
      this.#shown = true;
      const { genre, rows, cols, meta } = puzzle;
      this.#news = () => this.#host.emit('puzzle-ready', { id, genre, rows, cols, title: meta.title });
    } catch (error) {
      if (error instanceof NotLoaded) this.#openAfter(() => error.load().then(() => source));
      else this.#fail(error);
    }
  }
}
