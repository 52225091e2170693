import { html, type TemplateResult } from 'lit';
import { button } from '../chrome/buttons.js';
import type { Content } from '../chrome/captions.js';
import type { MarkSession } from './session.js';

export function clueList(session: MarkSession): Content {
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

export function answerTable({ puzzle, game, host }: MarkSession): Content {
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
