import { html, nothing, type TemplateResult } from 'lit';
import type { Bench } from '../../../editor/bench.js';
import { fieldsOf, withClues } from '../../../editor/draft.js';
import type { Controls } from '../../../editor/editing.js';
import { button, checkbox, fold } from '../../../editor/panels/controls.js';
import { entryFields, fieldControls, only } from '../../../editor/panels/fields.js';
import { numberRange } from '../../../editor/slots.js';
import { sentence, t } from '../../../model/phrase.js';
import { sudoku } from '../index.js';
import { VARIANTS } from '../variants/index.js';
import { blankSamurai } from './layout.js';
import { constraintsOf } from './strokes.js';
import { constraintName, pickedClue, withClue, withConstraints } from './tools.js';

const LAYOUT_FIELDS = ['box', 'digits', 'grids', 'size', 'drawnOnly', 'otherRules'];

function constraintFields({ workshop, hand }: Bench, type: string): unknown {
  const clue = pickedClue(workshop.draft, type, hand.cursor);
  const { demand, title, usualValue } = VARIANTS[type];
  const [lowest, highest] = numberRange(workshop.draft);
  const value = clue?.value ?? usualValue?.(highest - lowest + 1) ?? 'its number';
  const rule = sentence(demand(t`the ${title}`, value, clue ?? { type, value: 0 }));
  const fields = only(
    entryFields(fieldsOf(sudoku.data).constraints, type),
    (name) => name !== 'type' && name !== 'readFrom',
  );
  const change = (changes: object): unknown => clue && workshop.edit((draft) => withClue(draft, clue, changes));
  return fold(
    'Its rule and options',
    html`<p>${rule}</p>
      ${clue ? fieldControls(workshop, fields, clue, change) : html`<p class="note">Pick one on the board to change it.</p>`}`,
  );
}

function wholeGridRules({ workshop }: Bench): TemplateResult {
  const clues = constraintsOf(workshop.draft.clues);
  const switches = Object.entries(VARIANTS).filter(([, { picks }]) => picks === 'grid');
  const boxes = switches.map(([type, { colour }]) => {
    const others = clues.filter((clue) => clue.type !== type);
    return checkbox(constraintName(type), others.length < clues.length, (isOn) =>
      workshop.edit((draft) => withConstraints(draft, isOn ? [...others, { type, colour }] : others)),
    );
  });
  return fold('Whole-grid rules', html`<div class="checks">${boxes}</div>`);
}

function layout({ workshop }: Bench): TemplateResult {
  const { clues } = workshop.draft;
  const change = (changes: object): unknown => workshop.edit((draft) => withClues(draft, changes));
  const dropper = (field: string, label: string): unknown =>
    clues[field] ? button(label, () => change({ [field]: undefined })) : nothing;
  const fields = only(fieldsOf(sudoku.data), (name) => LAYOUT_FIELDS.includes(name));
  return fold(
    'Layout',
    html`<div class="row">
        ${button('New Samurai', () => workshop.replace(() => blankSamurai(workshop.draft)))}
        ${dropper('rooms', 'Back to boxes')} ${dropper('drawings', 'Remove the drawings')}
        ${dropper('fogTriggers', 'Remove the fog triggers')} ${dropper('letters', 'Back to digits')}
        ${dropper('lacksImage', 'Remove the note on the image')}
      </div>
      ${fieldControls(workshop, fields, clues, change)}`,
  );
}

export function controls(bench: Bench): Controls {
  const type = Object.keys(VARIANTS).find((candidate) => constraintName(candidate) === bench.hand.tool?.name);
  return {
    settings: nothing,
    toolFolds: type && constraintFields(bench, type),
    puzzleFolds: [wholeGridRules(bench), layout(bench)],
  };
}
