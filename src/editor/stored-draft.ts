import { flag, integer, isObject, list, optional, text } from '../codecs/fields.js';
import { genreNamed } from '../formats/whole-library.js';
import { readMeta } from '../formats/meta.js';
import { checkSize } from '../model/limits.js';
import { jsonOf, type Clues, type Draft } from './draft.js';
import { kindOf } from './opening.js';
import { sizeOf } from './slots.js';

const VERSION = 1;

const PICTURE = optional(list(list(integer(0, 26))));

export interface StoredDraft {
  draft: Draft;
  /** The id of the puzzle that the page opened the editor with. */
  origin?: string;
}

export function writeDraft({ draft, origin }: StoredDraft): string {
  return JSON.stringify({ version: VERSION, ...jsonOf(draft), picture: draft.picture, origin });
}

/** Undefined if the text is corrupt, or of a later version. */
export function readDraft(written: string): StoredDraft | undefined {
  try {
    const json: unknown = JSON.parse(written);
    if (!isObject(json) || json.version !== VERSION) return undefined;
    const genre = genreNamed(json.genre);
    const clues = genre.data.read(json.data, 'data') as Clues;
    const draft: Draft = {
      ...kindOf(genre),
      clues,
      meta: readMeta(json.meta),
      variant: optional(flag).read(json.variant, ''),
    };
    const [rows, cols] = sizeOf(draft);
    checkSize(rows, cols);
    const fits = (grid: unknown[][]): boolean => grid.length === rows && grid.every(({ length }) => length === cols);
    const picture = draft.editing.painting && PICTURE.read(json.picture, 'picture');
    if (![picture, clues.rooms].every((grid) => !grid || fits(grid))) return undefined;
    return { draft: { ...draft, picture }, origin: optional(text).read(json.origin, 'origin') };
  } catch {
    return undefined;
  }
}

/** Keeps one draft under a key. Storage that is blocked, full or corrupt never throws. */
export class DraftStore {
  readonly #storage: () => Pick<Storage, 'getItem' | 'setItem'>;
  readonly #key: string;

  /** A function, as even looking at blocked storage throws. */
  constructor(storage: () => Pick<Storage, 'getItem' | 'setItem'>, prefix: string) {
    this.#storage = storage;
    this.#key = `${prefix}:draft`;
  }

  load(): StoredDraft | undefined {
    try {
      const written = this.#storage().getItem(this.#key);
      const stored = written ? readDraft(written) : undefined;
      // A later release may be able to read it, so it must outlive the next edit.
      if (written && !stored) this.#storage().setItem(`${this.#key}:unread`, written);
      return stored;
    } catch {
      return undefined;
    }
  }

  /** Returns whether it worked. */
  save(stored: StoredDraft): boolean {
    try {
      this.#storage().setItem(this.#key, writeDraft(stored));
      return true;
    } catch {
      return false;
    }
  }
}
