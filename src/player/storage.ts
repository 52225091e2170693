import { agree, bySlot, type Change } from './game/change.js';
import type { Game } from './game/game.js';
import { readProgress, type Progress } from './game/progress.js';
import { isOff } from './host.js';

export type StorageTrouble = 'notSaved' | 'setAside';

/** The undo steps that are kept, in turn, while storage is too full for more. */
const HISTORY_LENGTHS = [Infinity, 50, 0];

/** `storage` is the element's. Undefined if that is off. */
export function storageKey(storage: string | null | undefined, name: string): string | undefined {
  return isOff(storage) ? undefined : `${storage || 'puzzle-player'}:${name}`;
}

/** What follows the puzzle's id in the key of a saved game. */
export function branchOf(progress?: unknown): string {
  if (!progress) return '';
  const text = JSON.stringify(progress);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `:${(hash >>> 0).toString(36)}`;
}

/** Their state, with what we changed since `base`. */
function merge(theirs: Change[], base: Change[], ours: Change[]): Change[] {
  const [merged, before, after] = [bySlot(theirs), bySlot(base), bySlot(ours)];
  for (const slot of before.keys()) if (!after.has(slot)) merged.delete(slot);
  for (const [slot, change] of after) if (!agree(change, before.get(slot))) merged.set(slot, change);
  return [...merged.values()];
}

/** Keeps a game in `localStorage`, where any access may throw and anyone may have written. */
export class GameStore {
  readonly key: string;
  trouble?: StorageTrouble;
  readonly #game: Game;
  /** The stored text as we last read or wrote it. */
  #text: string | null = null;
  /** Our state at that time. */
  #base: Change[] = [];
  /** The stored state, while it holds another player's marks that our game does not. */
  #shared?: Change[];

  constructor(game: Game, key: string) {
    this.#game = game;
    this.key = key;
  }

  /** Takes over the stored game, if there is one. */
  load(): void {
    let progress: Progress | undefined;
    try {
      progress = this.#read(localStorage.getItem(this.key));
    } catch {
      // Blocked storage is reported when there is something to save.
    }
    if (!progress) return;
    this.#base = progress.state;
    this.#shared = undefined;
    const game = this.#game;
    // Another tab that has only counted time must not interrupt this one.
    if (game.canUndo && game.holds(progress.state)) game.clock.elapsed = Math.max(game.clock.elapsed, progress.elapsed);
    else game.restore(progress);
  }

  save(): void {
    const progress = this.#game.progress;
    try {
      const text = localStorage.getItem(this.key);
      if (text !== this.#text) this.#shared = this.#read(text)?.state;
      const state = this.#shared ? merge(this.#shared, this.#base, progress.state) : progress.state;
      this.#write({ ...progress, state });
      this.#shared &&= state;
      this.#base = progress.state;
      if (this.trouble === 'notSaved') this.trouble = undefined;
    } catch {
      this.trouble = 'notSaved';
    }
  }

  /** What cannot be read is copied aside before anything is written over it. */
  #read(text: string | null): Progress | undefined {
    let progress: Progress | undefined;
    try {
      if (text !== null) progress = readProgress(this.#game.puzzle, JSON.parse(text));
    } catch {
      localStorage.setItem(`${this.key}:unreadable`, text ?? '');
      this.trouble = 'setAside';
    }
    this.#text = text;
    return progress;
  }

  #write(progress: Progress): void {
    for (const length of HISTORY_LENGTHS) {
      const latest = (steps: Change[][]): Change[][] => steps.slice(Math.max(0, steps.length - length));
      const text = JSON.stringify({ ...progress, undo: latest(progress.undo), redo: latest(progress.redo) });
      try {
        localStorage.setItem(this.key, text);
        this.#text = text;
        return;
      } catch (error) {
        if (length === 0) throw error;
      }
    }
  }
}
