import { storageKey } from '../host.js';
import type { Entry } from './entry.js';

export type Standing = 'fresh' | 'started' | 'solved';

function standingOf(stored: string | null): Standing {
  try {
    const { solved, state } = JSON.parse(stored ?? '{}');
    if (solved === true) return 'solved';
    return state?.length > 0 ? 'started' : 'fresh';
  } catch {
    return 'fresh';
  }
}

/**
 * How far each puzzle is, by the games that the player has stored. A game's name is known only from reading its puzzle,
 * so the name of each that has been begun is stored too, and a long pack is counted without reading any.
 */
export class Standings {
  /** The element's `storage`. */
  readonly storage?: string | null;
  /** By the game's name. They also stand in for storage that is off or blocked. */
  readonly #known = new Map<string, Standing>();
  /** The stored names of games, by the entry's fingerprint. */
  readonly #names = new Map<string, string | null>();

  constructor(storage?: string | null) {
    this.storage = storage;
  }

  of(entry: Entry): Standing {
    const name = entry.summary?.gameName ?? this.#storedName(entry);
    if (!name) return 'fresh';
    const standing = this.#known.get(name) ?? standingOf(this.#read(name));
    this.#known.set(name, standing);
    if (standing !== 'fresh' && name !== this.#storedName(entry)) this.#storeName(entry, name);
    return standing;
  }

  /** The entry must have been read. */
  set(entry: Entry, standing: Standing): void {
    if (!entry.summary) return;
    this.#known.set(entry.summary.gameName, standing);
    this.of(entry);
  }

  /** Call it when others may have written to storage. */
  forget(): void {
    this.#names.clear();
    for (const name of this.#known.keys()) if (this.#read(name) !== null) this.#known.delete(name);
  }

  #storedName({ fingerprint }: Entry): string | null | undefined {
    if (!this.#names.has(fingerprint)) this.#names.set(fingerprint, this.#read(`in-pack:${fingerprint}`));
    return this.#names.get(fingerprint);
  }

  #storeName({ fingerprint }: Entry, name: string): void {
    const key = storageKey(this.storage, `in-pack:${fingerprint}`);
    this.#names.set(fingerprint, name);
    try {
      if (key) localStorage.setItem(key, name);
    } catch {
      // The player says so when it cannot save.
    }
  }

  #read(name: string): string | null {
    const key = storageKey(this.storage, name);
    try {
      return key ? localStorage.getItem(key) : null;
    } catch {
      return null;
    }
  }
}
