import { html, type TemplateResult } from 'lit';
import { genreNamed } from '../../formats/whole-library.js';
import { LISTINGS } from '../../genres/catalogue.js';
import { logic } from '../../genres/logic/index.js';
import type { Bench } from '../bench.js';
import { cluesAs } from '../draft.js';
import { blankDraft, resized } from '../sizing.js';
import { sizeOf, type Size } from '../slots.js';
import { traitsOf } from '../traits.js';
import { button, choiceField, inputField } from './controls.js';

const GENRE_OPTIONS = LISTINGS.map(({ name, title }) => [name, title] as const).sort((a, b) =>
  a[1].localeCompare(b[1]),
);

function sizeFields({ workshop }: Bench): TemplateResult[] {
  const { draft } = workshop;
  const size = sizeOf(draft);
  const { isSquare, hasEvenSides } = traitsOf(draft.genre);
  const labels = cluesAs(logic, draft) ? ['Items', 'Categories'] : isSquare ? ['Size'] : ['Rows', 'Columns'];
  const options = { type: 'number', step: hasEvenSides ? 2 : 1, disabled: !!draft.clues.grids } as const;
  return labels.map((label, axis) => {
    const resize = (typed: string): unknown =>
      typed && workshop.replace(() => resized(draft, size.with(axis, Number(typed)) as unknown as Size));
    return inputField(label, size[axis], resize, options);
  });
}

export function topBar(bench: Bench): TemplateResult {
  const { workshop, generation, isPlaying } = bench;
  const { draft, history, puzzle } = workshop;
  const start = (name: string, size?: Size): void => {
    generation.cancel();
    workshop.replace(() => blankDraft(genreNamed(name), size));
  };
  const clear = (): void => start(draft.genre.name, draft.clues.grids ? undefined : sizeOf(draft));
  const play = button(isPlaying ? 'Back to editing' : 'Test-play', () => bench.set(bench, { isPlaying: !isPlaying }), {
    icon: isPlaying ? 'pen' : 'play',
    primary: true,
    disabled: !puzzle,
  });
  return html`<div class="bar">
    <div class="setup" ?hidden=${isPlaying}>
      ${choiceField('Genre', GENRE_OPTIONS, draft.genre.name, start)}${sizeFields(bench)}
    </div>
    <div class="actions" ?hidden=${isPlaying}>
      ${button('New', clear)}
      ${button('Undo', () => workshop.undo(), { icon: 'undo', terse: true, disabled: !history.canUndo })}
      ${button('Redo', () => workshop.redo(), { icon: 'redo', terse: true, disabled: !history.canRedo })}
    </div>
    ${play}
  </div>`;
}
