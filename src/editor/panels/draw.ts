import { html, nothing, type TemplateResult } from 'lit';
import type { Bench } from '../bench.js';
import { fieldsOf, withClues } from '../draft.js';
import type { Tool } from '../tools/tool.js';
import { button, fold } from './controls.js';
import { fieldControls, only } from './fields.js';

const KEYS = [
  ['Arrows', 'Move. Home, End, Page Up and Page Down go diagonally.'],
  ['Shift + move', 'Drag'],
  ['Enter', 'Click'],
  ['Delete', 'Erase, as a right-click does'],
  ['Ctrl + Z, Y', 'Undo, redo'],
  ['Ctrl + V', 'Open a link, a puzzle or a picture'],
  ['Ctrl + wheel', 'Zoom, as two fingers do'],
];

/** After a click the keys go to the board. Someone who came by Tab keeps their place. */
function thenToBoard({ stage }: Bench, action: () => void): (event: MouseEvent) => void {
  return ({ detail }) => {
    action();
    if (detail > 0) stage.element.focus({ preventScroll: true });
  };
}

function toolButtons(bench: Bench, tools: readonly Tool[], label: string): TemplateResult {
  const { hand } = bench;
  const toolButton = ({ name, swatch }: Tool): TemplateResult =>
    button(
      name,
      thenToBoard(bench, () => hand.choose(name)),
      {
        pressed: hand.tool?.name === name,
        before:
          swatch && html`<svg class="swatch" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill=${swatch} /></svg>`,
      },
    );
  return html`<div class="row tools" role="group" aria-label=${label}>${tools.map(toolButton)}</div>`;
}

function pad(bench: Bench, { keys = [] }: Tool): TemplateResult {
  const { hand } = bench;
  const press = (action: () => void): ((event: MouseEvent) => void) => thenToBoard(bench, action);
  const typing = ([key, label]: readonly [string, string]): TemplateResult =>
    button(
      label,
      press(() => hand.type(key)),
    );
  const erase = press(() => hand.erase());
  if (keys.length === 0) return html`<div class="row">${button('Erase', erase, { icon: 'erase' })}</div>`;
  return html`<div class="pad" role="group" aria-label="Keys">
    ${keys.map(typing)} ${button('Erase', erase, { icon: 'erase', terse: true })}
  </div>`;
}

function settings({ workshop }: Bench): unknown {
  const { genre, clues } = workshop.draft;
  const fields = only(fieldsOf(genre.data), (_, { kind }) => ['number', 'flag', 'choice'].includes(kind));
  if (Object.keys(fields).length === 0) return nothing;
  return fieldControls(workshop, fields, clues, (changes) => workshop.edit((draft) => withClues(draft, changes)));
}

export function drawPanel(bench: Bench): unknown {
  const { draft, puzzle } = bench.workshop;
  const { tools, tool } = bench.hand;
  if (draft.editing.isImportOnly) {
    return html`<p class="note">
        This board cannot be changed here. You can test-play it, edit its details and share it.
      </p>
      <p class="rules">${puzzle?.rules}</p>`;
  }
  const own = draft.editing.controls?.(bench) ?? {};
  if (!tool) return own.settings;
  const groups = [...new Set(tools.flatMap(({ group }) => group ?? []))];
  const inGroup = (name?: string): Tool[] => tools.filter(({ group }) => group === name);
  const shortcuts = KEYS.map(
    ([keys, meaning]) =>
      html`<dt>${keys}</dt>
        <dd>${meaning}</dd>`,
  );
  return html`${toolButtons(bench, inGroup(), 'Tools')}
    <p class="note help">${tool.group && html`<strong>${tool.name}.</strong>`} ${tool.help}</p>
    ${own.pad ?? pad(bench, tool)} ${own.settings ?? settings(bench)}
    <div class="folds">
      ${own.toolFolds} ${groups.map((name) => fold(name, toolButtons(bench, inGroup(name), name)))} ${own.puzzleFolds}
      ${fold('Rules', html`<p>${puzzle?.rules ?? draft.genre.rules}</p>`)} ${fold('Keys', html`<dl>${shortcuts}</dl>`)}
    </div>`;
}
