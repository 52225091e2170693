import { isObject } from '../codecs/fields.js';
import { puzzleId } from '../formats/id.js';
import { readMeta } from '../formats/meta.js';
import { writeNative } from '../formats/native.js';
import { readPack, sourceOf, type Pack } from '../formats/pack.js';
import { parse } from '../formats/parse.js';
import { PuzzleError } from '../model/errors.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { attempt } from './draft.js';

type Store = () => Pick<Storage, 'getItem' | 'setItem'>;

const EMPTY: Pack = { meta: {}, answers: false, puzzles: [] };

/** A pack that is being put together may have no puzzles yet. */
function readStored(text: string): Pack {
  const json: unknown = JSON.parse(text);
  const isEmpty = isObject(json) && json.version === 1 && Array.isArray(json.puzzles) && json.puzzles.length === 0;
  return isEmpty ? { ...EMPTY, meta: readMeta(json.meta), answers: json.answers === true } : readPack(text);
}

/** The pack that the setter is putting together. No DOM. */
export class Collection {
  pack: Pack = EMPTY;
  /** The pack before its last change, if that took a puzzle out. */
  before?: Pack;
  /** The puzzle that was taken from the pack to be edited. */
  editing?: Json;
  key?: string;
  /** Storage has refused the pack. */
  isUnsaved = false;
  #store?: Store;
  readonly #summaries = new Map<Json, { id?: string; title: string }>();

  /** `store` is a function, as even looking at blocked storage throws. Without a prefix, nothing is stored. */
  keepIn(store: Store, prefix?: string): void {
    this.#store = store;
    this.key = prefix && `${prefix}:pack`;
    this.load();
  }

  load(): void {
    try {
      const text = this.key && this.#store?.().getItem(this.key);
      if (text) this.#take(text);
    } catch {
      // Blocked storage is reported when there is something to save.
    }
  }

  /** A puzzle that cannot be read has no id, and the reason for its title. */
  summaryOf(item: Json): { id?: string; title: string } {
    let summary = this.#summaries.get(item);
    if (!summary) {
      const { source, genre } = sourceOf(item);
      const puzzle = attempt(() => parse(source, { genre }));
      summary =
        puzzle instanceof PuzzleError
          ? { title: puzzle.message }
          : { id: puzzleId(puzzle), title: puzzle.meta.title ?? `${puzzle.genreTitle} ${puzzle.rows}×${puzzle.cols}` };
      this.#summaries.set(item, summary);
    }
    return summary;
  }

  /** Where a puzzle with the same clues is, or -1. */
  indexOf(puzzle: Puzzle): number {
    const id = puzzleId(puzzle);
    return this.pack.puzzles.findIndex((item) => this.summaryOf(item).id === id);
  }

  /** In the place of the one at `index`, or else at the end. */
  put(puzzle: Puzzle, index = this.pack.puzzles.length): void {
    const puzzles = [...this.pack.puzzles];
    const isReplacing = index < puzzles.length;
    puzzles[index] = writeNative(puzzle);
    this.editing = undefined;
    this.change({ puzzles }, isReplacing);
  }

  move(index: number, by: number): void {
    const puzzles = [...this.pack.puzzles];
    puzzles.splice(index + by, 0, ...puzzles.splice(index, 1));
    this.change({ puzzles });
  }

  remove(index: number): void {
    this.change({ puzzles: this.pack.puzzles.filter((_, other) => other !== index) }, true);
  }

  clear(): void {
    this.change(EMPTY, true);
  }

  /** Adds the puzzles and the details that this pack lacks. */
  merge({ meta, answers, puzzles }: Pack): void {
    const own = this.pack;
    const ids = new Set(own.puzzles.map((item) => this.summaryOf(item).id ?? JSON.stringify(item)));
    const isNew = (item: Json): boolean => ids.size === 0 || !ids.has(this.summaryOf(item).id ?? JSON.stringify(item));
    const merged = [...own.puzzles, ...puzzles.filter(isNew)];
    this.change({ meta: { ...meta, ...readMeta(own.meta) }, answers: answers || own.answers, puzzles: merged });
  }

  change(changes: Partial<Pack>, isLoss = false): void {
    this.before = isLoss ? this.pack : undefined;
    this.pack = { ...this.pack, ...changes };
    try {
      if (this.key) this.#store?.().setItem(this.key, JSON.stringify({ version: 1, ...this.pack }));
      this.isUnsaved = false;
    } catch {
      this.isUnsaved = true;
    }
  }

  #take(text: string): void {
    try {
      this.pack = readStored(text);
      this.before = undefined;
    } catch {
      // A later release may be able to read it, so it must outlive the next change.
      this.#store?.().setItem(`${this.key}:unread`, text);
    }
  }
}
