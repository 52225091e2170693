import type { ReactiveControllerHost } from 'lit';
import { layoutOfFile } from '../../formats/genre-names.js';
import { puzzleId } from '../../formats/id.js';
import { readPuzzle } from '../../formats/read.js';
import { asPuzzleError, type PuzzleError } from '../../model/errors.js';
import { NotLoaded } from '../../model/on-demand.js';
import { storageKey, type Host } from '../host.js';
import { whenParsed } from '../page/arrival.js';
import { PARTS } from '../parts/bundled.js';
import type { Play } from '../play.js';
import { PLAY_BY_MARKS } from '../marking/session.js';
import { branchOf } from '../storage.js';
import { download } from './download.js';
import { SourceChoice } from './source-choice.js';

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
  readonly #choice = new SourceChoice();
  #genre?: string | null;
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
    const { inline, url } = this.#choice;
    this.#wait?.request.abort();
    this.#hide();
    if (url) this.#openAfter((signal) => download(url, signal));
    else if (inline !== undefined && inline !== null) this.#open(inline);
  };

  /** Catches up with the element's properties. */
  sync(): void {
    const { puzzle, src, genre } = this.#element;
    if (this.#choice.update(puzzle, src) || genre !== this.#genre) {
      this.#genre = genre;
      this.load();
    }
    this.session?.keepAt(this.#storageKey(this.session.id));
  }

  hostUpdated(): void {
    const news = this.#news;
    this.#news = undefined;
    if (news) whenParsed(news);
  }

  #storageKey(id: string): string | undefined {
    return storageKey(this.#element.storage, id + this.#branch);
  }

  #hide(error?: PuzzleError): void {
    this.#wait = undefined;
    this.#shown = false;
    this.error = error;
    this.#news = error && (() => this.#host.emitError(error));
    this.#host.requestUpdate();
  }

  #openAfter(arrival: (signal: AbortSignal) => Promise<string | object>): void {
    const request = new AbortController();
    const { signal } = request;
    const over = arrival(signal).then(
      (source) => {
        if (!signal.aborted) this.#open(source);
      },
      (error) => {
        if (!signal.aborted) this.#hide(asPuzzleError(error));
        request.abort();
      },
    );
    this.#wait = { request, over };
  }

  #open(source: string | object): void {
    try {
      const path = this.#choice.url?.split(/[?#]/)[0];
      const puzzle = readPuzzle(source, PARTS.library, { genre: layoutOfFile(path, this.#genre || undefined) });
      const id = puzzleId(puzzle);
      const kind = puzzle.mechanics ? PARTS.moves().playByMoves(PARTS) : PLAY_BY_MARKS;
      const progress = puzzle.progress === undefined ? undefined : kind.readProgress(puzzle, puzzle.progress);
      this.#hide();
      const earlier = this.#session;
      const isSameGame = earlier?.id === id && (!progress || earlier.game.holds(progress.state));
      if (isSameGame) earlier.puzzle = puzzle;
      else {
        this.#branch = branchOf(progress);
        this.#session = kind.open(this.#host, puzzle, id, this.#storageKey(id), progress);
      }
      this.#shown = true;
      const { genre, rows, cols, meta } = puzzle;
      this.#news = () => this.#host.emit('puzzle-ready', { id, genre, rows, cols, title: meta.title });
    } catch (error) {
      if (error instanceof NotLoaded) this.#openAfter(() => error.load().then(() => source));
      else this.#hide(asPuzzleError(error));
    }
  }
}
