import { html, type TemplateResult } from 'lit';
import type { SceneState } from '../../scene/state.js';
import { button, icon } from '../chrome/buttons.js';
import { isTally } from '../game/change.js';
import { Game } from '../game/game.js';
import type { Session } from '../session.js';

/** A long solve is sped up to take about this long, and a short one is shown at the slowest pace. */
const WHOLE_MS = 30_000;
const PACE_MS = { slowest: 400, fastest: 40 };

/** The solver's own steps since the last restart, played back on a copy of the game. */
export class Replay {
  readonly #session: Session;
  readonly #game: Game;
  readonly #length: number;
  readonly #ended: () => void;
  #shown: number;
  #timer?: ReturnType<typeof setInterval>;

  constructor(session: Session, ended: () => void) {
    const { progress } = session.game;
    const steps = progress.undo.slice(progress.undo.findLastIndex((step) => step.some(isTally)) + 1);
    this.#session = session;
    this.#ended = ended;
    this.#game = new Game(session.puzzle);
    this.#game.restore({ ...progress, undo: steps, redo: [] });
    this.#shown = this.#length = steps.length;
    this.#play();
  }

  end(): void {
    this.#pause();
    this.#ended();
  }

  picture({ fogged, coordinates }: SceneState): SceneState {
    const { values, notes, struck } = this.#game;
    return { values, notes, struck, fogged, coordinates };
  }

  bar(): TemplateResult {
    const session = this.#session;
    const { words } = session.host;
    const drag = ({ target }: Event): void => {
      this.#pause();
      this.#goTo((target as HTMLInputElement).valueAsNumber);
    };
    const toggle = (): void => (this.#timer ? this.#pause() : this.#play());
    return html`<div class="row bar" role="group" aria-label=${words.get('replay')}>
      ${button(session, this.#timer ? 'pause' : 'play', toggle, { terse: true, face: icon(this.#timer ? 'pause' : 'resume'), kind: 'quiet' })}
      <input
        type="range"
        max=${this.#length}
        .valueAsNumber=${this.#shown}
        aria-label=${words.get('replay')}
        aria-valuetext=${words.get('replayStep', this.#shown, this.#length)}
        @input=${drag}
      />
      ${button(session, 'dismiss', () => this.end(), { terse: true, kind: 'quiet' })}
    </div>`;
  }

  #play(): void {
    if (this.#shown === this.#length) this.#goTo(0);
    const pace = Math.min(PACE_MS.slowest, Math.max(PACE_MS.fastest, WHOLE_MS / this.#length));
    this.#timer = setInterval(() => {
      this.#goTo(this.#shown + 1);
      if (this.#shown === this.#length || !this.#session.view.element.isConnected) this.#pause();
    }, pace);
  }

  #pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#session.refresh();
  }

  #goTo(step: number): void {
    for (; this.#shown > step; this.#shown--) this.#game.undo();
    for (; this.#shown < Math.min(step, this.#length); this.#shown++) this.#game.redo();
    this.#session.refresh();
  }
}
