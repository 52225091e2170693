import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { icon, strokeIcon } from '../chrome/buttons.js';
import { callToAction, paragraph, smallPrint } from '../chrome/captions.js';
import type { MessageName } from '../messages.js';
import type { Booklet } from './booklet.js';
import { kindOf, numberedTitle, packHeading } from './captions.js';
import type { Entry } from './entry.js';
import type { Standing } from './standings.js';
import type { Tour } from './tour.js';

const ICONS = {
  packList: 'M4 4h6v6H4zm10 0h6v6h-6zM4 14h6v6H4zm10 0h6v6h-6z',
  packPrevious: 'm14 6-6 6 6 6',
  packNext: 'm10 6 6 6-6 6',
};

const BADGES: Partial<Record<Standing, MessageName>> = { solved: 'packItemSolved', started: 'packItemStarted' };

function item(tour: Tour, entry: Entry, standing: Standing, isNext: boolean): TemplateResult {
  const { words } = tour.host;
  const badge = BADGES[standing] ?? (isNext ? 'packItemNext' : undefined);
  return html`<li>
    <button
      part="pack-item"
      class="item ${standing}-item ${entry.error ? 'bad-item' : ''}"
      aria-current=${isNext ? 'step' : nothing}
      @click=${() => tour.show(entry)}
    >
      ${tour.thumbnails.boxOf(entry)}
      <span class="name" dir="auto">${numberedTitle(entry, words)}</span>
      <span class="aside">${entry.error ? words.get('failed') : kindOf(entry, words)}</span>
      ${badge && html`<span class="badge">${standing === 'solved' ? icon('check') : nothing}${words.get(badge)}</span>`}
    </button>
  </li>`;
}

function items(tour: Tour): unknown[] {
  const { words, readonly } = tour.host;
  const next = readonly ? undefined : tour.next;
  return tour.entries.map((entry) => {
    const [standing, isNext] = [tour.standings.of(entry), entry === next];
    const shown = [entry, entry.summary, entry.error, standing, isNext, words];
    return guard(shown, () => item(tour, entry, standing, isNext));
  });
}

function solvedPanel(tour: Tour): TemplateResult {
  return html`<div class="notice good solved" part="pack-solved" tabindex="-1">
    <slot name="solved">
      <p class="cheer">${icon('check')}${tour.host.words.get('packSolved')}</p>
      ${paragraph(tour.pack.meta.message)}${callToAction(tour.pack.meta)}
    </slot>
  </div>`;
}

function overview(tour: Tour, booklet: Booklet): TemplateResult {
  const { words, readonly } = tour.host;
  const { entries, solvedCount, next } = tour;
  const isBegun = entries.some((entry) => tour.standings.of(entry) !== 'fresh');
  const goOn = html`<button part="button" class="primary" @click=${() => tour.goOn()}>
    ${words.get(isBegun ? 'packContinue' : 'packStart')}
  </button>`;
  const { prepared } = booklet;
  return html`<div class="pack-header" part="pack-header">
    <div class="heading">
      <slot name="header">${packHeading(tour.pack.meta, words)}</slot>
      <p class="aside count">${readonly ? nothing : words.get('packCount', solvedCount, entries.length)}</p>
    </div>
    <button part="button" class="worded" @click=${() => booklet.print()}>
      ${prepared === undefined ? words.get('packPrint') : words.get('packPreparing', prepared, entries.length)}
    </button>
    ${next && !readonly ? goOn : nothing}
  </div>`;
}

/** The list stays in the page while a puzzle is open, so that it need not be built again. */
export function listLayout(tour: Tour, booklet: Booklet): TemplateResult {
  const { meta } = tour.pack;
  return html`<div class="player contents" ?hidden=${!!tour.open}>
    ${overview(tour, booklet)}${paragraph(meta.rules)}${tour.isSolved ? solvedPanel(tour) : nothing}
    <ol class="list" part="pack-list" aria-label=${meta.title ?? tour.host.words.get('packTitle')}>
      ${items(tour)}
    </ol>
    <div class="pack-footer" part="pack-footer">
      <slot name="footer">${callToAction(meta)}</slot>${smallPrint(meta)}
    </div>
  </div>`;
}

function stepButton(tour: Tour, name: 'packPrevious' | 'packNext', to?: Entry): TemplateResult {
  const label = tour.host.words.get(name);
  return html`<button
    part="button"
    class="quiet"
    title=${label}
    aria-label=${label}
    aria-disabled=${to ? nothing : 'true'}
    @click=${() => to && tour.show(to)}
  >
    ${strokeIcon(ICONS[name])}
  </button>`;
}

export function barLayout(tour: Tour, entry: Entry): TemplateResult {
  const { entries, host } = tour;
  const { words } = host;
  const { index } = entry;
  const isDone = tour.standings.of(entry) === 'solved' && !host.readonly;
  const goOn = (): TemplateResult =>
    html`<button part="button" class="primary" @click=${() => tour.goOn()}>
      ${words.get(tour.next ? 'packNext' : 'packFinish')}
    </button>`;
  return html`<div class="player pack-bar" part="pack-bar">
    <button part="button" class="quiet back" @click=${() => tour.show()}>
      ${strokeIcon(ICONS.packList)}<span>${words.get('packList')}</span>
    </button>
    ${stepButton(tour, 'packPrevious', entries[index - 1])}
    <p class="aside position" role="status">${words.get('packPlace', index + 1, entries.length)}</p>
    ${isDone ? goOn() : stepButton(tour, 'packNext', entries[index + 1])}
  </div>`;
}
