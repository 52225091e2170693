import { isObject } from '../../codecs/fields.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import type { Mechanics } from '../../model/mechanics.js';
import { PROGRESS_VERSION } from '../game/progress.js';
import type { Store } from '../play.js';
import type { StorageTrouble } from '../storage.js';
import { MoveGame, type MoveProgress, type Revision } from './game.js';

const isCount = (json: unknown): boolean => Number.isSafeInteger(json) && Number(json) >= 0;
const isMoves = (json: unknown): boolean => Array.isArray(json) && json.every((move) => typeof move === 'string');
const isTally = (json: unknown): boolean =>
  isObject(json) && isCount(json.elapsed) && isCount(json.hints) && typeof json.solved === 'boolean';
const isRevision = (json: unknown): json is Revision =>
  Array.isArray(json) && isCount(json[0]) && isMoves(json[1]) && (json.length === 2 || isTally(json[2]));

function isProgress(json: unknown): json is MoveProgress {
  if (!isObject(json) || json.version !== PROGRESS_VERSION || !isTally(json) || !isMoves(json.state)) return false;
  return [json.undo, json.redo].every((history) => Array.isArray(history) && history.every(isRevision));
}

/** Whether its moves are legal, and stay so through all of its undo and redo. */
function isPlayable(mechanics: Mechanics, { state, undo, redo }: MoveProgress): boolean {
  const game = new MoveGame(mechanics);
  try {
    for (const history of [undo, redo]) {
      for (const revision of [[0, state] as const, ...history.toReversed()]) game.revise(revision);
    }
    return true;
  } catch {
    return false;
  }
}

/** Checks JSON that anyone may have written, and returns it as it is, or throws a `PuzzleError`. */
export function readMoveProgress(mechanics: Mechanics, json: unknown): MoveProgress {
  if (isObject(json) && Number(json.version) > PROGRESS_VERSION) {
    throw new PuzzleError('newer-version', 'This saved game needs a newer player.');
  }
  if (isProgress(json) && isPlayable(mechanics, json)) return json;
  throw invalid('The progress in this saved game is damaged: its moves do not fit this puzzle.');
}

/** Keeps a game in `localStorage`. Two lines of moves cannot be merged, so each tab follows the other's latest. */
export class MoveStore implements Store {
  readonly key: string;
  trouble?: StorageTrouble;
  readonly #game: MoveGame;
  readonly #mechanics: Mechanics;
  /** As we last read or wrote them: the stored text, and our moves. */
  #synced: { text: string | null; line: string[] } = { text: null, line: [] };

  constructor(game: MoveGame, mechanics: Mechanics, key: string) {
    this.#game = game;
    this.#mechanics = mechanics;
    this.key = key;
  }

  load(): void {
    const game = this.#game;
    try {
      const text = localStorage.getItem(this.key);
      const progress = this.#read(text);
      if (!progress) return;
      this.#synced = { text, line: progress.state };
      // Another tab that has only counted time must not interrupt this one.
      if (game.canUndo && game.holds(progress.state))
        game.clock.elapsed = Math.max(game.clock.elapsed, progress.elapsed);
      else game.restore(progress);
    } catch {
      // Blocked storage is reported when there is something to save.
    }
  }

  save(): void {
    const { progress, line } = this.#game;
    try {
      const stored = localStorage.getItem(this.key);
      const theirs = stored === this.#synced.text ? undefined : this.#read(stored);
      // Our time alone is not worth another player's moves.
      if (theirs && !this.#game.holds(theirs.state) && this.#game.holds(this.#synced.line)) return;
      this.#synced = { text: this.#write(progress), line: [...line] };
      if (this.trouble === 'notSaved') this.trouble = undefined;
    } catch {
      this.trouble = 'notSaved';
    }
  }

  /** What cannot be read is copied aside before anything is written over it. */
  #read(text: string | null): MoveProgress | undefined {
    try {
      return text === null ? undefined : readMoveProgress(this.#mechanics, JSON.parse(text));
    } catch {
      localStorage.setItem(`${this.key}:unreadable`, text ?? '');
      this.trouble = 'setAside';
      return undefined;
    }
  }

  /** The history is left out where storage is too full for it. */
  #write(progress: MoveProgress): string {
    let text = JSON.stringify(progress);
    try {
      localStorage.setItem(this.key, text);
    } catch {
      text = JSON.stringify({ ...progress, undo: [], redo: [] });
      localStorage.setItem(this.key, text);
    }
    return text;
  }
}
