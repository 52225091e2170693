import { html } from 'lit';
import { positionName } from '../../model/puzzle.js';
import { formatTime } from '../game/clock.js';
import { shownPart, targetsOf, type Lesson, type Showing } from './lesson.js';
import type { MarkSession } from '../marking/session.js';
import { button } from '../chrome/buttons.js';
import { closeButton, panel } from '../chrome/notice.js';
import type { Content } from '../chrome/captions.js';
import type { Coach } from './coach.js';

/** Thinking that is over sooner than this is not worth a flicker. */
const NOTICEABLE_MS = 150;

type Taught = Exclude<Lesson, { stage: 'thinking' }>;

/** Pointing at a cell's name lights the cell. A finger leaves as it lifts, so its cell stays lit. */
function withCellNames({ puzzle: { board } }: MarkSession, coach: Coach, text: string): unknown[] {
  const leave = ({ pointerType }: PointerEvent): unknown => pointerType === 'mouse' && coach.pointAt(undefined);
  return text.split(/(r\d+c\d+)/).map((piece, index) => {
    const [row, col] = piece.match(/\d+/g)?.map((digits) => Number(digits) - 1) ?? [];
    if (index % 2 === 0 || !board.contains(row, col)) return piece;
    const enter = (): void => coach.pointAt(board.cell(row, col));
    return html`<span class="cell-name" @pointerenter=${enter} @pointerleave=${leave}>${piece}</span>`;
  });
}

function lessonText({ host: { words }, puzzle }: MarkSession, lesson: Taught): string {
  const { text } = shownPart(lesson);
  if (lesson.stage === 'where') {
    const place = positionName(puzzle, targetsOf(lesson)[0]);
    return words.get(lesson.step.kind === 'mistake' ? 'hintMistake' : 'hintWhere', place);
  }
  if (lesson.stage !== 'walkthrough' || lesson.part !== undefined) return text;
  return words.get('walkthroughStep', lesson.made.length + 1, lesson.steps.length, text);
}

function lessonHeading({ host: { words } }: MarkSession, { step, part }: Showing): string | undefined {
  if (part !== undefined) return words.get('hintPart', part + 1, step.parts.length);
  // What is read straight off a rule has no name worth learning.
  return step.kind === 'deduction' && step.technique !== 'direct' ? step.name : undefined;
}

function lessonButtons(session: MarkSession, coach: Coach, lesson: Taught): unknown[] {
  const primary = { kind: 'primary' };
  if (lesson.part !== undefined) {
    return [
      button(session, 'previousStep', () => coach.turnPart(-1), { terse: true }),
      button(session, 'nextStep', () => coach.turnPart(1), primary),
    ];
  }
  // The main button is always the second, so that it keeps the focus from stage to stage.
  if (lesson.stage === 'where') return [undefined, button(session, 'hintWhy', () => coach.press(), primary)];
  const proof =
    lesson.step.parts.length > 0 ? button(session, 'hintWhy', () => coach.turnPart(1), { kind: 'link' }) : undefined;
  if (lesson.stage !== 'walkthrough') return [proof, button(session, 'hintApply', () => coach.press(), primary)];
  const { made, steps } = lesson;
  return [
    proof,
    button(session, 'previousStep', () => coach.walk(-1), { terse: true, disabled: made.length === 0 }),
    button(session, 'nextStep', () => coach.walk(1), { ...primary, disabled: made.length === steps.length - 1 }),
  ];
}

export function lessonPanel(session: MarkSession, coach: Coach): Content {
  const { host } = session;
  const { lesson } = coach;
  if (!lesson) return undefined;
  if (lesson.stage === 'thinking') {
    if (lesson.elapsed < NOTICEABLE_MS) return undefined;
    const text = html`${host.words.get('hintThinking')} <span aria-hidden="true">${formatTime(lesson.elapsed)}</span>`;
    return panel('lesson thinking', text, [button(session, 'hintCancel', () => coach.drop())]);
  }
  const kind = `lesson ${lesson.stage} ${lesson.step.kind === 'mistake' ? 'bad' : ''}`;
  const buttons = [closeButton(session, () => coach.drop()), lessonButtons(session, coach, lesson)];
  return panel(
    kind,
    withCellNames(session, coach, lessonText(session, lesson)),
    buttons,
    lessonHeading(session, lesson),
  );
}
