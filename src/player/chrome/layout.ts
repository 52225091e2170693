import { html, nothing, type TemplateResult } from 'lit';
import type { PuzzleError } from '../../model/errors.js';
import type { MessageName, Words } from '../messages.js';
import type { Play } from '../play.js';
import { callToAction, credit, paragraph, smallPrint, type Content } from './captions.js';
import { fullScreenButton, meters, pauseCover, toolbar } from './controls.js';
import { noticePanel } from './notice.js';
import { keysAndGestures, rules } from './panels.js';

/** What the layout needs of the element, beyond the game. */
export interface Setting {
  board: HTMLElement;
  fullScreen: { readonly isOn: boolean; toggle(): void };
  attention: { begin(): void };
}

/** What one kind of game puts into the layout. */
export interface Panels {
  menuButton: Content;
  menu: unknown;
  /** Above the toolbar, and below it. */
  pad?: unknown;
  bars: unknown;
  solved: Content;
  lesson: Content;
  clues?: Content;
  answer?: Content;
  /** Each line of each is `keys: what they do`. */
  keys: string[];
}

/** A press on a control leaves the focus on the board, so that typing goes on. */
function keepFocusOnBoard(event: MouseEvent, { input }: Play, { board, attention }: Setting): void {
  if ((event.target as Element).closest('button')?.getRootNode() !== board.getRootNode()) return;
  event.preventDefault();
  attention.begin();
  // The browser takes a focus that a script gives for the keyboard's.
  const { cursorShown } = input;
  board.focus({ preventScroll: true });
  input.cursorShown = cursorShown;
}

function heading({ puzzle, host }: Play): TemplateResult {
  const { title } = puzzle.meta;
  const genre = host.words.say(puzzle.genreTitle);
  return html`<p class="title" part="title">${title ?? genre}</p>
    <p class="aside">${title && title !== genre ? genre : nothing} ${credit(puzzle.meta, host.words)}</p>`;
}

function caveats({ puzzle, store, host: { words } }: Play): Content[] {
  const names = [puzzle.verified === 'partial' ? ('partial' as const) : undefined, store?.trouble];
  const texts = [
    ...names.map((name) => name && words.get(name)),
    ...(puzzle.caveats ?? []).map((text) => words.sentence(text)),
  ];
  return texts.map((text) => paragraph(text, 'aside'));
}

export function gameLayout(session: Play, setting: Setting): TemplateResult {
  const { host } = session;
  const { meta } = session.puzzle;
  const own = session.panels();
  const { words, readonly } = host;
  const notice = noticePanel(session, own.lesson);
  const news = [own.solved, notice];
  const moods = [
    session.paused && 'paused',
    session.celebrating && 'celebrating',
    news.some(Boolean) && 'telling',
    notice && 'explaining',
  ];
  const controls = readonly ? nothing : html`<div class="controls" part="controls">${own.pad}${toolbar(session)}</div>`;
  const help = readonly ? nothing : keysAndGestures(session, own.keys);
  return html`<div
    class="player ${moods.filter(Boolean).join(' ')}"
    @mousedown=${(event: MouseEvent) => keepFocusOnBoard(event, session, setting)}
  >
    <div class="play">
      <div class="header" part="header">
        <div class="heading"><slot name="header">${heading(session)}</slot></div>
        <div class="meters">${meters(session)}${fullScreenButton(session, setting.fullScreen)}${own.menuButton}</div>
      </div>
      ${own.menu}
      <div class="stage">
        ${setting.board}${pauseCover(session)}
        <p class="nudge" aria-hidden="true">${words.get('tapToPlay')}</p>
      </div>
      <div class="side">
        ${controls}${own.bars}
        <div class="news" role="status" aria-atomic="false">${news}</div>
        ${own.clues}
      </div>
    </div>
    <div class="more">
      <div class="caveats" role="status" aria-atomic="false">${caveats(session)}</div>
      ${own.answer}${rules(session)}${help}
    </div>
    <div class="footer" part="footer"><slot name="footer">${callToAction(meta)}</slot>${smallPrint(meta)}</div>
    <p class="speech" aria-live="polite" aria-atomic="true">${session.speech}</p>
  </div>`;
}

export function errorLayout(
  { code, message }: PuzzleError,
  words: Words,
  retry: () => void,
  heading: MessageName = 'failed',
): TemplateResult {
  const text = [paragraph(words.get(heading), 'title'), paragraph(message)];
  const again = html`<div class="row"><button part="button" @click=${retry}>${words.get('retry')}</button></div>`;
  return html`<div class="notice bad" part="error" role="alert">
    ${text}${code === 'load-failed' ? again : nothing}
  </div>`;
}

export function loadingLayout(words: Words): TemplateResult {
  return html`<p class="notice" role="status">${words.get('loading')}</p>`;
}
