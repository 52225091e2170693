import { quote } from '../../codecs/fields.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { MAX_CATEGORIES, MAX_ITEMS, type CategoryData } from './data.js';

export interface Category {
  index: number;
  name: string;
  items: Item[];
  /** Only where the items have an order: the items from the first to the last. */
  order?: Item[];
  /** Its items stand for amounts, rather than for places in a row. */
  isNumeric: boolean;
  wording: NonNullable<CategoryData['wording']>;
}

export interface Item {
  /** Counted through all categories. */
  id: number;
  /** Counted within its category. */
  index: number;
  name: string;
  category: Category;
  /** Its amount, or else its place in the list. */
  value: number;
}

const folded = (name: string | number): string => String(name).toLowerCase().replace(/: /g, ':');

export const isNamed = (named: { name: string }, name: string | number): boolean => folded(named.name) === folded(name);

function checkUnique(names: readonly (string | number)[], path: string): void {
  const twice = names.find((name, index) => names.slice(0, index).map(folded).includes(folded(name)));
  if (twice !== undefined) throw invalid(`${path} has ${quote(twice)} twice.`);
}

export function readCategories(written: readonly CategoryData[]): Category[] {
  checkLimit(written.length, MAX_CATEGORIES, 'categories');
  const size = written[0]?.items.length;
  if (written.length < 2 || !size) throw invalid('A logic grid needs at least two categories with items.');
  checkLimit(size, MAX_ITEMS, 'items in a category');
  checkUnique(
    written.map(({ name }) => name),
    'data.categories',
  );

  return written.map(({ name, items, ordered, values, wording = {} }, index) => {
    const path = `data.categories[${index}]`;
    const amounts = values ?? (items.every((item) => typeof item === 'number') ? items : undefined);
    for (const [field, entries] of Object.entries({ items, values: amounts ?? range(size) })) {
      if (entries.length !== size) {
        throw invalid(`${path} has ${entries.length} ${field}, but the first category has ${size} items.`);
      }
      checkUnique(entries, `${path}.${field}`);
    }
    const category: Category = { index, name, items: [], isNumeric: !!amounts, wording };
    category.items = items.map((item, place) => ({
      id: index * size + place,
      index: place,
      name: String(item),
      category,
      value: amounts?.[place] ?? place,
    }));
    if (ordered || amounts) category.order = [...category.items].sort((a, b) => a.value - b.value);
    return category;
  });
}

/** Finds an item by its name, or as `Category: name` where two categories share one. Case does not matter. */
export function itemNamed(categories: readonly Category[], name: string | number, path: string): Item {
  const found = categories
    .flatMap(({ items }) => items)
    .filter((item) => isNamed(item, name) || isNamed({ name: `${item.category.name}:${item.name}` }, name));
  if (found.length === 1) return found[0];
  if (found.length === 0) throw invalid(`${path} names ${quote(name)}, which is not an item of any category.`);
  const choices = found.map((item) => `"${item.category.name}: ${item.name}"`).join(' or ');
  throw invalid(`${path} names ${quote(name)}, which is in several categories. Write ${choices}.`);
}
