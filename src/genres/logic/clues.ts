import { quote } from '../../codecs/fields.js';
import { invalid, isNamed, itemNamed, type Category, type Item } from './categories.js';
import type { ClueData } from './data.js';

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
export type Ban = readonly [ticked: readonly Pair[], crossed: readonly Pair[]];

type Extra = 'category' | 'position' | 'by';

/** For each type, how many items it takes and which other fields. */
const FORMS: Record<ClueData['type'], { count: number; orMore?: true; takes?: Extra[]; needs?: Extra }> = {
  same: { count: 2 },
  not: { count: 2, orMore: true },
  either: { count: 3, orMore: true },
  different: { count: 2, orMore: true },
  at: { count: 1, takes: ['category', 'position'], needs: 'position' },
  before: { count: 2, takes: ['category', 'by'] },
  after: { count: 2, takes: ['category', 'by'] },
  next: { count: 2, takes: ['category'] },
  apart: { count: 2, takes: ['category', 'by'], needs: 'by' },
};

function scaleOf(categories: readonly Category[], name: string | undefined, path: string): Category {
  const ordered = categories.filter(({ order }) => order);
  const found = ordered.filter((category) => name === undefined || isNamed(category, name));
  if (found.length === 1) return found[0];
  if (ordered.length === 0)
    throw invalid(`${path} needs an order. Give a category "ordered": true, or numbers as items.`);
  const given = name === undefined ? 'is missing' : `is ${quote(name)}`;
  throw invalid(`${path}.category ${given}; expected an ordered one: ${ordered.map((one) => one.name).join(', ')}.`);
}

export function readClue(categories: readonly Category[], written: ClueData, path: string): Clue {
  const { type, by, position = 0 } = written;
  const { count, orMore, takes, needs } = FORMS[type];
  const stray = (['category', 'position', 'by'] as const).find(
    (extra) => written[extra] !== undefined && !takes?.includes(extra),
  );
  const form = `${path} is of type "${type}", which`;
  if (stray) throw invalid(`${form} takes no "${stray}".`);
  if (needs && written[needs] === undefined) throw invalid(`${form} needs "${needs}".`);
  const { length } = written.items;
  if (length < count || length > (orMore ? categories.length * categories[0].items.length : count)) {
    throw invalid(
      `${form} takes ${count} ${orMore ? 'or more different items' : count > 1 ? 'items' : 'item'}, not ${length}.`,
    );
  }
  if (by !== undefined && by <= 0) throw invalid(`${path}.by is ${by}; expected a number above 0.`);

  const items = written.items.map((name) => itemNamed(categories, name, path));
  const scale = takes && scaleOf(categories, written.category, path);
  if (type === 'at') {
    const place = scale?.order?.[position - 1];
    if (!place) throw invalid(`${path}.position is ${position}, but there are only ${scale?.items.length}.`);
    items.push(place);
  }
  const twice = items.find((item, index) => items.indexOf(item) < index);
  if (twice) throw invalid(`${path} speaks of ${quote(twice.name)} twice.`);
  return type === 'at' ? { type: 'same', items } : { type, items, scale, by };
}

export function pairsOf<Member>(members: readonly Member[]): (readonly [Member, Member])[] {
  return members.flatMap((first, index) => members.slice(index + 1).map((second) => [first, second] as const));
}

const neverTogether = (...pairs: Pair[]): Ban => [pairs, []];

const alongside = (items: readonly Item[], other: Item): Pair[] => items.map((item) => [item, other]);

/** Whether the clue's first item can be at one place of its order, and its second at another. */
function fits({ type, by }: Clue, order: readonly Item[], first: Item, second: Item): boolean {
  if (type === 'next') return Math.abs(order.indexOf(first) - order.indexOf(second)) === 1;
  const rise = second.value - first.value;
  const distance = type === 'apart' ? Math.abs(rise) : type === 'before' ? rise : -rise;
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
      [[[a, place]], alongside(forB, b)],
      [[[b, place]], alongside(forA, a)],
    ];
  });
  return [neverTogether([a, b]), ...bans];
}

/** All that a clue forbids, in every grid where a person would mark it. `everyItem` spans all categories. */
export function bansOf(clue: Clue, everyItem: readonly Item[]): Ban[] {
  const { type, items, scale } = clue;
  const [first, ...rest] = items;
  if (scale?.order) return orderBans(clue, scale.order);
  if (type === 'same') return [[[], alongside(rest, first)]];
  if (type === 'not') return alongside(rest, first).map((pair) => neverTogether(pair));
  if (type === 'different') {
    // As many different items as there are in a category leave nobody out.
    const covering = items.length === first.category.items.length ? everyItem : [];
    return [
      ...pairsOf(items).map((pair) => neverTogether(pair)),
      ...covering.map((other): Ban => [[], alongside(items, other)]),
    ];
  }
  // Whatever goes with the first item goes with one of its options, and just one option is right.
  return [
    ...everyItem.map((other): Ban => [[[first, other]], alongside(rest, other)]),
    ...pairsOf(rest).map(([x, y]) =>
      rest.length === 2 ? neverTogether([x, y]) : neverTogether([first, x], [first, y]),
    ),
  ];
}
