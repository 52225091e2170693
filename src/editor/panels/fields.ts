import { html, type TemplateResult } from 'lit';
import type { Field, Shape } from '../../codecs/fields.js';
import { colour } from '../../genres/shared/drawings.js';
import { PuzzleError } from '../../model/errors.js';
import { attempt } from '../draft.js';
import type { Workshop } from '../workshop.js';
import { capitalised, checkbox, choiceField, inputField, labelled, optionsOf, valueOf } from './controls.js';

const innerShape = ({ shape }: Field<unknown>): Shape => (shape.kind === 'optional' ? shape.field.shape : shape);

function jsonOfText(shape: Shape, typed: string): unknown {
  if (shape.kind === 'number') return Number(typed);
  if (shape.kind !== 'list') return typed;
  const words = typed.split(/[\s,]+/).filter(Boolean);
  return words.map((word) => jsonOfText(shape.item.shape, word));
}

function control(
  [label, placeholder]: readonly [string, string?],
  field: Field<unknown>,
  value: unknown,
  set: (read: () => unknown) => void,
): TemplateResult {
  const shape = innerShape(field);
  const isOptional = field.shape.kind === 'optional';
  const take = (json: unknown): void => set(() => field.read(json, `“${label}”`));
  if (shape.kind === 'flag') {
    const isUsuallyOn = isOptional && field.read(undefined, label) === true;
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
  const { labels = {} } = workshop.draft.editing;
  const controls = Object.entries(fields).map(([name, field]) =>
    control(labels[name] ?? [capitalised(name)], field, (values as Record<string, unknown>)[name], (read) => {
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
