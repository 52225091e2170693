import { html, nothing, type TemplateResult } from 'lit';
import type { Meta } from '../../model/puzzle.js';
import type { Words } from '../messages.js';

export type Content = TemplateResult | undefined;

export function paragraph(text: string | undefined, kind = 'prose'): Content {
  return text ? html`<p class=${kind} dir="auto">${text}</p>` : undefined;
}

/** A link if the address is on the web, and otherwise plain text. */
function webLink(label: string, url: string | undefined, part: string): TemplateResult | string {
  return /^https?:\/\//i.test(url ?? '')
    ? html`<a part=${part} href=${url} target="_blank" rel="noopener">${label}</a>`
    : label;
}

export function callToAction({ action }: Meta): Content | string {
  return action && webLink(action.label, action.url, 'action');
}

export function credit({ author, authorUrl }: Meta, words: Words): unknown {
  const [before, after] = words.get('byAuthor', '\n').split('\n');
  return author ? [before, webLink(author, authorUrl, 'author'), after] : nothing;
}

export function smallPrint({ copyright, license }: Meta): Content {
  return paragraph([copyright, license].filter(Boolean).join(' · '), 'aside');
}
