import type { SceneState } from '../../scene/state.js';
import { isTally } from '../game/change.js';
import { Game } from '../game/game.js';
import type { MarkSession } from '../marking/session.js';
import { Playback } from './playback.js';

/** The solver's own steps since the last restart, played back on a copy of the game. */
export class Replay extends Playback {
  readonly #game: Game;
  /** How many of the steps the copy has made. */
  #made: number;

  constructor(session: MarkSession, ended: () => void) {
    const { progress } = session.game;
    const steps = progress.undo.slice(progress.undo.findLastIndex((step) => step.some(isTally)) + 1);
    super(session, steps.length, ended);
    this.#made = steps.length;
    this.#game = new Game(session.puzzle);
    this.#game.restore({ ...progress, undo: steps, redo: [] });
  }

  picture({ fogged, coordinates }: SceneState): SceneState {
    for (; this.#made > this.shown; this.#made--) this.#game.undo();
    for (; this.#made < this.shown; this.#made++) this.#game.redo();
    const { values, notes, struck } = this.#game;
    return { values, notes, struck, fogged, coordinates };
  }
}
