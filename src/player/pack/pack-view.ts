import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Pack } from '../../formats/pack.js';
import { PuzzleError } from '../../model/errors.js';
import { errorLayout, loadingLayout } from '../chrome/layout.js';
import type { Host } from '../host.js';
import { windowOf } from '../page/ancestors.js';
import { restyle, whenParsed } from '../page/arrival.js';
import type { Parts } from '../parts/parts.js';
import { preferenceChanges } from '../preferences.js';
import type { PuzzlePlayer } from '../puzzle-player.js';
import { Booklet } from './booklet.js';
import { bookletStyles } from './booklet.styles.js';
import { barLayout, listLayout } from './layout.js';
import { PackSource } from './pack-source.js';
import { packStyles } from './pack.styles.js';
import { Standings } from './standings.js';
import { Tour } from './tour.js';

const OPTIONS = ['theme', 'hints', 'conflicts', 'timer', 'assists', 'storage', 'readonly', 'messages'] as const;

/** The player's parts, which a page styles through the pack. */
const PLAYER_PARTS = `header, title, author, timer, board, panes, controls, pad, toolbar, button, menu, counts,
  notice, solved, clues, answer, rules, help, footer, action, error`;

type PackElement = LitElement &
  Pick<PuzzlePlayer, (typeof OPTIONS)[number] | 'src' | 'genre'> & { pack?: string | object | null };

/** All that `<puzzle-pack>` shows and does. */
export class PackView {
  readonly styles = [packStyles, bookletStyles];
  readonly #element: PackElement;
  readonly #host: Host;
  readonly #parts: Parts;
  readonly #source: PackSource;
  /** It outlives bad input, and the same pack given anew, so that the solver keeps their place. */
  #current?: { tour: Tour; booklet: Booklet; content: string };
  #taken?: { outcome?: Pack | PuzzleError; genre?: string | null };
  /** The event that is due once the outcome is on screen. */
  #news?: () => void;
  #shownPlayer?: PuzzlePlayer;
  #hadFocus = false;
  #listening?: AbortController;

  constructor(element: PackElement, host: Host, parts: Parts) {
    this.#element = element;
    this.#host = host;
    this.#parts = parts;
    this.#source = new PackSource(host.requestUpdate);
    restyle(element, this.styles);
    element.addController(this);
  }

  get player(): PuzzlePlayer | undefined {
    return this.#shown?.tour.open?.player;
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const page = windowOf(this.#element);
    const recount = (): void => {
      this.#current?.tour.standings.forget();
      this.#host.requestUpdate();
    };
    const setPrinting = (isOn: boolean): void => (isOn ? this.#shown?.booklet.fill() : this.#current?.booklet.empty());
    addEventListener('storage', recount, { signal });
    // Another player on this page may hold one of the puzzles. Of our own we know more than a full storage does.
    page.addEventListener('puzzle-solve', (event) => event.composedPath().includes(this.#element) || recount(), {
      signal,
    });
    page.addEventListener('pageshow', recount, { signal });
    page.addEventListener('beforeprint', () => setPrinting(true), { signal });
    page.addEventListener('afterprint', () => setPrinting(false), { signal });
    preferenceChanges.addEventListener('change', this.#host.requestUpdate, { signal });
    recount();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  render(): TemplateResult {
    this.#sync();
    this.#hadFocus = !!this.#element.shadowRoot?.activeElement;
    const { outcome, loading } = this.#source;
    const { words } = this.#host;
    if (!this.#shown) {
      const retry = (): void => {
        this.#source.load();
        this.#host.requestUpdate();
      };
      const waiting = loading ? loadingLayout(words) : nothing;
      const failure = outcome instanceof PuzzleError ? errorLayout(outcome, words, retry, 'packFailed') : waiting;
      return html`<div class="sizer">${failure}</div>`;
    }
    const { tour, booklet } = this.#shown;
    const { open } = tour;
    if (open) this.#passOptionsTo(open.player);
    // The player is outside `.sizer`, where it can tell the colours of the page.
    return html`<div class="sizer">
        ${booklet.element}${listLayout(tour, booklet)}${open && barLayout(tour, open.entry)}
      </div>
      ${open?.player}`;
  }

  hostUpdated(): void {
    if (this.player !== this.#shownPlayer) void this.#moveFocus();
    this.#shownPlayer = this.player;
    const news = this.#news;
    this.#news = undefined;
    if (news) whenParsed(news);
  }

  get #shown(): { tour: Tour; booklet: Booklet } | undefined {
    const { outcome } = this.#source;
    return outcome && !(outcome instanceof PuzzleError) ? this.#current : undefined;
  }

  #sync(): void {
    const { genre, storage } = this.#element;
    this.#source.sync(this.#element);
    const { outcome } = this.#source;
    if (outcome !== this.#taken?.outcome || genre !== this.#taken?.genre) {
      const wasShown = !!this.#taken?.outcome && !(this.#taken.outcome instanceof PuzzleError);
      this.#taken = { outcome, genre };
      if (outcome instanceof PuzzleError) this.#news = () => this.#host.emitError(outcome);
      else if (outcome) this.#take(outcome, wasShown);
    }
    const tour = this.#current?.tour;
    if (tour && tour.standings.storage !== storage) tour.standings = new Standings(storage);
  }

  #take(pack: Pack, wasShown: boolean): void {
    const genre = this.#element.genre || undefined;
    const content = JSON.stringify([pack, genre]);
    const isSame = content === this.#current?.content;
    // A framework may make a new object on every render, and render on every event.
    if (isSame && wasShown) return;
    this.#news = () => this.#host.emit('pack-ready', { count: pack.puzzles.length });
    if (isSame) return;
    const tour = new Tour(pack, this.#host, this.#parts.library, genre);
    this.#current = { tour, booklet: new Booklet(tour, this.#parts), content };
  }

  #passOptionsTo(player: PuzzlePlayer): void {
    Object.assign(player, Object.fromEntries(OPTIONS.map((name) => [name, this.#element[name]])));
    player.setAttribute('exportparts', PLAYER_PARTS);
  }

  /** Follows the solver to the board, or back to their place in the list. A page that changes the pack moves nothing. */
  async #moveFocus(): Promise<void> {
    const tour = this.#shown?.tour;
    if (!tour?.latest) return;
    const root = this.#element.renderRoot;
    const { player } = this;
    if (!player) {
      const place = root.querySelector('.solved') ?? root.querySelectorAll('.item')[tour.latest.index];
      return (place as HTMLElement).focus();
    }
    const bar = root.querySelector('.pack-bar') as HTMLElement;
    // Someone who is leafing through with the bar's buttons stays on them.
    const isLeafing = this.#hadFocus && bar.matches(':focus-within');
    if (!isLeafing) bar.querySelector('button')?.focus({ preventScroll: true });
    const arrive = (): void => {
      if (!isLeafing && bar.matches(':focus-within')) player.focus({ preventScroll: true });
      for (const box of [player, bar]) box.scrollIntoView({ block: 'nearest' });
    };
    await player.updateComplete;
    arrive();
    if (!player.status) player.addEventListener('puzzle-ready', arrive, { once: true });
  }
}
