import { html, type TemplateResult } from 'lit';
import type { Play } from '../play.js';
import { button } from './buttons.js';
import type { Content } from './captions.js';

export function panel(kind: string, text: unknown, buttons: unknown[], heading?: string): TemplateResult {
  return html`<div class="notice ${kind}" part="notice">
    <div class="actions">${buttons}</div>
    ${heading && html`<strong>${heading}</strong>`}
    <p dir="auto">${text}</p>
  </div>`;
}

export const closeButton = (session: Play, close: () => void): TemplateResult =>
  button(session, 'dismiss', close, { terse: true });

/** What Check has said, or else the hint or the step of the walkthrough. */
export function noticePanel(session: Play, lesson: Content): Content {
  const { notice } = session;
  if (!notice) return lesson;
  const offer = notice.offer && button(session, ...notice.offer, { kind: 'link' });
  return panel(notice.tone ?? '', notice.text, [closeButton(session, () => session.tell()), offer]);
}
