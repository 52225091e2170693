import { html, nothing, type TemplateResult } from 'lit';
import type { Bench } from '../../../editor/bench.js';
import { button, labelled, valueOf } from '../../../editor/panels/controls.js';
import type { Tool } from '../../../editor/tools/tool.js';
import type { Colour } from '../../../model/look.js';
import { COLOUR_LETTERS } from '../clues.js';
import { coloursOf, withPicture, withoutColour } from './painting.js';

const NEW_COLOURS: Colour[] = ['#2b3a55', '#e04030', '#f2b632', '#3a9d5d', '#3b82d6', '#8a5a2b', '#b455c8'];

export function palette({ workshop, hand }: Bench): TemplateResult {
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
