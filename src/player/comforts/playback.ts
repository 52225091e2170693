import { html, type TemplateResult } from 'lit';
import { clamp } from '../../scene/extent.js';
import { button, icon } from '../chrome/buttons.js';
import type { Play } from '../play.js';

/** A long solve is sped up to take about this long, and a short one is shown at the slowest pace. */
const WHOLE_MS = 30_000;
const PACE_MS = { slowest: 400, fastest: 40 };

/** Runs through the steps of a game, with a bar to pause and to drag. It starts at once. */
export class Playback {
  /** How many steps are shown as made. */
  shown = 0;
  readonly #session: Play;
  readonly #length: number;
  readonly #ended: () => void;
  #timer?: ReturnType<typeof setInterval>;

  constructor(session: Play, length: number, ended: () => void) {
    this.#session = session;
    this.#length = length;
    this.#ended = ended;
    this.#play();
  }

  end(): void {
    this.#pause();
    this.#ended();
  }

  bar(): TemplateResult {
    const session = this.#session;
    const { words } = session.host;
    const drag = ({ target }: Event): void => {
      this.#pause();
      this.#goTo((target as HTMLInputElement).valueAsNumber);
    };
    const toggle = this.#timer
      ? button(session, 'pause', () => this.#pause(), { terse: true, kind: 'quiet' })
      : button(session, 'play', () => this.#play(), { terse: true, kind: 'quiet', face: icon('resume') });
    return html`<div class="row bar" role="group" aria-label=${words.get('replay')}>
      ${toggle}
      <input
        type="range"
        max=${this.#length}
        .valueAsNumber=${this.shown}
        aria-label=${words.get('replay')}
        aria-valuetext=${words.get('replayStep', this.shown, this.#length)}
        @input=${drag}
      />
      ${button(session, 'dismiss', () => this.end(), { terse: true, kind: 'quiet' })}
    </div>`;
  }

  #play(): void {
    if (this.shown === this.#length) this.#goTo(0);
    const pace = clamp(WHOLE_MS / this.#length, PACE_MS.fastest, PACE_MS.slowest);
    this.#timer = setInterval(() => {
      this.#goTo(this.shown + 1);
      if (this.shown === this.#length || !this.#session.view.element.isConnected) this.#pause();
    }, pace);
  }

  #pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#session.refresh();
  }

  #goTo(step: number): void {
    this.shown = Math.min(step, this.#length);
    this.#session.refresh();
  }
}
