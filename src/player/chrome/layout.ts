import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PuzzleError } from '../../model/errors.js';
import type { Words } from '../messages.js';
import type { Session } from '../session.js';
import { notices, pauseCover, solvedPanel, timer, toolbar, zoomButtons } from './controls.js';
import { lessonPanel } from './lesson.js';
import { pad } from './pad.js';
import { answerTable, callToAction, clueList, keysAndGestures, rules, webLink, type Content } from './panels.js';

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
  return html`<p class="title" part="title">${title ?? genre}</p>
    <p class="byline">
      ${title && title !== genre ? genre : nothing}
      ${author ? html`${before}${webLink(author, authorUrl, 'author')}${after}` : nothing}
    </p>`;
}

function smallPrint({ puzzle: { meta } }: Session): Content {
  const text = [meta.copyright, meta.license].filter(Boolean).join(' · ');
  return text ? html`<p class="caveat">${text}</p>` : nothing;
}

export function gameLayout(session: Session, board: HTMLElement): TemplateResult {
  const { host, puzzle } = session;
  return html`<div
    class="player ${session.paused ? 'paused' : ''} ${session.celebrating ? 'celebrating' : ''}"
    @mousedown=${(event: MouseEvent) => keepFocusOnBoard(event, board)}
  >
    <div class="header" part="header">
      <div class="heading"><slot name="header">${heading(session)}</slot></div>
      <div class="meters">${zoomButtons(session)}${timer(session)}</div>
    </div>
    <div class="stage">${board}${pauseCover(session)}</div>
    <div class="side">
      ${host.readonly ? nothing : html`<div class="controls" part="controls">${pad(session)}${toolbar(session)}</div>`}
      <div class="news" role="status" aria-atomic="false">
        ${solvedPanel(session)}${lessonPanel(session)}${notices(session)}
      </div>
      ${clueList(session)}${answerTable(session)}${rules(session)}
      ${guard([puzzle, host.words, host.readonly], () => (host.readonly ? nothing : keysAndGestures(session)))}
    </div>
    <div class="footer" part="footer"><slot name="footer">${callToAction(session)}</slot>${smallPrint(session)}</div>
    <p class="speech" aria-live="polite" aria-atomic="true">${session.speech}</p>
  </div>`;
}

export function errorLayout({ message }: PuzzleError, words: Words): TemplateResult {
  return html`<div class="notice bad" part="error" role="alert">
    <p class="title">${words.get('failed')}</p>
    <p class="prose">${message}</p>
  </div>`;
}

export function loadingLayout(words: Words): TemplateResult {
  return html`<p class="notice" role="status">${words.get('loading')}</p>`;
}
