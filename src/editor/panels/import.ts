import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { layoutNames } from '../../formats/genre-names.js';
import { formatJson } from '../../formats/json.js';
import { MOVE_LISTINGS } from '../../genres/move-catalogue.js';
import type { Bench } from '../bench.js';
import { jsonOf } from '../draft.js';
import { TRACED, type Importer } from '../importer.js';
import { button, choiceField, labelled, optionsOf, valueOf } from './controls.js';

const TRACED_TITLE = TRACED.genre.title;

function pictureFields(importer: Importer, name: string, options: object): TemplateResult {
  return html`<p class="heading">${TRACED_TITLE} of ${name}</p>
    ${TRACED.editing.tracer?.controls(options, (changes) => importer.trace(changes))}
    <hr />`;
}

export function importPanel(bench: Bench): TemplateResult {
  const { importer, workshop } = bench;
  const { picture, text, layout } = importer;
  const pick = ({ target }: Event): void => {
    const chooser = target as HTMLInputElement;
    const [file] = chooser.files ?? [];
    if (file) bench.take(file);
    chooser.value = '';
  };
  const box = html`<textarea
    rows="6"
    class="code"
    spellcheck="false"
    placeholder="A SudokuPad, f-puzzles, Penpa+ or puzz.link link, grid text, a snippet or JSON"
    .value=${live(text)}
    @input=${(event: Event) => (importer.text = valueOf(event))}
  ></textarea>`;
  const layouts = [
    ['', 'Detect'] as const,
    ...optionsOf([...layoutNames(), ...MOVE_LISTINGS.flatMap((listing) => listing.layouts)].sort()),
  ];
  return html`${picture && pictureFields(importer, picture.name, picture.options)} ${labelled('Paste a puzzle', box)}
    <div class="fields">
      ${choiceField('Genre of grid text', layouts, layout, (chosen) => bench.set(importer, { layout: chosen }))}
      ${button('Open', () => bench.take(importer.text), { primary: true })}
    </div>
    <label class="drop">
      <input type="file" @change=${pick} />
      <strong>Choose a file or a picture</strong>
      <span class="note">or drop one anywhere here. A picture becomes a ${TRACED_TITLE.toLowerCase()}.</span>
    </label>
    ${button('Edit this puzzle as JSON', () => bench.set(importer, { text: formatJson(jsonOf(workshop.draft)) }))}`;
}
