import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { layoutNames } from '../../formats/genre-names.js';
import { formatJson } from '../../formats/json.js';
import { MEASURES, type Measure } from '../../genres/nonogram/picture/shades.js';
import { MAX_COLOURS, type TraceOptions } from '../../genres/nonogram/picture/tracing.js';
import { range } from '../../model/board.js';
import type { Bench } from '../bench.js';
import { jsonOf } from '../draft.js';
import type { Importer } from '../importer.js';
import { button, checkbox, choiceField, labelled, numberField, optionsOf, slider, valueOf } from './controls.js';

const COLOUR_COUNTS = range(MAX_COLOURS, 1).map(
  (count) => [`${count}`, count > 1 ? `Up to ${count}` : 'Black'] as const,
);

function pictureFields(importer: Importer, name: string, options: TraceOptions): TemplateResult {
  const { rows, cols, colours = 1, by = '', threshold, invert = false, crop = true } = options;
  const measure = choiceField('Shade by', [['', 'Auto'], ...optionsOf(MEASURES)], by, (chosen) =>
    importer.trace({ by: (chosen || undefined) as Measure | undefined }),
  );
  return html`<p class="heading">Nonogram of ${name}</p>
    <div class="fields">
      ${numberField('Cells down', rows, (count) => importer.trace({ rows: count }), 'Auto')}
      ${numberField('Cells across', cols, (count) => importer.trace({ cols: count }), 'Auto')}
      ${choiceField('Colours', COLOUR_COUNTS, `${colours}`, (count) => importer.trace({ colours: Number(count) }))}
      ${colours > 1 ? nothing : measure}
    </div>
    ${colours > 1 ? nothing : slider('Threshold', threshold, (share) => importer.trace({ threshold: share }))}
    <div class="checks">
      ${checkbox('Crop to the content', crop, (isOn) => importer.trace({ crop: isOn }))}
      ${colours > 1 ? nothing : checkbox('Invert', invert, (isOn) => importer.trace({ invert: isOn }))}
    </div>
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
    placeholder="A SudokuPad, f-puzzles or puzz.link link, grid text, a snippet or JSON"
    .value=${live(text)}
    @input=${(event: Event) => (importer.text = valueOf(event))}
  ></textarea>`;
  const layouts = [['', 'Detect'] as const, ...optionsOf(layoutNames().sort())];
  return html`${picture && pictureFields(importer, picture.name, picture.options)} ${labelled('Paste a puzzle', box)}
    <div class="fields">
      ${choiceField('Genre of grid text', layouts, layout, (chosen) => bench.set(importer, { layout: chosen }))}
      ${button('Open', () => bench.take(importer.text), { primary: true })}
    </div>
    <label class="drop">
      <input type="file" @change=${pick} />
      <strong>Choose a file or a picture</strong>
      <span class="note">or drop one anywhere here. A picture becomes a nonogram.</span>
    </label>
    ${button('Edit this puzzle as JSON', () => bench.set(importer, { text: formatJson(jsonOf(workshop.draft)) }))}`;
}
