import { html, type TemplateResult } from 'lit';
import type { Pane } from '../../model/puzzle.js';
import { ZOOM_STEP } from '../controllers/keyboard.js';
import { formatTime } from '../game/clock.js';
import type { MessageName } from '../messages.js';
import type { Session } from '../session.js';
import { button, icon, tool } from './buttons.js';
import { callToAction, paragraph, type Content } from './panels.js';

/** Boards with more cells than this on a side get buttons to zoom. */
const LARGEST_UNZOOMED = 16;

export function toolbar(session: Session): TemplateResult {
  const { game, host, coach, sight, hintsLeft } = session;
  const tools = [
    tool(session, 'undo', () => game.undo(), { disabled: !game.canUndo }),
    tool(session, 'redo', () => game.redo(), { disabled: !game.canRedo }),
    tool(session, 'restart', () => game.restart(), { disabled: !game.canUndo && game.moves === 0 }),
    tool(session, 'check', () => session.check()),
  ];
  const hint = tool(session, 'hint', () => session.withCoach((loaded) => loaded.press()), {
    label: host.words.get(hintsLeft === Infinity ? 'hint' : 'hintsLeft', hintsLeft),
    disabled: sight.status === 'solved' || (hintsLeft === 0 && !coach?.lesson),
  });
  return html`<div class="row toolbar" part="toolbar">${host.hintCap > 0 ? [...tools, hint] : tools}</div>`;
}

/** Zoom and the timer, in the header. */
export function meters(session: Session): Content[] {
  const { view, puzzle, host, game, paused } = session;
  const zooms = Math.max(puzzle.rows, puzzle.cols) > LARGEST_UNZOOMED && session.panes.offered.length === 0;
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

export function menuButton(session: Session): Content {
  if (session.host.readonly) return undefined;
  const toggle = (): unknown => session.withComforts((comforts) => (comforts.isMenuOpen = !comforts.isMenuOpen));
  return button(session, 'menu', toggle, { terse: true, kind: 'quiet', expanded: !!session.comforts?.isMenuOpen });
}

export function fullScreenButton(session: Session, screen: { isOn: boolean; toggle(): void }): Content {
  if (session.host.readonly) return undefined;
  const name = screen.isOn ? 'leaveFullScreen' : 'fullScreen';
  return button(session, name, () => screen.toggle(), { terse: true, kind: 'quiet' });
}

export function paneChooser(session: Session): Content {
  const { panes } = session;
  const { words } = session.host;
  if (panes.offered.length === 0) return undefined;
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

export function pauseCover(session: Session): Content {
  if (!session.paused) return undefined;
  return html`<div class="cover">
    ${button(session, 'resume', () => session.setPaused(false), { kind: 'primary' })}
  </div>`;
}

export function solvedPanel(session: Session): Content {
  const { coach, host, puzzle, sight } = session;
  if (sight.status !== 'solved' || coach?.lesson || session.comforts?.replay) return undefined;
  const link = (name: MessageName, action: () => unknown): TemplateResult =>
    button(session, name, action, { kind: 'quiet link' });
  const afterwards = [
    host.hintCap > 0 && !puzzle.answerKey
      ? link('walkthrough', () => session.withCoach((loaded) => loaded.startWalkthrough()))
      : undefined,
    session.game.tally.solved
      ? link('copyResult', () => session.withComforts((comforts) => comforts.copyResult()))
      : undefined,
  ];
  return html`<div class="notice good solved" part="solved">
    <slot name="solved">
      <p class="cheer">${icon('check')}${session.solvedText}</p>
      ${paragraph(puzzle.meta.message)}${callToAction(session)}
    </slot>
    <div class="row">${afterwards}</div>
  </div>`;
}
