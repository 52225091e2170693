/** A sentence whose blanks are filled only when it is shown, so that it can be translated first. */
export interface Phrase {
  readonly parts: readonly string[];
  readonly blanks: readonly (Text | number)[];
}

export type Text = string | Phrase;

/** Translations, keyed by the English with numbered blanks: `{ 'row {0}': 'Zeile {0}' }`. */
export type Translations = Readonly<Record<string, string>>;

/** Tags words for people: t`row ${3}`. */
export function t(parts: readonly string[], ...blanks: (Text | number)[]): Phrase {
  return { parts, blanks };
}

/** Fills the blanks. Write a phrase in lower case where it can stand inside another; `sentence` raises the first letter. */
export function say(text: Text | number, translations: Translations = {}): string {
  const translate = (english: string): string =>
    Object.hasOwn(translations, english) ? translations[english] : english;
  if (typeof text !== 'object') return translate(String(text));
  const english = text.parts.reduce((joined, part, index) => `${joined}{${index - 1}}${part}`);
  return translate(english).replace(/\{(\d+)\}/g, (_, index: string) => say(text.blanks[+index] ?? '', translations));
}

/** Like `say`, starting with a capital unless it starts with a cell's name. */
export function sentence(text: Text, translations?: Translations): string {
  return say(text, translations).replace(/^(?!r\d+c\d)./, (first) => first.toUpperCase());
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly (Text | number)[], joiner: 'and' | 'or' = 'and'): Text {
  if (items.length < 2) return t`${items[0] ?? ''}`;
  const head = t(['', ...items.slice(2).map(() => ', '), ''], ...items.slice(0, -1));
  const last = items[items.length - 1];
  return joiner === 'and' ? t`${head} and ${last}` : t`${head} or ${last}`;
}

/** "1 bulb", "2 bulbs". */
export function counted(amount: number, one: Text, many: Text): Text {
  return t`${amount} ${amount === 1 ? one : many}`;
}
