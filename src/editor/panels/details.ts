import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Meta } from '../../model/puzzle.js';
import type { Workshop } from '../workshop.js';
import { checkbox, labelled, valueOf } from './controls.js';

export function detailsPanel(workshop: Workshop): TemplateResult {
  const { draft, puzzle } = workshop;
  const { meta } = draft;
  const { action = { label: '', url: '' } } = meta;

  /** Typing in one field is one undo step. */
  const typing = (label: string, change: (typed: string) => Meta) => (event: Event) =>
    workshop.edit((from) => ({ ...from, meta: { ...from.meta, ...change(valueOf(event)) } }), label);
  const line = (label: string, value = '', change: (typed: string) => Meta, example?: string): TemplateResult =>
    labelled(
      label,
      html`<input .value=${live(value)} placeholder=${example ?? nothing} @input=${typing(label, change)} />`,
    );
  const lines = (label: string, value = '', change: (typed: string) => Meta, example = ''): TemplateResult =>
    labelled(
      label,
      html`<textarea rows="3" .value=${live(value)} placeholder=${example} @input=${typing(label, change)}></textarea>`,
    );
  const link = (label: string, value: string | undefined, change: (typed: string) => Meta, kept?: string): unknown => [
    line(label, value, change, 'https://'),
    puzzle && value?.trim() && !kept ? html`<p class="note wide">Only web addresses are linked to.</p>` : nothing,
  ];
  const declare = (isOn: boolean): unknown => workshop.edit((from) => ({ ...from, variant: isOn || undefined }));

  return html`${line('Title', meta.title, (title) => ({ title }), draft.genre.title)}
    <div class="fields">
      ${line('Author', meta.author, (author) => ({ author }))}
      ${link('Author’s link', meta.authorUrl, (authorUrl) => ({ authorUrl }), puzzle?.meta.authorUrl)}
    </div>
    ${lines('Rules, in place of the usual ones', meta.rules, (rules) => ({ rules }), puzzle?.rules)}
    ${lines('Message on solving', meta.message, (message) => ({ message }))}
    <div class="fields">
      ${line('Call to action', action.label, (label) => ({ action: { ...action, label } }), 'More puzzles')}
      ${link('Its link', action.url, (url) => ({ action: { ...action, url } }), puzzle?.meta.action?.url)}
      ${line('Copyright', meta.copyright, (copyright) => ({ copyright }))}
      ${line('Licence', meta.license, (license) => ({ license }))}
    </div>
    ${checkbox('It has further rules, which are not checked', !!draft.variant, declare)}`;
}
