import { html, nothing, type TemplateResult } from 'lit';
import type { Meta } from '../../model/puzzle.js';
import { paragraph, webLink, type Content } from '../chrome/panels.js';
import type { Words } from '../messages.js';
import type { Entry } from './entry.js';

export function titleOf({ summary, index }: Entry, words: Words): string {
  return summary ? (summary.meta.title ?? words.say(summary.genreTitle)) : words.get('packItem', index + 1);
}

/** The genre, unless that is the title, and the size. */
export function kindOf({ summary }: Entry, words: Words): string {
  if (!summary) return '';
  const { meta, genreTitle, rows, cols } = summary;
  const genre = words.say(genreTitle);
  return `${meta.title && meta.title !== genre ? `${genre} ` : ''}${rows}×${cols}`;
}

export function credit({ author, authorUrl }: Meta, words: Words): unknown {
  const [before, after] = words.get('byAuthor', '\n').split('\n');
  return author ? [before, webLink(author, authorUrl, 'author'), after] : nothing;
}

export function packHeading(meta: Meta, words: Words): TemplateResult {
  return html`<p class="pack-title" part="title" dir="auto">${meta.title ?? words.get('packTitle')}</p>
    <p class="aside">${credit(meta, words)}</p>`;
}

export function smallPrint({ copyright, license }: Meta): Content {
  return paragraph([copyright, license].filter(Boolean).join(' · '), 'aside');
}
