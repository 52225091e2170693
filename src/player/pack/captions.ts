import { html, type TemplateResult } from 'lit';
import type { Meta } from '../../model/puzzle.js';
import { credit } from '../chrome/captions.js';
import type { Words } from '../messages.js';
import type { Entry } from './entry.js';

export function numberedTitle({ summary, index }: Entry, words: Words): string {
  if (!summary) return words.get('packItem', index + 1);
  return `${index + 1}. ${summary.meta.title ?? words.say(summary.genreTitle)}`;
}

/** The genre, unless that is the title, and the size. */
export function kindOf({ summary }: Entry, words: Words): string {
  if (!summary) return '';
  const { meta, genreTitle, rows, cols } = summary;
  const genre = words.say(genreTitle);
  return `${meta.title && meta.title !== genre ? `${genre} ` : ''}${rows}×${cols}`;
}

export function packHeading(meta: Meta, words: Words): TemplateResult {
  return html`<p class="pack-title" part="title" dir="auto">${meta.title ?? words.get('packTitle')}</p>
    <p class="aside">${credit(meta, words)}</p>`;
}
