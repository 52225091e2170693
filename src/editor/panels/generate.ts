import { html, nothing, type TemplateResult } from 'lit';
import { RECIPES } from '../../genres/recipes.js';
import { usualSymmetry } from '../../generator/order.js';
import { SYMMETRIES, needsSquare, type Symmetry } from '../../generator/symmetry.js';
import { moveRecipesFor } from '../../moves/generate.js';
import { TIERS, type Tier } from '../../tutor/step.js';
import type { Bench } from '../bench.js';
import type { Generation } from '../generation.js';
import { moveWishes } from '../moving/generate.js';
import { sizeOf } from '../slots.js';
import { button, capitalised, choiceField, numberField, optionsOf, slider } from './controls.js';

const STAGES = { filling: 'Finding an answer', mending: 'Making it unique', removing: 'Removing clues' };

function progressNote({ progress, isRunning, lastSeed }: Generation): string {
  if (!isRunning) return lastSeed === undefined ? '' : `The last puzzle had the seed ${lastSeed}.`;
  const { stage = 'filling', attempts = 1, elapsed = 0 } = progress ?? {};
  return `${STAGES[stage]}… (attempt ${attempts}, ${Math.round(elapsed / 1000)} s)`;
}

function startOrCancel({ workshop, generation }: Bench): TemplateResult {
  const { isRunning } = generation;
  const cancel = (): void => {
    generation.cancel();
    workshop.tell();
  };
  return html`${isRunning ? button('Cancel', cancel) : button('Generate a puzzle', () => generation.start(), { primary: true })}
    ${isRunning ? html`<progress aria-label="Generating"></progress>` : nothing}
    <p class="note">${progressNote(generation)}</p>`;
}

export function generatePanel(bench: Bench): TemplateResult {
  const { workshop, generation } = bench;
  const { genre } = workshop.draft;
  const kinds = moveRecipesFor(genre.name);
  if (kinds) {
    return html`<p class="note">A new puzzle of this size takes the place of this one. Undo brings this one back.</p>
      ${moveWishes(bench, kinds)} ${startOrCancel(bench)}`;
  }
  const recipe = RECIPES.find((candidate) => candidate.genre === genre);
  if (!recipe) return html`<p class="note">${genre.title} has no generator.</p>`;
  const [rows, cols] = sizeOf(workshop.draft);
  const { wishes } = generation;
  const usual = usualSymmetry(recipe, wishes);
  const { tier = '', symmetry = usual, density, seed, choices = {} } = wishes;
  const symmetries = SYMMETRIES.filter((name) => rows === cols || name === symmetry || !needsSquare(name));
  const choose = (name: string, value: string): void => {
    const changes = { choices: { ...choices, [name]: value } };
    generation.wish(usualSymmetry(recipe, changes) ? changes : { ...changes, symmetry: undefined });
  };
  const ownChoices = Object.entries(recipe.choices ?? {}).map(([name, values]) =>
    choiceField(capitalised(name), optionsOf(values), choices[name] ?? values[0], (value) => choose(name, value)),
  );
  return html`<p class="note">
      A new ${rows}×${cols} ${genre.title} with one solution takes the place of this one. Undo brings this one back.
    </p>
    <div class="fields">
      ${ownChoices}
      ${choiceField('Difficulty', [['', 'Any'], ...optionsOf(TIERS)], tier, (chosen) =>
        generation.wish({ tier: (chosen || undefined) as Tier | undefined }),
      )}
      ${
        symmetry &&
        choiceField('Symmetry', optionsOf(symmetries), symmetry, (chosen) =>
          generation.wish({ symmetry: chosen as Symmetry }),
        )
      }
      ${numberField('Seed', seed, (chosen) => generation.wish({ seed: chosen }), 'Random')}
    </div>
    ${usual ? nothing : html`<p class="note">These clues stand where the answer puts them, so they take no symmetry.</p>`}
    ${recipe.spares ? slider('Clues kept, at least', density, (share) => generation.wish({ density: share })) : nothing}
    ${startOrCancel(bench)}`;
}
