import { html, nothing, type TemplateResult } from 'lit';
import type { PuzzleError } from '../../model/errors.js';
import type { Words } from '../messages.js';
import type { Session } from '../session.js';
import { meters, pauseCover, solvedPanel, toolbar } from './controls.js';
import { noticePanel } from './lesson.js';
import { pad } from './pad.js';
import { answerTable, callToAction, clueList, keysAndGestures, paragraph, rules, webLink } from './panels.js';

/** A press on a control leaves the focus on the board, so that typing goes on. */
function keepFocusOnBoard(event: MouseEvent, board: HTMLElement): void {
  if ((event.target as Element).closest('button')?.getRootNode() !== board.getRootNode()) return;
  event.preventDefault();
  board.focus({ preventScroll: true });
}

function heading({ puzzle, host }: Session): TemplateResult {
  const { title, author, authorUrl } = puzzle.meta;
  const genre = host.words.say(puzzle.genreTitle);
  const [before, after] = host.words.get('byAuthor', '\n').split('\n');
  const credit = author && [before, webLink(author, authorUrl, 'author'), after];
  return html`<p class="title" part="title">${title ?? genre}</p>
    <p class="aside">${title && title !== genre ? genre : nothing} ${credit}</p>`;
}

export function gameLayout(session: Session, board: HTMLElement): TemplateResult {
  const { host, puzzle, store } = session;
  const { words, readonly } = host;
  const mood = session.paused ? 'paused' : session.celebrating ? 'celebrating' : '';
  const controls = readonly
    ? nothing
    : html`<div class="controls" part="controls">${pad(session)}${toolbar(session)}</div>`;
  const caveats = [puzzle.verified === 'partial' ? ('partial' as const) : undefined, store?.trouble];
  const news = [
    solvedPanel(session),
    noticePanel(session),
    caveats.map((name) => paragraph(name && words.get(name), 'aside')),
    puzzle.caveats?.map((caveat) => paragraph(words.sentence(caveat), 'aside')),
  ];
  const help = readonly ? nothing : keysAndGestures(session);
  const smallPrint = paragraph([puzzle.meta.copyright, puzzle.meta.license].filter(Boolean).join(' · '), 'aside');
  return html`<div class="player ${mood}" @mousedown=${(event: MouseEvent) => keepFocusOnBoard(event, board)}>
    <div class="header" part="header">
      <div class="heading"><slot name="header">${heading(session)}</slot></div>
      ${meters(session)}
    </div>
    <div class="stage">${board}${pauseCover(session)}</div>
    <div class="side">
      ${controls}
      <div class="news" role="status" aria-atomic="false">${news}</div>
      ${clueList(session)}${answerTable(session)}${rules(session)}${help}
    </div>
    <div class="footer" part="footer"><slot name="footer">${callToAction(session)}</slot>${smallPrint}</div>
    <p class="speech" aria-live="polite" aria-atomic="true">${session.speech}</p>
  </div>`;
}

export function errorLayout({ code, message }: PuzzleError, words: Words, retry: () => void): TemplateResult {
  const text = [paragraph(words.get('failed'), 'title'), paragraph(message)];
  const again = html`<div class="row"><button part="button" @click=${retry}>${words.get('retry')}</button></div>`;
  return html`<div class="notice bad" part="error" role="alert">
    ${text}${code === 'load-failed' ? again : nothing}
  </div>`;
}

export function loadingLayout(words: Words): TemplateResult {
  return html`<p class="notice" role="status">${words.get('loading')}</p>`;
}
