import type { Mechanics } from '../../model/mechanics.js';
import { Store } from '../storage.js';
import type { MoveGame, MoveProgress } from './game.js';
import { readMoveProgress } from './progress.js';

/** Two lines of moves cannot be merged, so each tab follows the other's latest. */
export class MoveStore extends Store<MoveProgress> {
  readonly #mechanics: Mechanics;

  constructor(game: MoveGame, mechanics: Mechanics, key: string) {
    super(game, key);
    this.#mechanics = mechanics;
  }

  protected check(json: unknown): MoveProgress {
    return readMoveProgress(this.#mechanics, json);
  }

  /** Our time alone is not worth another tab's moves. */
  protected reconcile(theirs: string[], ours: string[]): string[] | undefined {
    const hasMoved = String(ours) !== String(this.base);
    return hasMoved || String(ours) === String(theirs) ? ours : undefined;
  }
}
