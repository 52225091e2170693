import { html, type TemplateResult } from 'lit';
import { findListing, isFoundBy } from '../../formats/genre-names.js';
import { genreNamed } from '../../formats/whole-library.js';
import { FAMILIES } from '../../genres/catalogue.js';
import type { Bench } from '../bench.js';
import type { Draft } from '../draft.js';
import { blankDraft, firstDraft, kindsWhere } from '../opening.js';
import { resized } from '../sizing.js';
import { sizeOf, type Size } from '../slots.js';
import { button, choiceField, inputField, type Option } from './controls.js';

const DRAWABLE = kindsWhere(({ isImportOnly }) => !isImportOnly)
  .map(({ genre }) => genre)
  .sort((a, b) => a.title.localeCompare(b.title));

const GENRE_OPTIONS = Object.entries(FAMILIES).flatMap(([family, group]) =>
  DRAWABLE.filter((genre) => genre.family === family).map(({ name, title }): Option => [name, title, group]),
);

const hasFixedSize = (draft: Draft): boolean => !!(draft.editing.isImportOnly || draft.editing.hasFixedSize?.(draft));

function sizeFields({ workshop }: Bench): TemplateResult[] {
  const { draft } = workshop;
  const size = sizeOf(draft);
  const { isSquare, hasEvenSides, sizeLabels } = draft.editing;
  const labels: readonly string[] = sizeLabels ?? (isSquare ? ['Size'] : ['Rows', 'Columns']);
  const options = { type: 'number', step: hasEvenSides ? 2 : 1, disabled: hasFixedSize(draft) } as const;
  return labels.map((label, axis) => {
    const resize = (typed: string): unknown =>
      typed && workshop.replace(() => resized(draft, size.with(axis, Number(typed)) as unknown as Size));
    return inputField(label, size[axis], resize, options);
  });
}

export function topBar(bench: Bench): TemplateResult {
  const { workshop, generation, isPlaying } = bench;
  const { draft, history, puzzle } = workshop;
  const { genre, editing } = draft;
  const start = (make: () => Draft): void => {
    generation.cancel();
    workshop.replace(make);
  };
  const choose = (name: string): void => start(() => blankDraft(genreNamed(name)));
  const find = (search: string): unknown => {
    const found = DRAWABLE.filter((each) => isFoundBy(search, each));
    const best = found.find(({ name }) => name === findListing(search)?.name) ?? found[0];
    return best ? search.trim() && choose(best.name) : workshop.tell(`No genre goes by the name "${search}".`);
  };
  const size = hasFixedSize(draft) ? undefined : sizeOf(draft);
  const clear = (): void => start(editing.isImportOnly ? firstDraft : () => blankDraft(genre, size));
  const genres: Option[] = editing.isImportOnly ? [[genre.name, genre.title], ...GENRE_OPTIONS] : GENRE_OPTIONS;
  const play = button(isPlaying ? 'Back to editing' : 'Test-play', () => bench.set(bench, { isPlaying: !isPlaying }), {
    icon: isPlaying ? 'pen' : 'play',
    primary: true,
    disabled: !puzzle,
  });
  return html`<div class="bar">
    <div class="setup" ?hidden=${isPlaying}>
      ${choiceField('Genre', genres, genre.name, choose)}${inputField('Find', '', find, { placeholder: 'a genre' })}${sizeFields(bench)}
    </div>
    <div class="actions" ?hidden=${isPlaying}>
      ${button('New', clear)}
      ${button('Undo', () => workshop.undo(), { icon: 'undo', terse: true, disabled: !history.canUndo })}
      ${button('Redo', () => workshop.redo(), { icon: 'redo', terse: true, disabled: !history.canRedo })}
    </div>
    ${play}
  </div>`;
}
