import type { Saved, Undoable } from './game/undoable.js';

export type StorageTrouble = 'notSaved' | 'setAside';

/** The undo steps that are kept, in turn, while storage is too full for more. */
const HISTORY_LENGTHS = [Infinity, 50, 0];

/** What follows the puzzle's id in the key of a saved game. */
export function branchOf(progress?: unknown): string {
  if (!progress) return '';
  const text = JSON.stringify(progress);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `:${(hash >>> 0).toString(36)}`;
}

/** Keeps a game in `localStorage`, where any access may throw and anyone may have written. */
export abstract class Store<Progress extends Saved = Saved> {
  readonly key: string;
  trouble?: StorageTrouble;
  /**
   * Tabs see each other's writes late, so one that only saves its time can put an older state back. That is then not
   * taken over, and needs saving over.
   */
  isOutdated = false;
  /** Our state when we last read or wrote the stored game. */
  protected base: Progress['state'] = [];
  readonly #game: Undoable<Progress>;
  /** The stored text at that time. */
  #text: string | null = null;
  /** The stored state, while it holds another tab's play that our game does not. */
  #theirs?: Progress['state'];
  /** When the newest state that we know was made. It is stored with the game. */
  #changedAt = 0;

  constructor(game: Undoable<Progress>, key: string) {
    this.#game = game;
    this.key = key;
  }

  /** Throws for progress that does not fit. */
  protected abstract check(json: unknown): Progress;

  /** The state to store over another tab's, or undefined to leave theirs as it is. */
  protected abstract reconcile(theirs: Progress['state'], ours: Progress['state']): Progress['state'] | undefined;

  /** Takes over the stored game, if there is one. */
  load(): void {
    let progress: Progress | undefined;
    try {
      progress = this.#read(localStorage.getItem(this.key));
    } catch {
      // Blocked storage is reported when there is something to save.
    }
    if (!progress) return;
    this.base = progress.state;
    this.#theirs = undefined;
    const game = this.#game;
    // Another tab that has only counted time must not interrupt this one.
    if (game.canUndo && game.holds(progress.state)) game.clock.elapsed = Math.max(game.clock.elapsed, progress.elapsed);
    else game.restore(progress);
  }

  save(): void {
    const { progress } = this.#game;
    try {
      const text = localStorage.getItem(this.key);
      if (text !== this.#text) this.#theirs = this.#read(text)?.state;
      const state = this.#theirs ? this.reconcile(this.#theirs, progress.state) : progress.state;
      if (!state) return;
      if (!this.#game.holds(this.base)) this.#changedAt = Math.max(Date.now(), this.#changedAt + 1);
      this.#write({ ...progress, state });
      this.isOutdated = false;
      this.#theirs &&= state;
      this.base = progress.state;
      if (this.trouble === 'notSaved') this.trouble = undefined;
    } catch {
      this.trouble = 'notSaved';
    }
  }

  /** What cannot be read is copied aside before anything is written over it. */
  #read(text: string | null): Progress | undefined {
    let progress: Progress | undefined;
    try {
      if (text !== null) progress = this.#unlessOutdated(JSON.parse(text));
    } catch {
      localStorage.setItem(`${this.key}:unreadable`, text ?? '');
      this.trouble = 'setAside';
    }
    this.#text = text;
    return progress;
  }

  #unlessOutdated(json: { changedAt?: unknown }): Progress | undefined {
    const progress = this.check(json);
    // The first release stored no such time.
    const changedAt = Number.isSafeInteger(json.changedAt) ? Number(json.changedAt) : this.#changedAt;
    this.isOutdated = changedAt < this.#changedAt;
    if (this.isOutdated) return undefined;
    this.#changedAt = changedAt;
    return progress;
  }

  #write(progress: Progress): void {
    for (const length of HISTORY_LENGTHS) {
      const latest = (steps: unknown[]): unknown[] => steps.slice(Math.max(0, steps.length - length));
      const history = { undo: latest(progress.undo), redo: latest(progress.redo) };
      // The last try asks for no room but the game's own.
      const changedAt = length > 0 ? this.#changedAt : undefined;
      const text = JSON.stringify({ ...progress, ...history, changedAt });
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
