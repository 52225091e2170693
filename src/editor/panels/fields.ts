import { html, type TemplateResult } from 'lit';
import type { Field, Shape } from '../../codecs/fields.js';
import { colour } from '../../genres/shared/drawings.js';
import { PuzzleError } from '../../model/errors.js';
import { attempt } from '../draft.js';
import type { Workshop } from '../workshop.js';
import { capitalised, checkbox, choiceField, inputField, labelled, optionsOf, valueOf } from './controls.js';

/** Where a field's own name would puzzle a setter: its label, and an example. */
const LABELS: Readonly<Record<string, readonly [label: string, example?: string]>> = {
  value: ['Number'],
  label: ['Text in its place'],
  digits: ['Digits', '1 9'],
  pill: ['Cells of the pill', 'r1c1 r1c2'],
  copy: ['Cells of the twin'],
  repeats: ['Digits may repeat'],
  hidden: ['Not drawn'],
  stars: ['Stars in each row, column and region'],
  distinctLines: ['No two rows or columns are alike'],
  box: ['Box height and width', '3 3'],
  grids: ['Corners of overlapping grids', 'r1c1 r7c7'],
  size: ['Size of each grid', '9'],
  drawnOnly: ['Drawn, but not checked', 'boxes cage'],
  otherRules: ['Has rules that only its text states'],
  category: ['In the order of'],
  position: ['Place, from 1'],
  by: ['By exactly'],
  text: ['In your own words'],
  values: ['Amount of each item', '10 20 30'],
  noun: ['As a noun', 'the {} owner'],
  verb: ['As a verb', 'owns the {}'],
  before: ['Word for “before”', 'younger than'],
  after: ['Word for “after”', 'older than'],
  unit: ['Unit', '{} years'],
};

const innerShape = ({ shape }: Field<unknown>): Shape => (shape.kind === 'optional' ? shape.field.shape : shape);

function jsonOfText(shape: Shape, typed: string): unknown {
  if (shape.kind === 'number') return Number(typed);
  if (shape.kind !== 'list') return typed;
  const words = typed.split(/[\s,]+/).filter(Boolean);
  return words.map((word) => jsonOfText(shape.item.shape, word));
}

function control(
  name: string,
  field: Field<unknown>,
  value: unknown,
  set: (read: () => unknown) => void,
): TemplateResult {
  const [label, placeholder] = LABELS[name] ?? [capitalised(name)];
  const shape = innerShape(field);
  const isOptional = field.shape.kind === 'optional';
  const take = (json: unknown): void => set(() => field.read(json, `“${label}”`));
  if (shape.kind === 'flag') {
    const isUsuallyOn = isOptional && field.read(undefined, name) === true;
    return checkbox(label, !!value, (checked) => take(checked || (isUsuallyOn ? false : undefined)));
  }
  if (shape.kind === 'choice') {
    const options = [...(isOptional ? [['', 'No'] as const] : []), ...optionsOf(shape.options)];
    return choiceField(label, options, String(value ?? ''), (chosen) => take(chosen || undefined));
  }
  if (shape === colour.shape) {
    const change = (event: Event): void => take(valueOf(event));
    return labelled(label, html`<input type="color" .value=${String(value).slice(0, 7)} @change=${change} />`);
  }
  const written = value === undefined ? '' : (field.write(value) ?? value);
  const enter = (typed: string): void => take(isOptional && !typed.trim() ? undefined : jsonOfText(shape, typed));
  const type = shape.kind === 'number' ? 'number' : 'text';
  return inputField(label, [written].flat().join(' '), enter, { type, placeholder, step: 'any' });
}

/** A control for each field, by its shape. What a field refuses becomes the notice. */
export function fieldControls(
  workshop: Workshop,
  fields: Record<string, Field<unknown>>,
  values: object,
  change: (changes: Record<string, unknown>) => unknown,
): TemplateResult {
  const controls = Object.entries(fields).map(([name, field]) =>
    control(name, field, (values as Record<string, unknown>)[name], (read) => {
      const value = attempt(read);
      if (value instanceof PuzzleError) workshop.tell(value.message);
      else change({ [name]: value });
    }),
  );
  return html`<div class="fields">${controls}</div>`;
}

export function only(
  fields: Record<string, Field<unknown>>,
  keep: (name: string, shape: Shape) => boolean,
): typeof fields {
  return Object.fromEntries(Object.entries(fields).filter(([name, field]) => keep(name, innerShape(field))));
}

/** The fields of a list's entries. `type` picks among the kinds of entry. */
export function entryFields(list: Field<unknown>, type = ''): Record<string, Field<unknown>> {
  const outer = innerShape(list);
  const entry = outer.kind === 'list' ? outer.item.shape : outer;
  const shape = entry.kind === 'union' ? entry.options[type].shape : entry;
  return shape.kind === 'record' ? shape.fields : {};
}
