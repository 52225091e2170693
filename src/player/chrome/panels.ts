import { html, nothing, type TemplateResult } from 'lit';
import type { MessageName } from '../messages.js';
import type { Session } from '../session.js';

export type Content = TemplateResult | typeof nothing;

/** A link if the address is on the web, and otherwise plain text. */
export function webLink(label: string, url: string | undefined, part: string): TemplateResult {
  return /^https?:\/\//i.test(url ?? '')
    ? html`<a part=${part} href=${url} target="_blank" rel="noopener">${label}</a>`
    : html`<span>${label}</span>`;
}

export function callToAction({ puzzle }: Session): Content {
  const { action } = puzzle.meta;
  return action ? webLink(action.label, action.url, 'action') : nothing;
}

export function clueList(session: Session): Content {
  const { puzzle, game, host } = session;
  if (!puzzle.clueList?.length) return nothing;
  return html`<ol class="clues" part="clues" aria-label=${host.words.get('cluesHeading')}>
    ${puzzle.clueList.map(({ text, strikeKey }) => {
      const struck = game.struck.has(strikeKey);
      const strike = (): unknown => session.playable && game.play([[strikeKey, !struck]]);
      return html`<li>
        <button type="button" aria-pressed=${struck} @click=${strike}>${host.words.sentence(text)}</button>
      </li>`;
    })}
  </ol>`;
}

export function answerTable({ puzzle, game, host }: Session): Content {
  const [heading, ...rows] = puzzle.answerTable?.(game.values) ?? [];
  if (!heading) return nothing;
  const label = host.words.get('answerHeading');
  return html`<div class="answer" part="answer" role="group" tabindex="0" aria-label=${label}>
    <table>
      <tr>
        ${heading.map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
      ${rows.map(
        (row) =>
          html`<tr>
            ${row.map((item) => html`<td>${item}</td>`)}
          </tr>`,
      )}
    </table>
  </div>`;
}

export function rules({ puzzle, host }: Session): TemplateResult {
  const { words } = host;
  return html`<details class="rules" part="rules" open>
      <summary>${words.get('rulesHeading')}</summary>
      <p class="prose" dir="auto">${words.say(puzzle.rules)}</p>
    </details>
    ${puzzle.verified === 'partial' ? html`<p class="caveat">${words.get('partial')}</p>` : nothing}`;
}

export function keysAndGestures({ hand, host, puzzle }: Session): TemplateResult {
  const { digits, paint, lines } = hand;
  const strikes = puzzle.clueList || puzzle.constraints.some(({ pinned }) => pinned);
  const lists: (MessageName | false | undefined)[] = [
    digits && 'digitKeys',
    paint && 'paintKeys',
    lines ? 'lineKeys' : paint && 'paintAlongKeys',
    lines?.spans && 'spanKeys',
    strikes && 'strikeKeys',
    'commonKeys',
  ];
  const entries = lists.flatMap((name) => (name ? host.words.get(name).split('\n') : []));
  return html`<details class="help" part="help">
    <summary>${host.words.get('keysHeading')}</summary>
    <dl>
      ${entries.map((entry) => {
        const [keys, ...effect] = entry.split(':');
        return html`<dt>${keys}</dt>
          <dd>${effect.join(':')}</dd>`;
      })}
    </dl>
  </details>`;
}
