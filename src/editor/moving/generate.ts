import { html, nothing } from 'lit';
import type { MoveRecipe } from '../../moves/recipe.js';
import { KIND_TITLES } from '../../moves/sliding/titles.js';
import type { Bench } from '../bench.js';
import { choiceField, numberField } from '../panels/controls.js';
import { resized } from '../sizing.js';

/** The wishes for a puzzle of moves. Choosing a kind brings its usual size. */
export function moveWishes({ generation, workshop }: Bench, kinds: Readonly<Record<string, MoveRecipe>>): unknown {
  const names = Object.keys(kinds);
  const { seed, length, choices: { variant = names[0] } = {} } = generation.wishes;
  const options = names.map((name) => [name, KIND_TITLES[name]] as const);
  const choose = (name: string): void => {
    generation.wish({ choices: { variant: name } });
    workshop.replace(() => resized(workshop.draft, kinds[name].size));
  };
  return html`<div class="fields">
    ${names.length > 1 ? choiceField('Kind', options, variant, choose) : nothing}
    ${numberField('Shortest plan', length, (chosen) => generation.wish({ length: chosen }), String(kinds[variant].length))}
    ${numberField('Seed', seed, (chosen) => generation.wish({ seed: chosen }), 'Random')}
  </div>`;
}
