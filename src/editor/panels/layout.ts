import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { serialize } from '../../formats/serialize.js';
import { TABS, type Bench, type Tab } from '../bench.js';
import { placeName, sizeOf } from '../slots.js';
import { clueAt } from '../tools/tokens.js';
import { topBar } from './bar.js';
import { button } from './controls.js';
import { detailsPanel } from './details.js';
import { drawPanel } from './draw.js';
import { generatePanel } from './generate.js';
import { importPanel } from './import.js';
import { sharePanel } from './share.js';
import { findings, verdictLine } from './verdict.js';

/** The element's own settings. */
interface Settings {
  base?: string | null;
  theme?: string | null;
}

const PLAYER_EVENTS = ['ready', 'change', 'solve', 'hint', 'error'];

function panelOf(bench: Bench, { base }: Settings): unknown {
  const { workshop, tab } = bench;
  if (tab === 'Generate') return generatePanel(bench);
  if (tab === 'Import') return importPanel(bench);
  if (tab === 'Details') return detailsPanel(workshop);
  if (tab === 'Share') return sharePanel(bench, base);
  return keyed(workshop.draft.genre, drawPanel(bench));
}

function tabs(bench: Bench): TemplateResult {
  const onKey = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key !== 'ArrowRight' && key !== 'ArrowLeft') return;
    const step = key === 'ArrowRight' ? 1 : -1;
    const index = (TABS.indexOf(bench.tab) + step + TABS.length) % TABS.length;
    bench.set(bench, { tab: TABS[index] });
    ((currentTarget as Element).children[index] as HTMLElement).focus();
  };
  const tabButton = (tab: Tab): TemplateResult =>
    html`<button
      type="button"
      role="tab"
      aria-selected=${tab === bench.tab}
      tabindex=${tab === bench.tab ? 0 : -1}
      @click=${() => bench.set(bench, { tab })}
    >
      ${tab}
    </button>`;
  return html`<div class="tabs" role="tablist" @keydown=${onKey}>${TABS.map(tabButton)}</div>`;
}

/** What a screen reader hears of the place under the cursor. */
function cursorSpeech({ workshop: { draft }, hand: { tool, cursor } }: Bench): string {
  if (!tool) return '';
  const [row, col] = cursor.cell;
  const room = draft.clues.rooms?.[row]?.[col] ?? -1;
  const paint = draft.picture?.[row]?.[col];
  const content = clueAt(draft, cursor.cell) || (paint ? `painted ${paint}` : 'empty');
  const picked = tool.picked?.(draft, cursor)?.speech;
  return [placeName(sizeOf(draft), cursor.cell), content, room >= 0 && `room ${room + 1}`, picked]
    .filter(Boolean)
    .join(', ');
}

/** Its events stay inside: to the page, a test is no solve. */
function testPlayer({ workshop: { puzzle }, sharing: { player: options } }: Bench, { theme }: Settings): unknown {
  return guard([puzzle, theme], () => {
    const player = document.createElement('puzzle-player');
    for (const name of PLAYER_EVENTS) player.addEventListener(`puzzle-${name}`, (event) => event.stopPropagation());
    return Object.assign(player, options, { theme, storage: 'off', puzzle: puzzle && serialize(puzzle) });
  });
}

export function editorLayout(bench: Bench, settings: Settings): TemplateResult {
  const { workshop, stage, isPlaying, isUnsaved, tab } = bench;
  const { notice } = workshop;
  const dismiss = button('Dismiss', () => workshop.tell(), { icon: 'remove', terse: true });
  return html`${topBar(bench)} ${isPlaying ? testPlayer(bench, settings) : nothing}
    <div class="desk" ?hidden=${isPlaying}>
      <div class="stage">${verdictLine(bench)} ${stage.element} ${findings(bench)}</div>
      <div class="side">
        ${tabs(bench)}
        <div role="alert">
          ${
            notice &&
            html`<div class="notice">
              <p>${notice}</p>
              ${dismiss}
            </div>`
          }
        </div>
        <div class="stack panel" role="tabpanel" aria-label=${tab}>${panelOf(bench, settings)}</div>
        ${isUnsaved ? html`<p class="warning" role="status">This browser is not keeping your draft. Save it as JSON under Share.</p>` : nothing}
      </div>
      <p class="speech" aria-live="polite">${cursorSpeech(bench)}</p>
    </div>`;
}
