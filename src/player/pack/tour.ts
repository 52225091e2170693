import type { Library } from '../../formats/library.js';
import type { Pack } from '../../formats/pack.js';
import type { PuzzleEventDetails } from '../events.js';
import type { Host } from '../host.js';
import type { PuzzlePlayer } from '../puzzle-player.js';
import { Entry, nextTask } from './entry.js';
import { Standings } from './standings.js';
import { Thumbnails } from './thumbnails.js';

/** A solver's way through one pack: which puzzle is open, which are solved, and which comes next. */
export class Tour {
  readonly pack: Pack;
  readonly host: Host;
  readonly entries: readonly Entry[];
  readonly thumbnails: Thumbnails;
  standings = new Standings();
  open?: { entry: Entry; player: PuzzlePlayer };
  /** The puzzle that was opened last. */
  latest?: Entry;
  /** Those with moves in them are kept, so that no game is lost where storage is off. */
  readonly #players = new Map<Entry, PuzzlePlayer>();

  constructor(pack: Pack, host: Host, library: Library, genre?: string) {
    this.pack = pack;
    this.host = host;
    this.entries = pack.puzzles.map((item, index) => new Entry(item, index, library, genre));
    this.thumbnails = new Thumbnails(host.requestUpdate);
  }

  get solvedCount(): number {
    return this.entries.filter((entry) => this.standings.of(entry) === 'solved').length;
  }

  /** The first that is left to solve, going round from the puzzle that was opened last. */
  get next(): Entry | undefined {
    const from = this.latest?.index ?? 0;
    return [...this.entries.slice(from), ...this.entries.slice(0, from)].find((entry) => this.#isLeft(entry));
  }

  get isSolved(): boolean {
    return !this.next && this.solvedCount > 0;
  }

  /** Without an entry, it shows the list. */
  show(entry?: Entry): void {
    this.open = entry && { entry, player: this.#players.get(entry) ?? this.#playerFor(entry) };
    this.latest = entry ?? this.latest;
    this.host.requestUpdate();
  }

  /** Opens the next that is left, or else the list. */
  async goOn(): Promise<void> {
    const { open } = this;
    const next = await this.#findNext();
    if (open === this.open) this.show(next);
  }

  #isLeft(entry: Entry): boolean {
    return !entry.isBad && this.standings.of(entry) !== 'solved';
  }

  /** A puzzle that has not been read may turn out to be bad, or to have been solved on another page. */
  async #findNext(): Promise<Entry | undefined> {
    for (let { next } = this; next; next = this.next) {
      if (!next.summary) await next.read();
      if (this.#isLeft(next)) return next;
      await nextTask();
    }
    return undefined;
  }

  #playerFor(entry: Entry): PuzzlePlayer {
    const player = Object.assign(document.createElement('puzzle-player'), { puzzle: entry.source, genre: entry.genre });
    const read = (): void => {
      if (!entry.summary) entry.readAtOnce();
      this.host.requestUpdate();
    };
    player.addEventListener('puzzle-ready', read);
    player.addEventListener('puzzle-error', read);
    player.addEventListener('puzzle-change', ({ detail }) => {
      this.#players.set(entry, player);
      this.#noteChange(entry, detail);
    });
    player.addEventListener('puzzle-hint', () => this.#players.set(entry, player));
    player.addEventListener('puzzle-solve', () => void this.#noteSolve());
    return player;
  }

  #noteChange(entry: Entry, { cause, status }: PuzzleEventDetails['puzzle-change']): void {
    const before = this.standings.of(entry);
    // As with the player's clock, only a restart takes a solve back.
    const isSolved = status === 'solved' || (before === 'solved' && cause !== 'reset');
    const unsolved = cause === 'reset' ? 'fresh' : 'started';
    this.standings.set(entry, isSolved ? 'solved' : unsolved);
    if (this.standings.of(entry) !== before) this.host.requestUpdate();
  }

  async #noteSolve(): Promise<void> {
    const next = await this.#findNext();
    this.host.requestUpdate();
    if (!next) this.host.emit('pack-solve', { count: this.entries.length });
  }
}
