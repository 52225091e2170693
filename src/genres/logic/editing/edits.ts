import { withClues, type Draft } from '../../../editor/draft.js';
import type { Size } from '../../../editor/slots.js';
import { range } from '../../../model/board.js';
import { isNamed, readCategories } from '../categories.js';
import { FORMS } from '../clues.js';
import { MAX_CATEGORIES, type CategoryData, type ClueData, type LogicClues } from '../data.js';

type Name = CategoryData['items'][number];

export const hasOrder = ({ ordered, values, items }: CategoryData): boolean =>
  ordered || !!values || items.every((item) => typeof item === 'number');

/** How a clue names each item of each category: by its category too, where another has the same name. */
export function referencesOf(categories: readonly CategoryData[]): Name[][] {
  const all = categories.flatMap(({ items }) => items);
  return categories.map(({ name, items }) =>
    items.map((item) =>
      all.filter((other) => isNamed({ name: String(other) }, item)).length > 1 ? `${name}: ${item}` : item,
    ),
  );
}

/** The category and the place of the item that a clue names. */
export function findItem(
  categories: readonly CategoryData[],
  reference: Name,
): [category: number, place: number] | undefined {
  for (const [index, { name, items }] of categories.entries()) {
    const place = items.findIndex((item) =>
      [`${item}`, `${name}:${item}`].some((name) => isNamed({ name }, reference)),
    );
    if (place >= 0) return [index, place];
  }
  return undefined;
}

/** Clues follow their items through a renaming, and go when an item or their order does. Refuses a name used twice. */
export function withCategories(draft: Draft, categories: CategoryData[]): Draft {
  readCategories(categories);
  const { categories: before = [], clues } = draft.clues as Partial<LogicClues>;
  const references = referencesOf(categories);
  const followed = clues?.flatMap((clue): ClueData[] => {
    const items = clue.items.flatMap((reference) => {
      const found = findItem(before, reference);
      return (found && references[found[0]]?.[found[1]]) ?? [];
    });
    const scale = before.findIndex((old) => (clue.category ? isNamed(old, clue.category) : hasOrder(old)));
    const needsScale = FORMS[clue.type].takes.length > 0;
    if (items.length < clue.items.length || (needsScale && !categories[scale])) return [];
    return [{ ...clue, items, category: needsScale ? categories[scale].name : undefined }];
  });
  return withClues(draft, { categories, clues: followed });
}

/** A list of nothing but numbers has an order and amounts. */
export function withItem(category: CategoryData, place: number, name: string): CategoryData {
  const items = category.items.with(place, name.trim()).map(String);
  return { ...category, items: items.every((item) => String(Number(item)) === item) ? items.map(Number) : items };
}

export function resizedLogic(draft: Draft, [itemCount, categoryCount]: Size): Draft {
  const { categories: before = [] } = draft.clues as Partial<LogicClues>;
  const beyond = (amounts: readonly number[], place: number): number =>
    Math.max(...amounts) + place + 1 - amounts.length;
  const categories = range(Math.min(categoryCount, MAX_CATEGORIES)).map((index): CategoryData => {
    const letter = String.fromCharCode(65 + index);
    const old = before[index] ?? { name: `Group ${letter}`, items: [], ordered: false };
    const { items, values } = old;
    const isNumeric = typeof items[0] === 'number' && items.every((item) => typeof item === 'number');
    const newItem = (place: number): Name => (isNumeric ? beyond(items as number[], place) : letter + (place + 1));
    return {
      ...old,
      items: range(itemCount).map((place) => items[place] ?? newItem(place)),
      values: values && range(itemCount).map((place) => values[place] ?? beyond(values, place)),
    };
  });
  return withCategories(draft, categories);
}

/** A clue of a type, which keeps what it can of another. */
export function clueOfType(categories: readonly CategoryData[], type: ClueData['type'], old?: ClueData): ClueData {
  const { fewest, most, takes } = FORMS[type];
  const kept = old?.items.slice(0, most) ?? [];
  const [first, ...others] = referencesOf(categories);
  const fresh = [first[0], ...others.flat(), ...first.slice(1)].filter((item) => !kept.includes(item));
  return {
    type,
    items: [...kept, ...fresh.slice(0, Math.max(0, fewest - kept.length))],
    category: takes.length > 0 ? (old?.category ?? categories.find(hasOrder)?.name) : undefined,
    position: type === 'at' ? 1 : undefined,
    by: type === 'apart' ? (old?.by ?? 1) : undefined,
  };
}
