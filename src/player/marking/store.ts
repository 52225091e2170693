import { agree, bySlot, type Change } from '../game/change.js';
import type { Game } from '../game/game.js';
import { readProgress, type Progress } from '../game/progress.js';
import { Store } from '../storage.js';

/** Two tabs on one puzzle each keep their marks. */
export class MarkStore extends Store<Progress> {
  readonly #game: Game;

  constructor(game: Game, key: string) {
    super(game, key);
    this.#game = game;
  }

  protected check(json: unknown): Progress {
    return readProgress(this.#game.puzzle, json);
  }

  /** Their state, with what we have changed since we last saved. */
  protected reconcile(theirs: Change[], ours: Change[]): Change[] {
    const [merged, before, after] = [bySlot(theirs), bySlot(this.base), bySlot(ours)];
    for (const slot of before.keys()) if (!after.has(slot)) merged.delete(slot);
    for (const [slot, change] of after) if (!agree(change, before.get(slot))) merged.set(slot, change);
    return [...merged.values()];
  }
}
