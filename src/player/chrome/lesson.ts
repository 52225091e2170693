import { html, nothing, type TemplateResult } from 'lit';
import { positionName } from '../../model/puzzle.js';
import type { Lesson } from '../coach.js';
import { formatTime } from '../game/clock.js';
import type { MessageName } from '../messages.js';
import type { Session } from '../session.js';
import { button, icon } from './buttons.js';
import type { Content } from './panels.js';

/** Thinking that is over sooner than this is not worth a flicker. */
const NOTICEABLE_MS = 150;

export function hintButton({ coach, host, playable, sight }: Session): Content {
  if (host.hintCap === 0) return nothing;
  const { hintsLeft, lesson } = coach;
  return button({
    label: hintsLeft === Infinity ? host.words.get('hint') : host.words.get('hintsLeft', hintsLeft),
    face: icon('hint'),
    disabled: !playable || sight.status === 'solved' || (hintsLeft === 0 && !lesson),
    onClick: () => coach.press(),
  });
}

export function walkthroughButton({ coach, host }: Session): Content {
  if (host.hintCap === 0) return nothing;
  return button({ label: host.words.get('walkthrough'), kind: 'quiet link', onClick: () => coach.startWalkthrough() });
}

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

/** The hint or the step of the walkthrough. Its buttons come before the text there, so that they stay put. */
export function lessonPanel(session: Session): Content {
  const { coach, host } = session;
  const { lesson } = coach;
  if (!lesson || (lesson.stage === 'thinking' && lesson.elapsed < NOTICEABLE_MS)) return nothing;
  const action = (name: MessageName, onClick: () => unknown, kind?: string, disabled?: boolean): TemplateResult =>
    button({ label: host.words.get(name), onClick, kind, disabled });
  const buttons = [action(lesson.stage === 'thinking' ? 'hintCancel' : 'dismiss', () => coach.drop())];
  if (lesson.stage === 'walkthrough') {
    const { made, steps } = lesson;
    buttons.push(
      action('previousStep', () => coach.walk(-1), undefined, made.length === 1),
      action('nextStep', () => coach.walk(1), 'primary', made.length === steps.length),
    );
  } else if (lesson.stage !== 'thinking') {
    buttons.push(action(lesson.stage === 'where' ? 'hintWhy' : 'hintApply', () => coach.press(), 'primary'));
  }
  return html`<div class="notice lesson ${lesson.stage}" part="notice">
    <p dir="auto">${lessonText(session, lesson)}</p>
    <div class="row">${buttons}</div>
  </div>`;
}
