import { html, nothing, type TemplateResult } from 'lit';
import { fieldsOf, withClues } from '../../../editor/draft.js';
import { button, choiceField, fold, input, inputField } from '../../../editor/panels/controls.js';
import { entryFields, fieldControls, only } from '../../../editor/panels/fields.js';
import type { Workshop } from '../../../editor/workshop.js';
import { say } from '../../../model/phrase.js';
import { FORMS } from '../clues.js';
import { MAX_CLUES, data, type CategoryData, type ClueData, type LogicClues } from '../data.js';
import { clueOfType, findItem, hasOrder, referencesOf, withCategories, withItem } from './edits.js';

const TITLES: Record<ClueData['type'], string> = {
  same: 'A goes with B',
  not: 'A does not go with B',
  either: 'A goes with either B or C',
  different: 'A, B, … are all different',
  at: 'A is at a place in the order',
  before: 'A comes before B',
  after: 'A comes after B',
  next: 'A is next to B',
  apart: 'A and B are a distance apart',
};

const CATEGORY_FIELDS = entryFields(fieldsOf(data).categories);
const CLUE_FIELDS = entryFields(fieldsOf(data).clues);

function categoryFold(workshop: Workshop, { categories }: LogicClues, index: number): TemplateResult {
  const category = categories[index];
  const { name, items, wording = {} } = category;
  const change = (changes: Partial<CategoryData>): unknown =>
    workshop.edit((draft) => {
      const changed = { ...category, ...changes };
      CATEGORY_FIELDS.items.read(changed.items, 'The item');
      return withCategories(draft, categories.with(index, changed));
    });
  const itemInput = (item: string | number, place: number): TemplateResult =>
    input(`Item ${place + 1} of ${name}`, item, (typed) => typed.trim() && change(withItem(category, place, typed)));
  const order = only(CATEGORY_FIELDS, (field) => field === 'ordered' || field === 'values');
  const phrases = fieldControls(workshop, fieldsOf(CATEGORY_FIELDS.wording), wording, (changes) =>
    change({ wording: { ...wording, ...changes } }),
  );
  return fold(
    `${name}: ${items.join(', ')}`,
    html`${inputField('Category', name, (typed) => typed.trim() && change({ name: typed.trim() }))}
      <div class="fields">${items.map(itemInput)}</div>
      ${fieldControls(workshop, order, category, change)} ${fold('How clues speak of it', phrases)}`,
  );
}

function clueFold(workshop: Workshop, { categories, clues }: LogicClues, index: number): TemplateResult {
  const clue = clues[index];
  const { fewest, most, takes } = FORMS[clue.type];
  const setClues = (next: ClueData[]): unknown => workshop.edit((draft) => withClues(draft, { clues: next }));
  const change = (changes: Partial<ClueData>): unknown => setClues(clues.with(index, { ...clue, ...changes }));
  const references = referencesOf(categories);
  const scales = categories.filter(hasOrder).map(({ name }) => [name, name] as const);
  const types = Object.entries(TITLES).filter(
    ([type]) => type === clue.type || scales.length > 0 || FORMS[type as ClueData['type']].takes.length === 0,
  );
  const options = references.flatMap((names, at) => names.map((name, place) => [`${at},${place}`, `${name}`] as const));

  const itemField = (item: string | number | undefined, place: number): TemplateResult => {
    const choose = (chosen: string): unknown => {
      const [at, within] = chosen.split(',').map(Number);
      const items = clue.items.toSpliced(place, 1, ...(chosen ? [references[at][within]] : []));
      // The setter's own words were about other items.
      return change({ items, text: undefined });
    };
    const chosen = String((item !== undefined && findItem(categories, item)) || '');
    const none = place >= fewest || !chosen ? [['', '—'] as const] : [];
    return choiceField(String.fromCharCode(65 + place), [...none, ...options], chosen, choose);
  };
  const extras = only(
    CLUE_FIELDS,
    (name) => name === 'text' || (name !== 'category' && takes.some((extra) => extra === name)),
  );
  const text = workshop.puzzle?.clueList?.[index].text ?? clue.items.join(', ');
  const retype = (type: string): unknown =>
    setClues(clues.with(index, clueOfType(categories, type as ClueData['type'], clue)));
  return fold(
    `${index + 1}. ${say(text)}`,
    html`${choiceField('Kind of clue', types, clue.type, retype)}
      <div class="fields">
        ${[...clue.items, ...(most > fewest && clue.items.length < most ? [undefined] : [])].map(itemField)}
        ${takes.length > 0 ? choiceField('In the order of', scales, clue.category ?? '', (category) => change({ category })) : nothing}
      </div>
      ${fieldControls(workshop, extras, clue, change)}
      ${button(`Remove clue ${index + 1}`, () => setClues(clues.toSpliced(index, 1)), { icon: 'remove' })}`,
  );
}

export function logicPanel(workshop: Workshop, written: LogicClues): TemplateResult {
  const { categories, clues } = written;
  const add = ({ currentTarget }: Event): void => {
    workshop.edit((draft) => withClues(draft, { clues: [...clues, clueOfType(categories, 'same')] }));
    const list = (currentTarget as Element).previousElementSibling;
    // The new clue is there after the next update, and is the one to be edited.
    requestAnimationFrame(() => {
      for (const entry of list?.children ?? []) entry.toggleAttribute('open', !entry.nextElementSibling);
    });
  };
  return html`<p class="heading">Categories</p>
    <div class="entries">${categories.map((_, index) => categoryFold(workshop, written, index))}</div>
    <p class="heading">Clues</p>
    <div class="entries">${clues.map((_, index) => clueFold(workshop, written, index))}</div>
    ${button('Add a clue', add, { icon: 'plus', disabled: clues.length >= MAX_CLUES })}
    ${categories.some(hasOrder) ? nothing : html`<p class="note">“Before” and “next to” need a category that is ordered, or made of numbers.</p>`}`;
}
