import { html, nothing, type TemplateResult } from 'lit';
import { ZOOM_STEP } from '../controllers/keyboard.js';
import { formatTime } from '../game/clock.js';
import type { MessageName } from '../messages.js';
import type { Session } from '../session.js';
import { button, icon, type Icon } from './buttons.js';
import { hintButton, walkthroughButton } from './lesson.js';
import { callToAction, type Content } from './panels.js';

/** Boards with more cells than this on a side get buttons to zoom. */
const LARGEST_UNZOOMED = 16;

export function toolbar(session: Session): TemplateResult {
  const { game, host, playable } = session;
  const tool = (name: Icon & MessageName, onClick: () => unknown, enabled = true): TemplateResult =>
    button({ label: host.words.get(name), face: icon(name), onClick, disabled: !playable || !enabled });
  return html`<div class="row toolbar" part="toolbar">
    ${tool('undo', () => game.undo(), game.canUndo)} ${tool('redo', () => game.redo(), game.canRedo)}
    ${tool('restart', () => game.restart(), game.canUndo || game.moves > 0)} ${tool('check', () => session.check())}
    ${hintButton(session)}
  </div>`;
}

export function zoomButtons({ view, puzzle, host }: Session): Content {
  if (Math.max(puzzle.rows, puzzle.cols) <= LARGEST_UNZOOMED && view.zoom === 1) return nothing;
  const zoom = (name: 'zoomIn' | 'zoomOut', factor: number): TemplateResult =>
    button({
      label: host.words.get(name),
      face: icon(name),
      terse: true,
      kind: 'quiet',
      disabled: factor < 1 && view.zoom === 1,
      onClick: () => {
        view.zoomBy(factor);
        host.requestUpdate();
      },
    });
  return html`${zoom('zoomOut', 1 / ZOOM_STEP)}${zoom('zoomIn', ZOOM_STEP)}`;
}

export function timer(session: Session): Content {
  const { game, host, paused } = session;
  if (!host.showsTimer || host.readonly) return nothing;
  const name = paused ? 'resume' : 'pause';
  return html`<span class="time" part="timer" role="timer">${formatTime(game.clock.elapsed)}</span>${button({
      label: host.words.get(name),
      face: icon(name),
      terse: true,
      kind: 'quiet',
      disabled: game.clock.isHalted('solved'),
      onClick: () => session.setPaused(!paused),
    })}`;
}

export function pauseCover(session: Session): Content {
  if (!session.paused) return nothing;
  const { words } = session.host;
  return html`<div class="cover">
    <p>${words.get('paused')}</p>
    ${button({ label: words.get('resume'), kind: 'primary', onClick: () => session.setPaused(false) })}
  </div>`;
}

export function solvedPanel(session: Session): Content {
  if (session.sight.status !== 'solved' || session.coach.lesson) return nothing;
  const { message } = session.puzzle.meta;
  return html`<div class="solved" part="solved">
    <slot name="solved">
      <p class="cheer">${icon('check')}${session.solvedText}</p>
      ${message ? html`<p class="prose" dir="auto">${message}</p>` : nothing} ${callToAction(session)}
    </slot>
    ${walkthroughButton(session)}
  </div>`;
}

export function notices(session: Session): TemplateResult {
  const { notice, store, host } = session;
  return html`${notice ? html`<p class="notice ${notice.tone ?? ''}" part="notice">${notice.text}</p>` : nothing}
  ${store?.trouble ? html`<p class="caveat">${host.words.get(store.trouble)}</p>` : nothing}`;
}
