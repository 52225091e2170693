import { html, nothing } from 'lit';
import type { Position } from '../../model/coord.js';
import type { SceneState, Tint } from '../../scene/state.js';
import type { Switch } from '../preferences.js';
import type { MarkSession } from '../marking/session.js';
import { hasAutoDots, withAutoDots } from './auto-dots.js';
import { countsOf, timesOfEachDigit, timesPlaced } from './counts.js';
import { linePieces, tintsOfPieces } from './line-pieces.js';
import { menu, type Tool } from './menu.js';
import { candidatesAt, fillings, hasCandidates, tidyAfter, withCandidates } from './pencil.js';
import { Replay } from './replay.js';
import { copyResult } from './result.js';
import { beginTrial, trialBar, withTrials } from './trials.js';

/** All that is one tap away from the plain game: the menu, the assists, trials and the replay. */
export class Comforts {
  isMenuOpen = false;
  replay?: Replay;
  readonly #session: MarkSession;
  readonly #hasCandidates: boolean;
  readonly #hasAutoDots: boolean;
  readonly #timesOfEachDigit?: number;
  #lineTints = new Map<Position, Tint>();

  constructor(session: MarkSession) {
    const { puzzle, game, hand } = (this.#session = session);
    this.#hasCandidates = hasCandidates(puzzle);
    this.#hasAutoDots = hasAutoDots(puzzle);
    this.#timesOfEachDigit = timesOfEachDigit(puzzle);
    hand.autoCentre = (cell) => (this.#fillsCandidates ? candidatesAt(session, cell) : undefined);
    game.onMove = (overwritten) => {
      if (this.#fillsCandidates || (this.#hasCandidates && this.#isOn('tidy-notes'))) tidyAfter(session, overwritten);
    };
  }

  /** Adds to the picture of the game what the assists and trials show. */
  dress(plain: SceneState): SceneState {
    const { puzzle, game } = this.#session;
    if (this.replay) return this.replay.picture(plain);
    let scene = plain;
    if (this.#fillsCandidates) scene = withCandidates(scene, this.#session);
    if (this.#isOn('line-colours')) {
      this.#lineTints = tintsOfPieces(linePieces(puzzle, game.values), this.#lineTints);
      scene = { ...scene, tints: this.#lineTints };
    }
    if (this.#hasAutoDots && this.#isOn('auto-dots')) scene = withAutoDots(scene, puzzle);
    return withTrials(scene, game);
  }

  /** How many of a digit are still to be placed, if that is to be shown. */
  remaining(digit: number): number | undefined {
    if (!this.#timesOfEachDigit || !this.#isOn('counts')) return undefined;
    return Math.max(0, this.#timesOfEachDigit - timesPlaced(this.#session, digit));
  }

  /** Closes the menu, or else ends the replay. Says whether there was either. */
  close(): boolean {
    const wasOpen = this.isMenuOpen || !!this.replay;
    if (this.isMenuOpen) this.isMenuOpen = false;
    else this.replay?.end();
    this.#session.refresh();
    return wasOpen;
  }

  copyResult(): Promise<void> {
    return copyResult(this.#session);
  }

  menu(): unknown {
    return this.isMenuOpen ? menu(this.#session, this.#tools(), () => (this.isMenuOpen = false)) : nothing;
  }

  /** What stands below the controls. */
  bars(): unknown {
    const session = this.#session;
    if (this.replay) return this.replay.bar();
    const showsCounts = this.#isOn('counts') && !session.host.readonly;
    const counts = showsCounts && !session.paused ? countsOf(session).join(' · ') : '';
    return [
      showsCounts ? html`<p class="counts" part="counts" role="status">${counts}</p>` : nothing,
      session.game.bookmarks.length > 0 && !session.host.readonly ? trialBar(session) : nothing,
    ];
  }

  get #fillsCandidates(): boolean {
    return this.#hasCandidates && this.#isOn('candidates');
  }

  #isOn(setting: Switch): boolean {
    return this.#session.host.isOn(setting);
  }

  #tools(): Tool[] {
    const session = this.#session;
    const { game, hand, host, hintsLeft, playable, paused, sight } = session;
    const isUnderWay = playable && sight.status !== 'solved';
    const mayFill = this.#hasCandidates && (host.offers('candidates') || this.#fillsCandidates);
    const replay = (): void => {
      session.coach?.drop();
      this.replay = new Replay(session, () => (this.replay = undefined));
    };
    return [
      playable && hand.canJot && ['jot', () => hand.jot('colour')],
      isUnderWay && ['beginTrial', () => beginTrial(session)],
      isUnderWay && mayFill && ['fillCandidates', () => game.play(fillings(session))],
      isUnderWay && hintsLeft > 0 && ['compare', () => session.withCoach((coach) => coach.compare())],
      game.moves > 0 && !paused && !this.replay && ['replay', replay],
      game.tally.solved && ['copyResult', () => this.copyResult()],
    ];
  }
}
