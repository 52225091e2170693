import { counted, listOf, t, type Text } from '../../model/phrase.js';
import type { Category, Item } from './categories.js';
import type { Clue } from './clues.js';

const filled = (template: string, blank: string | number): string => template.replace('{}', () => String(blank));

/** A bare number says little, so it gets its category's name: "House 3". */
export function labelOf({ name, category }: Item): string {
  return /^[-\d.]+$/.test(name) ? `${category.name} ${name}` : name;
}

function nounOf(item: Item): string {
  const { noun } = item.category.wording;
  return noun ? filled(noun, item.name) : labelOf(item);
}

function distanceIn({ isNumeric, wording: { unit } }: Category, by: number): Text | number {
  if (unit) return filled(unit, by).replace('(s)', by === 1 ? '' : 's');
  return isNumeric ? by : counted(by, t`place`, t`places`);
}

function comparison({ type, items, by }: Clue, scale: Category, isOnlyScale: boolean): Text {
  const [a, b] = items.map(nounOf);
  const { name, isNumeric, wording } = scale;
  // The category is named unless the sentence cannot be about another.
  const ending = (claim: Text, isPlain: unknown): Text =>
    isPlain || (isOnlyScale && !isNumeric) ? t`${claim}.` : t`${claim} by ${name}.`;
  if (type === 'next') return ending(t`${a} is next to ${b}`, false);
  if (type === 'apart')
    return ending(t`${a} and ${b} are exactly ${distanceIn(scale, by ?? 0)} apart`, isOnlyScale && wording.unit);
  const own = type === 'before' ? wording.before : wording.after;
  const [lower, higher] = isNumeric ? [t`lower than`, t`higher than`] : [t`before`, t`after`];
  const way = own ?? (type === 'before' ? lower : higher);
  const isAdjacent = by === 1 && !isNumeric && !wording.unit;
  let relation = way;
  if (isAdjacent) relation = t`directly ${way}`;
  else if (by) relation = t`exactly ${distanceIn(scale, by)} ${way}`;
  if (isNumeric && !own) return t`the ${name} of ${a} is ${relation} that of ${b}.`;
  return ending(t`${a} is ${relation} ${b}`, own);
}

/** A clue in words. Where the categories give nouns one item "is" another, and otherwise it "goes with" it. */
export function sentenceOf(clue: Clue, categories: readonly Category[]): Text {
  const { type, items, scale } = clue;
  if (scale) return comparison(clue, scale, categories.filter(({ order }) => order).length === 1);
  const [first, ...rest] = items.map(nounOf);
  const options = listOf(rest, 'or');
  const hasNouns = items.slice(1).every(({ category }) => category.wording.noun);
  const all = listOf([first, ...rest]);
  if (type === 'different') return hasNouns ? t`${all} are all different.` : t`no two of ${all} go together.`;
  if (type === 'not') return hasNouns ? t`${first} is not ${options}.` : t`${first} does not go with ${options}.`;
  if (type === 'either') {
    const claim = hasNouns ? t`${first} is either ${options}` : t`${first} goes with either ${options}`;
    if (items.slice(2).every(({ category }) => category === items[1].category)) return t`${claim}.`;
    return rest.length === 2 ? t`${claim}, but not both.` : t`${claim}, but only one.`;
  }
  const { verb } = items[1].category.wording;
  if (verb) return t`${first} ${filled(verb, items[1].name)}.`;
  return hasNouns ? t`${first} is ${options}.` : t`${first} goes with ${options}.`;
}
