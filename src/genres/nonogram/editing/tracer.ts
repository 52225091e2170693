import { html, nothing, type TemplateResult } from 'lit';
import type { Tracer } from '../../../editor/editing.js';
import { checkbox, choiceField, numberField, optionsOf, slider } from '../../../editor/panels/controls.js';
import { range } from '../../../model/board.js';
import { MEASURES, type Measure } from '../picture/shades.js';
import { MAX_COLOURS, trace, type TraceOptions } from '../picture/tracing.js';
import { withPicture } from './painting.js';

const COLOUR_COUNTS = range(MAX_COLOURS, 1).map(
  (count) => [`${count}`, count > 1 ? `Up to ${count}` : 'Black'] as const,
);

function controls(options: TraceOptions, change: (changes: TraceOptions) => void): TemplateResult {
  const { rows, cols, colours = 1, by = '', threshold, invert = false, crop = true } = options;
  const measure = choiceField('Shade by', [['', 'Auto'], ...optionsOf(MEASURES)], by, (chosen) =>
    change({ by: (chosen || undefined) as Measure | undefined }),
  );
  return html`<div class="fields">
      ${numberField('Cells down', rows, (count) => change({ rows: count }), 'Auto')}
      ${numberField('Cells across', cols, (count) => change({ cols: count }), 'Auto')}
      ${choiceField('Colours', COLOUR_COUNTS, `${colours}`, (count) => change({ colours: Number(count) }))}
      ${colours > 1 ? nothing : measure}
    </div>
    ${colours > 1 ? nothing : slider('Threshold', threshold, (share) => change({ threshold: share }))}
    <div class="checks">
      ${checkbox('Crop to the content', crop, (isOn) => change({ crop: isOn }))}
      ${colours > 1 ? nothing : checkbox('Invert', invert, (isOn) => change({ invert: isOn }))}
    </div>`;
}

export const tracer: Tracer<TraceOptions> = {
  *trace(draft, image, options) {
    const { rows, cols, colours = 1, crop } = options;
    const tracing = yield* trace(image, colours > 1 ? { rows, cols, colours, crop } : options);
    return withPicture(draft, tracing.picture, tracing.colours);
  },
  controls,
};
