import { isObject } from '../../codecs/fields.js';
import type { Hex } from '../../genres/shared/drawings.js';
import { hexDigits } from '../../model/colour.js';
import { MAX_SIDE, checkLimit } from '../../model/limits.js';

/** One thing that the setter drew: where, what, and in which colour of their own. */
export type Entry = readonly [key: string, value: unknown, colour?: Hex];

const MOST_ENTRIES = 4 * MAX_SIDE ** 2;

function readColour(css: unknown): Hex | undefined {
  if (typeof css !== 'string') return undefined;
  if (/^#([\da-f]{2}){3,4}$/i.test(css)) return css.toLowerCase().replace(/(?<=^.{7})ff$/, '') as Hex;
  if (/^#[\da-f]{3}$/i.test(css)) return css.toLowerCase().replace(/\w/g, '$&$&') as Hex;
  const [red, green, blue, alpha = 1] = /^rgba?\(([\d\s.,]{5,40})\)$/.exec(css)?.[1].split(',').map(Number) ?? [];
  const channels = [red, green, blue, ...(alpha < 1 ? [alpha * 255] : [])];
  return channels.every((channel) => channel >= 0 && channel <= 255) ? `#${hexDigits(channels)}` : undefined;
}

const entriesOf = (json: unknown): [string, unknown][] =>
  json && typeof json === 'object' ? Object.entries(json) : [];

/** The setter's clues by kind of element. It keeps note of what was never asked for, or could not be read. */
export class Layer {
  readonly #clues: Record<string, unknown>;
  readonly #colours: Record<string, unknown>;
  readonly #unread: Set<string>;

  constructor(clues: Record<string, unknown>, colours: unknown) {
    this.#clues = clues;
    this.#colours = isObject(colours) ? colours : {};
    // The history of edits is no clue, and the outline of a cage is in another element.
    const drawn = Object.keys(clues).filter((name) => !/^(command_|killercages$)/.test(name));
    this.#unread = new Set(drawn.filter((name) => entriesOf(clues[name]).length > 0));
  }

  get unread(): string[] {
    return [...this.#unread];
  }

  /** What `read` makes of each entry of an element. It returns undefined for one that it cannot read. */
  map<Made>(element: string, read: (...entry: Entry) => Made | Made[] | undefined): Made[] {
    const entries = entriesOf(this.#clues[element]).filter(([, value]) => value !== null);
    checkLimit(entries.length, MOST_ENTRIES, `entries in ${element}`);
    const colours = new Map(entriesOf(this.#colours[element]));
    this.#unread.delete(element);
    return entries.flatMap(([key, value]) => {
      const made = read(key, value, readColour(colours.get(key)));
      if (made === undefined) this.#unread.add(element);
      return made ?? [];
    });
  }
}
