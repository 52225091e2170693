import { html, type TemplateResult } from 'lit';
import { positionName } from '../../model/puzzle.js';
import type { Lesson } from '../coach.js';
import { formatTime } from '../game/clock.js';
import type { Session } from '../session.js';
import { button } from './buttons.js';
import type { Content } from './panels.js';

/** Thinking that is over sooner than this is not worth a flicker. */
const NOTICEABLE_MS = 150;

function lessonText({ coach, host: { words }, puzzle }: Session, lesson: Lesson): TemplateResult | string {
  if (lesson.stage === 'thinking') {
    return html`${words.get('hintThinking')} <span aria-hidden="true">${formatTime(lesson.elapsed)}</span>`;
  }
  const { step } = lesson;
  if (lesson.stage === 'walkthrough') {
    return words.get('walkthroughStep', lesson.made.length, lesson.steps.length, step.text);
  }
  if (lesson.stage === 'why') return step.text;
  return words.get(step.kind === 'mistake' ? 'hintMistake' : 'hintWhere', positionName(puzzle, coach.targets[0]));
}

const closeButton = (session: Session, close: () => void): TemplateResult =>
  button(session, 'dismiss', close, { terse: true });

function lessonButtons(session: Session, lesson: Lesson): TemplateResult[] {
  const { coach } = session;
  const close = closeButton(session, () => coach.drop());
  if (lesson.stage === 'thinking') return [button(session, 'hintCancel', () => coach.drop())];
  if (lesson.stage !== 'walkthrough') {
    const name = lesson.stage === 'where' ? 'hintWhy' : 'hintApply';
    return [close, button(session, name, () => coach.press(), { kind: 'primary' })];
  }
  const { made, steps } = lesson;
  return [
    close,
    button(session, 'previousStep', () => coach.walk(-1), { terse: true, disabled: made.length === 1 }),
    button(session, 'nextStep', () => coach.walk(1), { kind: 'primary', disabled: made.length === steps.length }),
  ];
}

/** What Check has said, or else the hint or the step of the walkthrough. */
export function noticePanel(session: Session): Content {
  const { notice } = session;
  const { lesson } = session.coach;
  const panel = (kind = '', text: unknown, buttons: unknown[]): TemplateResult =>
    html`<div class="notice ${kind}" part="notice">
      <div class="actions">${buttons}</div>
      <p dir="auto">${text}</p>
    </div>`;
  if (notice)
    return panel(notice.tone, notice.text, [
      closeButton(session, () => session.tell()),
      notice.retry && button(session, 'retry', notice.retry, { kind: 'primary' }),
    ]);
  if (!lesson || (lesson.stage === 'thinking' && lesson.elapsed < NOTICEABLE_MS)) return undefined;
  return panel(`lesson ${lesson.stage}`, lessonText(session, lesson), lessonButtons(session, lesson));
}
