import { html, type TemplateResult } from 'lit';
import type { Play } from '../play.js';
import type { Session } from '../session.js';
import { button } from './buttons.js';

export type Content = TemplateResult | undefined;

/** A link if the address is on the web, and otherwise plain text. */
export function webLink(label: string, url: string | undefined, part: string): TemplateResult | string {
  return /^https?:\/\//i.test(url ?? '')
    ? html`<a part=${part} href=${url} target="_blank" rel="noopener">${label}</a>`
    : label;
}

export function paragraph(text: string | undefined, kind = 'prose'): Content {
  return text ? html`<p class=${kind} dir="auto">${text}</p>` : undefined;
}

export function callToAction({ puzzle }: Play): Content | string {
  const { action } = puzzle.meta;
  return action && webLink(action.label, action.url, 'action');
}

export function clueList(session: Session): Content {
  const { puzzle, game, host } = session;
  if (!puzzle.clueList?.length) return undefined;
  return html`<ol class="clues" part="clues" aria-label=${host.words.get('cluesHeading')}>
    ${puzzle.clueList.map(({ text, strikeKey }) => {
      const pressed = game.struck.has(strikeKey);
      const label = host.words.sentence(text);
      const strike = (): unknown => session.playable && game.play([[strikeKey, !pressed]]);
      return html`<li>${button(session, 'cluesHeading', strike, { label, pressed })}</li>`;
    })}
  </ol>`;
}

export function answerTable({ puzzle, game, host }: Session): Content {
  const [heading, ...rows] = puzzle.answerTable?.(game.values) ?? [];
  if (!heading) return undefined;
  const label = host.words.get('answerHeading');
  const line = (cells: TemplateResult[]): TemplateResult =>
    html`<tr>
      ${cells}
    </tr>`;
  const head = line(heading.map((name) => html`<th scope="col">${name}</th>`));
  const body = rows.map((row) => line(row.map((item) => html`<td>${item}</td>`)));
  return html`<div class="answer" part="answer" role="group" tabindex="0" aria-label=${label}>
    <table>
      ${head}${body}
    </table>
  </div>`;
}

function section(part: string, heading: string, content: unknown, open = false): TemplateResult {
  return html`<details part=${part} ?open=${open}>
    <summary>${heading}</summary>
    ${content}
  </details>`;
}

export function rules({ puzzle, host: { words } }: Play): TemplateResult {
  return section('rules', words.get('rulesHeading'), paragraph(words.say(puzzle.rules)), true);
}

export function keysAndGestures({ host }: Play, lists: readonly string[]): TemplateResult {
  const entries = lists.flatMap((list) => list.split('\n'));
  const items = entries.map((entry) => {
    const [keys, ...effect] = entry.split(':');
    return html`<dt>${keys}</dt>
      <dd>${effect.join(':')}</dd>`;
  });
  return section('help', host.words.get('keysHeading'), html`<dl>${items}</dl>`);
}
