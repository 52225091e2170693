import { html, type TemplateResult } from 'lit';
import type { Play } from '../play.js';
import { paragraph } from './captions.js';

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
