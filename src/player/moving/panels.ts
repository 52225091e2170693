import { html } from 'lit';
import { t } from '../../model/phrase.js';
import { button, linkButton } from '../chrome/buttons.js';
import { menuButton, solvedPanel } from '../chrome/controls.js';
import type { Panels } from '../chrome/layout.js';
import { closeButton, panel } from '../chrome/notice.js';
import type { Content } from '../chrome/captions.js';
import { menu, type Tool } from '../comforts/menu.js';
import { copyResult } from '../comforts/result.js';
import type { MoveSession } from './session.js';

const KEEPER_KEYS = [
  t`Arrows, W A S D, swipe: Walk and push`,
  t`Click a cell: Walk there`,
  t`Drag a box: Push it there`,
  t`Click a box, then a cell: The same; a box beside the keeper is pushed at once`,
  t`Shift + arrow: Look around; Space clicks`,
  t`Backspace: Undo`,
];

const BLOCK_KEYS = [
  t`Drag: Slide a piece`,
  t`Click a piece, then a cell: The same; a piece with only one way takes it at once`,
  t`Arrows: Move the cursor, or the piece that is picked`,
  t`Space: Pick a piece, or let it go`,
  t`Shift + arrow: Slide the piece under the cursor`,
  t`Backspace: Undo`,
];

function lessonPanel(session: MoveSession): Content {
  const { lesson } = session;
  if (!lesson) return undefined;
  const apply = button(session, 'hintApply', () => session.hint(), { kind: 'primary' });
  return panel('lesson', lesson.step.text, [closeButton(session, () => session.close()), apply]);
}

export function movePanels(session: MoveSession): Panels {
  const { game, host, mechanics, replay, isMenuOpen, paused } = session;
  const { words } = host;
  const startReplay = (): void => session.startReplay();
  const copy = (): unknown => copyResult(session);
  const tools: Tool[] = [
    game.moves > 0 && !paused && !replay && ['replay', startReplay],
    game.tally.solved && ['copyResult', copy],
  ];
  const afterwards = tools.flatMap((tool) => (tool ? linkButton(session, ...tool) : []));
  const counts = mechanics.counts(game.line).map(({ text }) => words.say(text));
  const keys = mechanics.keeper === undefined ? BLOCK_KEYS : KEEPER_KEYS;
  return {
    menuButton: menuButton(session, () => (session.isMenuOpen = !isMenuOpen), isMenuOpen),
    menu: isMenuOpen ? menu(session, tools, () => (session.isMenuOpen = false)) : undefined,
    bars:
      replay?.bar() ?? (host.readonly ? undefined : html`<p class="counts" part="counts">${counts.join(' · ')}</p>`),
    solved: replay ? undefined : solvedPanel(session, afterwards),
    lesson: lessonPanel(session),
    keys: [...keys.map((line) => words.say(line)), words.get('commonKeys')],
  };
}
