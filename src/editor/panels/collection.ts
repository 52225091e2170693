import { html, nothing, type TemplateResult } from 'lit';
import { sourceOf } from '../../formats/pack.js';
import type { Json, Meta } from '../../model/puzzle.js';
import type { Bench } from '../bench.js';
import { button, checkbox, fold, inputField, type IconName } from './controls.js';

/** Does something to the pack, and shows it. */
const shown = (bench: Bench, action: () => void) => (): void => {
  action();
  bench.workshop.tell();
};

function addButtons(bench: Bench): TemplateResult {
  const { collection, workshop } = bench;
  const { puzzle, isBlank } = workshop;
  if (!puzzle || isBlank) return html`<p class="note">Draw, generate or import a puzzle, and add it here.</p>`;
  const { editing, pack } = collection;
  const put = (label: string, index?: number): TemplateResult =>
    button(
      label,
      shown(bench, () => collection.put(puzzle, index)),
      { primary: true },
    );
  const same = collection.indexOf(puzzle);
  const edited = editing === undefined || same >= 0 ? -1 : pack.puzzles.indexOf(editing);
  return html`<div class="fields">
    ${same < 0 ? put('Add this puzzle') : put(`Update puzzle ${same + 1}`, same)}
    ${edited < 0 ? nothing : put(`Replace puzzle ${edited + 1}`, edited)}
  </div>`;
}

function row(bench: Bench, item: Json, index: number): TemplateResult {
  const { collection, workshop } = bench;
  const tool = (label: string, icon: IconName, action: () => void, disabled?: boolean): TemplateResult =>
    button(label.replace('#', String(index + 1)), action, { icon, terse: true, disabled });
  const edit = (): void => {
    const { source, genre } = sourceOf(item);
    if (!workshop.open(source, genre)) return;
    collection.editing = item;
    bench.set(bench, { tab: 'Draw' });
  };
  const move = (by: number): (() => void) => shown(bench, () => collection.move(index, by));
  return html`<li>
    <span>${index + 1}. ${collection.summaryOf(item).title}</span>
    ${tool('Edit puzzle #', 'pen', edit)} ${tool('Move puzzle # up', 'up', move(-1), index === 0)}
    ${tool('Move puzzle # down', 'down', move(1), index === collection.pack.puzzles.length - 1)}
    ${tool(
      'Remove puzzle #',
      'remove',
      shown(bench, () => collection.remove(index)),
    )}
  </li>`;
}

function details(bench: Bench): TemplateResult {
  const { collection } = bench;
  const { meta, answers } = collection.pack;
  const { action = { label: '', url: '' } } = meta;
  const field = (label: string, value: string | undefined, change: (typed: string) => Meta): TemplateResult =>
    inputField(label, value, (typed) =>
      shown(bench, () => collection.change({ meta: { ...meta, ...change(typed) } }))(),
    );
  const setAnswers = (isOn: boolean): void => shown(bench, () => collection.change({ answers: isOn }))();
  return fold(
    'The pack’s details',
    html`${field('Title of the pack', meta.title, (title) => ({ title }))}
      <div class="fields">
        ${field('Author', meta.author, (author) => ({ author }))}
        ${field('Author’s link', meta.authorUrl, (authorUrl) => ({ authorUrl }))}
      </div>
      ${field('Introduction', meta.rules, (rules) => ({ rules }))}
      ${field('Message on solving them all', meta.message, (message) => ({ message }))}
      <div class="fields">
        ${field('Call to action', action.label, (label) => ({ action: { ...action, label } }))}
        ${field('Its link', action.url, (url) => ({ action: { ...action, url } }))}
      </div>
      ${checkbox('Print the answers at the end of the booklet', answers, setAnswers)}
      ${button(
        'Start a new pack',
        shown(bench, () => collection.clear()),
      )}`,
  );
}

export function collectionPanel(bench: Bench): TemplateResult {
  const { collection } = bench;
  const { pack, before, isUnsaved } = collection;
  const rows = pack.puzzles.map((item, index) => row(bench, item, index));
  const undo =
    before &&
    button(
      'Undo that change to the pack',
      shown(bench, () => collection.change(before)),
      { icon: 'undo' },
    );
  return html`${addButtons(bench)}
  ${
    rows.length > 0
      ? html`<ol class="collected" aria-label="The pack">
          ${rows}
        </ol>`
      : nothing
  }
  ${undo}
  ${isUnsaved ? html`<p class="warning" role="status">This browser is not keeping your pack. Save it as JSON.</p>` : nothing}
  ${details(bench)}`;
}
