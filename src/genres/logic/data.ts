import {
  choice,
  decimal,
  flag,
  integer,
  list,
  mismatch,
  optional,
  record,
  text,
  type Field,
  type ValueOf,
} from '../../codecs/fields.js';

export const MAX_CATEGORIES = 10;
export const MAX_ITEMS = 12;
export const MAX_CLUES = 300;

const MAX_NAME_LENGTH = 100;

const amount = decimal(-1e9, 1e9);

const itemName: Field<string | number> = {
  shape: { kind: 'custom', schema: { anyOf: [{ type: 'string', maxLength: MAX_NAME_LENGTH }, { type: 'number' }] } },
  read(json, path) {
    if (typeof json === 'number') return amount.read(json, path);
    if (typeof json === 'string' && json.trim() && json.length <= MAX_NAME_LENGTH) return json.trim();
    throw mismatch(path, `a number, or a name of up to ${MAX_NAME_LENGTH} characters`, json);
  },
  write: (name) => name,
};

/** How generated sentences speak of a category. `{}` stands for an item, or in `unit` for a number. */
const wording = record({
  noun: optional(text),
  verb: optional(text),
  before: optional(text),
  after: optional(text),
  unit: optional(text),
});

const category = record({
  name: text,
  items: list(itemName),
  ordered: optional(flag, false),
  values: optional(list(amount)),
  wording: optional(wording),
});

const clue = record({
  type: choice(['same', 'not', 'at', 'before', 'after', 'next', 'apart', 'either', 'different']),
  items: list(itemName),
  category: optional(text),
  position: optional(integer(1, MAX_ITEMS)),
  by: optional(amount),
  text: optional(text),
});

export const data = record({ categories: list(category), clues: optional(list(clue), []) });

export type LogicClues = ValueOf<typeof data>;
export type CategoryData = ValueOf<typeof category>;
export type ClueData = ValueOf<typeof clue>;
