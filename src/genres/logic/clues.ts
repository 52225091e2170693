import { mismatch, quote } from '../../codecs/fields.js';
import { invalid } from '../../model/errors.js';
import { isNamed, itemNamed, type Category, type Item } from './categories.js';
import { MAX_ITEMS, type ClueData } from './data.js';

/** A clue with its names looked up. One that gives a position has become `same`. */
export interface Clue {
  type: Exclude<ClueData['type'], 'at'>;
  items: Item[];
  /** The category whose order it speaks of. */
  scale?: Category;
  by?: number;
}

export type Pair = readonly [Item, Item];

/** Ticks and crosses that cannot all stand. */
export interface Ban {
  ticked: readonly Pair[];
  crossed: readonly Pair[];
}

type Extra = 'category' | 'position' | 'by';

/** How many items a type of clue takes, and which other fields. */
interface Form {
  fewest: number;
  most: number;
  takes: readonly Extra[];
}

export const FORMS: Record<ClueData['type'], Form> = {
  same: { fewest: 2, most: 2, takes: [] },
  not: { fewest: 2, most: MAX_ITEMS, takes: [] },
  either: { fewest: 3, most: MAX_ITEMS, takes: [] },
  different: { fewest: 2, most: MAX_ITEMS, takes: [] },
  at: { fewest: 1, most: 1, takes: ['category', 'position'] },
  before: { fewest: 2, most: 2, takes: ['category', 'by'] },
  after: { fewest: 2, most: 2, takes: ['category', 'by'] },
  next: { fewest: 2, most: 2, takes: ['category'] },
  apart: { fewest: 2, most: 2, takes: ['category', 'by'] },
};

function scaleOf(categories: readonly Category[], name: string | undefined, path: string): Category {
  const ordered = categories.filter(({ order }) => order);
  const found = ordered.filter((category) => name === undefined || isNamed(category, name));
  if (found.length === 1) return found[0];
  throw mismatch(`${path}.category`, 'the name of a category with "ordered": true, or with numbers as items', name);
}

export function readClue(categories: readonly Category[], written: ClueData, path: string): Clue {
  const { type, by, position } = written;
  const { fewest, most, takes } = FORMS[type];
  const { length } = written.items;
  if (length < fewest || length > most) {
    throw invalid(`${path} has ${length} items; "${type}" takes ${fewest < most ? `${fewest} to ${most}` : most}.`);
  }
  for (const extra of ['category', 'position', 'by'] as const) {
    if (written[extra] !== undefined && !takes.includes(extra)) {
      throw invalid(`${path}: "${type}" takes no "${extra}".`);
    }
  }
  if (by === undefined ? type === 'apart' : by <= 0) throw mismatch(`${path}.by`, 'a number above 0', by);

  const items = written.items.map((name) => itemNamed(categories, name, path));
  const scale = takes.length > 0 ? scaleOf(categories, written.category, path) : undefined;
  if (type === 'at') {
    const place = scale?.order?.[(position ?? 0) - 1];
    if (!place) throw mismatch(`${path}.position`, `1 to ${scale?.items.length}`, position);
    items.push(place);
  }
  const twice = items.find((item, index) => items.indexOf(item) < index);
  if (twice) throw invalid(`${path} has ${quote(twice.name)} twice.`);
  return type === 'at' ? { type: 'same', items } : { type, items, scale, by };
}

export function pairsOf<Member>(members: readonly Member[]): (readonly [Member, Member])[] {
  return members.flatMap((first, index) => members.slice(index + 1).map((second) => [first, second] as const));
}

const neverTogether = (...ticked: Pair[]): Ban => ({ ticked, crossed: [] });

/** One of the pairs goes together, at least wherever all the pairs of `given` do. */
const atLeastOne = (pairs: Pair[], ...given: Pair[]): Ban => ({ ticked: given, crossed: pairs });

const alongside = (items: readonly Item[], other: Item): Pair[] => items.map((item) => [item, other]);

/** Whether the clue's first item can be at one place of its order, and its second at another. */
function fits({ type, by }: Clue, order: readonly Item[], first: Item, second: Item): boolean {
  if (type === 'next') return Math.abs(order.indexOf(first) - order.indexOf(second)) === 1;
  const rise = type === 'before' ? second.value - first.value : first.value - second.value;
  const distance = type === 'apart' ? Math.abs(rise) : rise;
  return by === undefined ? distance > 0 : Math.abs(distance - by) < 1e-6 * by;
}

function orderBans(clue: Clue, order: readonly Item[]): Ban[] {
  const [a, b] = clue.items;
  const bans = order.flatMap((place): Ban[] => {
    const forB = order.filter((other) => fits(clue, order, place, other));
    const forA = order.filter((other) => fits(clue, order, other, place));
    const clashes = order.filter((other) => !forB.includes(other));
    return [
      ...clashes.map((other) => neverTogether([a, place], [b, other])),
      atLeastOne(alongside(forB, b), [a, place]),
      atLeastOne(alongside(forA, a), [b, place]),
    ];
  });
  return [neverTogether([a, b]), ...bans];
}

/** All that a clue forbids, in every grid where a person would mark it. `everyItem` spans all categories. */
export function bansOf(clue: Clue, everyItem: readonly Item[]): Ban[] {
  const { type, items, scale } = clue;
  const [first, ...rest] = items;
  if (scale?.order) return orderBans(clue, scale.order);
  if (type === 'same') return [atLeastOne(alongside(rest, first))];
  if (type === 'not') return alongside(rest, first).map((pair) => neverTogether(pair));
  if (type === 'different') {
    // As many different items as there are in a category leave nobody out.
    const covering = items.length === first.category.items.length ? everyItem : [];
    return [
      ...pairsOf(items).map((pair) => neverTogether(pair)),
      ...covering.map((other) => atLeastOne(alongside(items, other))),
    ];
  }
  // Whatever goes with the first item goes with one of its options, and just one option is right.
  return [
    ...everyItem.map((other) => atLeastOne(alongside(rest, other), [first, other])),
    ...pairsOf(rest).map(([x, y]) =>
      rest.length === 2 ? neverTogether([x, y]) : neverTogether([first, x], [first, y]),
    ),
  ];
}
