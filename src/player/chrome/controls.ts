import { html, type TemplateResult } from 'lit';
import type { Pane } from '../../model/puzzle.js';
import { ZOOM_STEP } from '../controllers/keyboard.js';
import { formatTime } from '../game/clock.js';
import type { MessageName } from '../messages.js';
import type { Play } from '../play.js';
import { button, icon, tool } from './buttons.js';
import { callToAction, paragraph, type Content } from './captions.js';

/** Boards with more cells than this on a side get buttons to zoom. */
const LARGEST_UNZOOMED = 16;

export function toolbar(session: Play): TemplateResult {
  const { game, host, lesson, status, hintsLeft } = session;
  const tools = [
    tool(session, 'undo', () => game.undo(), { disabled: !game.canUndo }),
    tool(session, 'redo', () => game.redo(), { disabled: !game.canRedo }),
    tool(session, 'restart', () => game.restart(), { disabled: !game.canUndo && game.moves === 0 }),
    tool(session, 'check', () => session.check()),
  ];
  const hint = tool(session, 'hint', () => session.hint(), {
    label: host.words.get(hintsLeft === Infinity ? 'hint' : 'hintsLeft', hintsLeft),
    disabled: status === 'solved' || (hintsLeft === 0 && !lesson),
  });
  return html`<div class="row toolbar" part="toolbar">${host.hintCap > 0 ? [...tools, hint] : tools}</div>`;
}

/** Zoom and the timer, in the header. */
export function meters(session: Play): Content[] {
  const { view, puzzle, host, game, paused } = session;
  const zooms = Math.max(puzzle.rows, puzzle.cols) > LARGEST_UNZOOMED && !session.panes?.offered.length;
  const times = host.isOn('timer') && !host.readonly;
  const meter = (name: MessageName, action: () => unknown, disabled?: boolean): TemplateResult =>
    button(session, name, action, { terse: true, kind: 'quiet', disabled });
  return [
    zooms ? meter('zoomOut', () => view.zoomBy(1 / ZOOM_STEP), view.zoom === 1) : undefined,
    zooms ? meter('zoomIn', () => view.zoomBy(ZOOM_STEP)) : undefined,
    times ? html`<span class="time" part="timer" role="timer">${formatTime(game.clock.elapsed)}</span>` : undefined,
    times ? meter(paused ? 'resume' : 'pause', () => session.setPaused(!paused), game.tally.solved) : undefined,
  ];
}

export function menuButton(session: Play, toggle: () => unknown, expanded: boolean): Content {
  if (session.host.readonly) return undefined;
  return button(session, 'menu', toggle, { terse: true, kind: 'quiet', expanded });
}

export function fullScreenButton(session: Play, screen: { isOn: boolean; toggle(): void }): Content {
  if (session.host.readonly) return undefined;
  const name = screen.isOn ? 'leaveFullScreen' : 'fullScreen';
  return button(session, name, () => screen.toggle(), { terse: true, kind: 'quiet' });
}

export function paneChooser(session: Play): Content {
  const { panes } = session;
  const { words } = session.host;
  if (!panes?.offered.length) return undefined;
  const choices = [undefined, ...panes.offered];
  const choose = ({ target }: Event): void => {
    panes.choose(choices[(target as HTMLSelectElement).selectedIndex]);
    session.refresh();
  };
  const option = (pane?: Pane): TemplateResult =>
    html`<option .selected=${pane === panes.current}>${pane ? words.say(pane.name) : words.get('wholeBoard')}</option>`;
  return html`<select class="panes" part="panes" aria-label=${words.get('paneLabel')} @change=${choose}>
    ${choices.map(option)}
  </select>`;
}

export function pauseCover(session: Play): Content {
  if (!session.paused) return undefined;
  return html`<div class="cover">
    ${button(session, 'resume', () => session.setPaused(false), { kind: 'primary' })}
  </div>`;
}

export function solvedPanel(session: Play, afterwards: Content[]): Content {
  const { puzzle, status } = session;
  if (status !== 'solved') return undefined;
  return html`<div class="notice good solved" part="solved">
    <slot name="solved">
      <p class="cheer">${icon('check')}${session.solvedText}</p>
      ${paragraph(puzzle.meta.message)}${callToAction(puzzle.meta)}
    </slot>
    <div class="row">${afterwards}</div>
  </div>`;
}
