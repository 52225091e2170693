import { isTurnPen } from '../../model/turning.js';
import type { MessageName } from '../messages.js';
import type { MarkSession } from './session.js';
import { linkButton } from '../chrome/buttons.js';
import { menuButton, paneChooser, solvedPanel } from '../chrome/controls.js';
import type { Panels } from '../chrome/layout.js';
import { pad } from './pad.js';
import type { Content } from '../chrome/captions.js';
import { answerTable, clueList } from './clue-panels.js';

function keysOf({ hand, host, puzzle, view }: MarkSession): string[] {
  const { digits, paint, lines } = hand;
  const lists: (MessageName | false | undefined)[] = [
    hand.titles.length > 1 && 'pickUpKeys',
    digits && 'digitKeys',
    digits?.spreads && 'spreadKeys',
    digits?.symbols && 'symbolKeys',
    paint?.byCorner && 'cornerKeys',
    paint && (isTurnPen(paint) ? 'turnKeys' : 'paintKeys'),
    paint && !isTurnPen(paint) && !lines && 'paintAlongKeys',
    lines && (lines.joinsCells ? 'borderKeys' : 'lineKeys'),
    lines?.spans && 'spanKeys',
    (puzzle.clueList || view.hasStrikeKeys) && 'strikeKeys',
    view.hasStrikeKeys && 'clueKeys',
    hand.canJot && 'jotKeys',
    'commonKeys',
  ];
  return lists.flatMap((name) => (name ? host.words.get(name) : []));
}

function afterwards(session: MarkSession): Content[] {
  const { host, puzzle, game } = session;
  const walk = (): unknown => session.withCoach((coach) => coach.startWalkthrough());
  const copy = (): unknown => session.withComforts((comforts) => comforts.copyResult());
  return [
    host.hintCap > 0 && !puzzle.answerKey ? linkButton(session, 'walkthrough', walk) : undefined,
    game.tally.solved ? linkButton(session, 'copyResult', copy) : undefined,
  ];
}

export function markPanels(session: MarkSession): Panels {
  const { comforts, host } = session;
  const toggleMenu = (): unknown => session.withComforts((loaded) => (loaded.isMenuOpen = !loaded.isMenuOpen));
  return {
    menuButton: menuButton(session, toggleMenu, !!comforts?.isMenuOpen),
    menu: comforts?.menu(),
    pad: host.readonly ? undefined : [paneChooser(session), pad(session)],
    bars: comforts?.bars(),
    solved: session.lesson || comforts?.replay ? undefined : solvedPanel(session, afterwards(session)),
    lesson: session.lessonPanel?.(),
    clues: clueList(session),
    answer: answerTable(session),
    keys: keysOf(session),
  };
}
