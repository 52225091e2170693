import type { Point, Position } from '../model/coord.js';
import type { Marks } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import type { CheckResult, Status } from '../model/referee.js';
import type { Step } from '../tutor/step.js';
import type { Panels } from './chrome/layout.js';
import { formatTime } from './game/clock.js';
import type { Cause, Saved, Undoable } from './game/undoable.js';
import type { Host } from './host.js';
import type { Key } from './input/key.js';
import type { Notice } from './notice.js';
import { rereadPreferences } from './preferences.js';
import type { Store } from './storage.js';
import type { BoardView } from './view/board-view.js';
import type { Panes } from './view/panes.js';

/** A wait that is over sooner than this is not worth a flicker. */
export const NOTICEABLE_MS = 300;

export const MIDDLE_BUTTON = 1;

/** A pointer that is down on the board. Points are in cells. */
export interface Gesture {
  move(point: Point): void;
  /** It does not count if it turned out to be a pinch or a scroll. */
  finish(counts: boolean): void;
}

/** What pointers and keys do to a game. Zooming, panning and undoing are the element's. */
export interface Input {
  readonly cursor: Position;
  cursorShown: boolean;
  readonly hasKeypad?: boolean;
  press(point: Point, event: PointerEvent): Gesture;
  doubleClick?(event: MouseEvent): void;
  /** Says whether the key meant something. */
  key(key: Key): boolean;
  hold?(modifiers: KeyboardEvent): void;
  speakCursor(): void;
  blur(): void;
}

/** Opens one kind of game: of marks, or of moves. */
export interface PlayKind {
  /** Throws a `PuzzleError` for progress that does not fit. */
  readProgress(puzzle: Puzzle, json: unknown): Saved;
  open(host: Host, puzzle: Puzzle, id: string, storageKey?: string, progress?: Saved): Play;
}

/** One puzzle being played, by marks or by moves. This is all that the element and its controllers know of either. */
export abstract class Play {
  readonly host: Host;
  readonly id: string;
  abstract readonly game: Undoable;
  abstract readonly input: Input;
  abstract readonly view: BoardView;
  readonly panes?: Panes;
  /** Its title and the like can be corrected in mid-game. */
  puzzle: Puzzle;
  store?: Store;
  notice?: Notice;
  /** For screen readers only. */
  speech = '';
  /** The solve happened just now, in front of the solver. */
  celebrating = false;
  #stale = true;

  constructor(host: Host, puzzle: Puzzle, id: string) {
    this.host = host;
    this.id = id;
    this.puzzle = puzzle;
    rereadPreferences(host.settingsKey);
  }

  abstract get status(): Status;
  abstract get marks(): Marks;
  abstract set marks(marks: Marks);
  /** The hint that is open. */
  abstract get lesson(): object | undefined;
  /** Says in words how the game stands. */
  abstract check(): CheckResult;
  /** One press of the Hint button. */
  abstract hint(): Promise<Step | null | undefined>;
  abstract stopThinking(): void;
  abstract panels(): Panels;
  protected abstract paint(): void;
  protected abstract storeAt(key: string): Store;

  get paused(): boolean {
    return this.game.clock.isHalted('paused');
  }

  get playable(): boolean {
    return !this.host.readonly && !this.paused;
  }

  get hintsLeft(): number {
    return Math.max(0, this.host.hintCap - this.game.hints);
  }

  get solvedText(): string {
    const { words } = this.host;
    const { elapsed, solved } = this.game.tally;
    return this.host.isOn('timer') && solved ? words.get('solvedIn', formatTime(elapsed)) : words.get('solved');
  }

  /** Starts or stops keeping the game. One that has not been touched gives way to what is stored. */
  keepAt(key: string | undefined, untouched = !this.game.canUndo && !this.game.canRedo): void {
    if (key === this.store?.key) return;
    this.store = key === undefined ? undefined : this.storeAt(key);
    if (untouched) this.store?.load();
  }

  save(): void {
    if (!this.host.readonly) this.store?.save();
  }

  /** Call it after anything that may show on the board. */
  refresh(): void {
    this.#stale = true;
    this.host.requestUpdate();
  }

  draw(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.paint();
  }

  tell(notice?: Notice): void {
    this.notice = notice;
    this.refresh();
  }

  speak(text: string): void {
    // A live region repeats nothing that has not changed.
    this.speech = text === this.speech ? `${text}\u00a0` : text;
    this.host.requestUpdate();
  }

  /** Counts a hint, and tells the page of it. */
  charge(step: Step): void {
    const { game, host, id } = this;
    game.hints++;
    game.clock.halt('unstarted', false);
    this.save();
    host.emit('puzzle-hint', { id, step, hints: game.hints });
  }

  setPaused(paused: boolean): void {
    this.game.clock.halt('paused', paused);
    this.save();
    this.refresh();
  }

  /** If the part does not come, the solver is told, and offered to try again. */
  protected async load<Part>(part: Promise<Part>, retry: () => unknown): Promise<Part | undefined> {
    try {
      return await part;
    } catch (error) {
      const again = (): void => {
        this.tell();
        retry();
      };
      this.tell({ text: (error as Error).message, tone: 'bad', offer: ['retry', again] });
      return undefined;
    }
  }

  /** Tells the page of a step. */
  protected announce(cause: Cause, solves: boolean): void {
    const { host, id, puzzle, status } = this;
    // Taken first, as a listener for the change may well reset the game.
    const { elapsed, moves, hints } = this.game.tally;
    host.emit('puzzle-change', { id, cause, status });
    if (solves)
      host.emit('puzzle-solve', { id, genre: puzzle.genre, elapsed, moves, hints, verified: puzzle.verified });
  }
}
