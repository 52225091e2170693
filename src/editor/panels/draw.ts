import { html, nothing, type TemplateResult } from 'lit';
import { COLOUR_LETTERS } from '../../genres/nonogram/clues.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { sudoku } from '../../genres/sudoku/index.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import type { Colour } from '../../model/look.js';
import { sentence, t } from '../../model/phrase.js';
import type { Bench } from '../bench.js';
import { cluesAs, fieldsOf, withClues } from '../draft.js';
import { blankSamurai } from '../sizing.js';
import { numberRange } from '../slots.js';
import { constraintsOf } from '../tools/constraint-strokes.js';
import { constraintName, pickedClue, withClue, withConstraints } from '../tools/constraints.js';
import { coloursOf, withPicture, withoutColour } from '../tools/painting.js';
import type { Tool } from '../tools/tool.js';
import { button, checkbox, fold, labelled, valueOf } from './controls.js';
import { entryFields, fieldControls, only } from './fields.js';

const NEW_COLOURS: Colour[] = ['#2b3a55', '#e04030', '#f2b632', '#3a9d5d', '#3b82d6', '#8a5a2b', '#b455c8'];

const LAYOUT_FIELDS = ['box', 'digits', 'grids', 'size', 'drawnOnly', 'otherRules'];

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
  return html`<div class="pad" role="group" aria-label="Keys">
    ${keys.map(([key, label]) =>
      button(
        label,
        press(() => hand.type(key)),
      ),
    )}
    ${button(
      'Erase',
      press(() => hand.erase()),
      { icon: 'erase', terse: true },
    )}
  </div>`;
}

function constraintFields({ workshop, hand }: Bench, type: string): unknown {
  const clue = pickedClue(workshop.draft, type, hand.cursor);
  const { demand, title, usualValue } = VARIANTS[type];
  const [lowest, highest] = numberRange(workshop.draft);
  const value = clue?.value ?? usualValue?.(highest - lowest + 1) ?? 'its number';
  const rule = sentence(demand(t`the ${title}`, value, clue ?? { type, value: 0 }));
  const fields = only(entryFields(fieldsOf(sudoku.data).constraints, type), (name) => name !== 'type');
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

function sudokuLayout({ workshop }: Bench): TemplateResult {
  const { clues } = workshop.draft;
  const change = (changes: object): unknown => workshop.edit((draft) => withClues(draft, changes));
  const dropper = (field: string, label: string): unknown =>
    clues[field] ? button(label, () => change({ [field]: undefined })) : nothing;
  const fields = only(fieldsOf(sudoku.data), (name) => LAYOUT_FIELDS.includes(name));
  return fold(
    'Layout',
    html`<div class="row">
        ${button('New Samurai', () => workshop.replace(blankSamurai))} ${dropper('rooms', 'Back to boxes')}
        ${dropper('drawings', 'Remove the drawings')}
      </div>
      ${fieldControls(workshop, fields, clues, change)}`,
  );
}

function palette({ workshop, hand }: Bench): TemplateResult {
  const { draft } = workshop;
  const { picture } = draft;
  if (!picture) {
    return html`<p class="note">
      Painting starts once a picture is found that fits the clues. To change the clues themselves, edit the JSON under
      Import.
    </p>`;
  }
  const colours = coloursOf(draft);
  const index = Math.max(0, hand.tools.indexOf(hand.tool as Tool));
  const recolour = (next: Colour[]): unknown => workshop.edit((from) => withPicture(from, picture, next));
  const add = (): void => {
    const kept = colours.length > 0 ? colours : [NEW_COLOURS[0]];
    recolour([...kept, NEW_COLOURS.find((colour) => !kept.includes(colour)) ?? '#888888']);
    hand.choose(`Colour ${kept.length + 1}`);
  };
  const change = (event: Event): unknown => recolour(colours.with(index, valueOf(event) as Colour));
  const remove = (): unknown => workshop.edit((from) => withoutColour(from, picture, index + 1));
  return html`<div class="row">
    ${colours.length > 0 ? labelled('This colour', html`<input type="color" .value=${colours[index]} @change=${change} />`) : nothing}
    ${colours.length > 0 ? button('Remove it', remove) : nothing}
    ${button('Add a colour', add, { icon: 'plus', disabled: colours.length >= COLOUR_LETTERS.length })}
  </div>`;
}

function settings({ workshop }: Bench): unknown {
  const { genre, clues } = workshop.draft;
  const fields = only(fieldsOf(genre.data), (_, { kind }) => ['number', 'flag', 'choice'].includes(kind));
  if (Object.keys(fields).length === 0) return nothing;
  return fieldControls(workshop, fields, clues, (changes) => workshop.edit((draft) => withClues(draft, changes)));
}

export function drawPanel(bench: Bench, tool: Tool): TemplateResult {
  const { draft, puzzle } = bench.workshop;
  const { tools } = bench.hand;
  const groups = [...new Set(tools.flatMap(({ group }) => group ?? []))];
  const inGroup = (name?: string): Tool[] => tools.filter(({ group }) => group === name);
  const shortcuts = KEYS.map(
    ([keys, meaning]) =>
      html`<dt>${keys}</dt>
        <dd>${meaning}</dd>`,
  );
  const isSudoku = !!cluesAs(sudoku, draft);
  return html`${toolButtons(bench, inGroup(), 'Tools')}
    <p class="note help">${tool.group && html`<strong>${tool.name}.</strong>`} ${tool.help}</p>
    ${cluesAs(nonogram, draft) ? palette(bench) : pad(bench, tool)} ${isSudoku ? nothing : settings(bench)}
    <div class="folds">
      ${tool.constraint && constraintFields(bench, tool.constraint)}
      ${groups.map((name) => fold(name, toolButtons(bench, inGroup(name), name)))}
      ${isSudoku ? [wholeGridRules(bench), sudokuLayout(bench)] : nothing}
      ${fold('Rules', html`<p>${puzzle?.rules ?? draft.genre.rules}</p>`)} ${fold('Keys', html`<dl>${shortcuts}</dl>`)}
    </div>`;
}
