import type { LitElement } from 'lit';
import { windowOf } from '../page/ancestors.js';
import { rereadPreferences, preferenceChanges } from '../preferences.js';
import type { Play } from '../play.js';

const SAVE_EVERY_SECONDS = 10;

/** Ties a session to the page: its clock runs only while it can be seen, and it follows its game in other tabs. */
export class PresenceController {
  readonly #host: LitElement;
  readonly #current: () => Play | undefined;
  #session?: Play;
  #listening?: AbortController;
  #tick?: ReturnType<typeof setTimeout>;

  constructor(host: LitElement, current: () => Play | undefined) {
    this.#host = host;
    this.#current = current;
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const page = windowOf(this.#host);
    page.document.addEventListener('visibilitychange', () => this.#host.requestUpdate(), { signal });
    page.addEventListener('pagehide', () => this.#saveTime(), { signal });
    addEventListener('storage', (event) => this.#follow(event), { signal });
    preferenceChanges.addEventListener('change', () => this.#session?.refresh(), { signal });
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#leave();
  }

  hostUpdated(): void {
    const session = this.#current();
    if (session !== this.#session) this.#leave();
    this.#session = session;
    this.#setAway(!this.#listening || this.#host.ownerDocument.hidden);
    clearTimeout(this.#tick);
    const clock = session?.game.clock;
    if (!clock?.running) return;
    const tick = (): void => {
      if (Math.round(clock.elapsed / 1000) % SAVE_EVERY_SECONDS === 0) this.#saveTime();
      this.#host.requestUpdate();
    };
    this.#tick = setTimeout(tick, 1010 - (clock.elapsed % 1000));
  }

  #leave(): void {
    clearTimeout(this.#tick);
    this.#setAway(true);
    this.#session?.stopThinking();
  }

  #setAway(away: boolean): void {
    const clock = this.#session?.game.clock;
    const stops = away && clock?.running;
    clock?.halt('away', away);
    if (stops) this.#session?.save();
  }

  #saveTime(): void {
    if (this.#session?.game.clock.running) this.#session.save();
  }

  #follow({ key }: StorageEvent): void {
    const session = this.#session;
    if (key === session?.store?.key) {
      session.store.load();
      if (session.store.isOutdated) session.save();
    }
    if (key !== session?.host.settingsKey) return;
    rereadPreferences(key);
    session.refresh();
  }
}
