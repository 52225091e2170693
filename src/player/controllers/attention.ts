import type { LitElement } from 'lit';
import { windowOf } from '../page/ancestors.js';
import { canScrollAround } from '../page/scrolling.js';

/** Whether the board is in use. Until it is, a swipe on it belongs to a reader who wants to get past. */
export class AttentionController {
  readonly #element: LitElement;
  readonly #board: HTMLElement;
  #listening?: AbortController;

  constructor(element: LitElement, board: HTMLElement) {
    this.#element = element;
    this.#board = board;
    element.addController(this);
  }

  /** Asked as a finger lands, because only then is it known whether the page can scroll. */
  get takesSwipes(): boolean {
    const board = this.#board;
    return board.classList.contains('in-use') || !!board.closest('.filling') || !canScrollAround(board);
  }

  hostDisconnected(): void {
    this.#end();
  }

  begin(): void {
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    const [element, board, page] = [this.#element, this.#board, windowOf(this.#element)];
    board.classList.add('in-use');
    board.classList.remove('swiped');

    const endIfOutside = (event: Event): unknown => event.composedPath().includes(element) || this.#end();
    for (const type of ['pointerdown', 'focusin']) page.addEventListener(type, endIfOutside, { signal, capture: true });
    // The browser cancels a touch that it takes for scrolling.
    page.addEventListener('pointercancel', () => this.#end(), { signal, capture: true });
    page.addEventListener('blur', () => this.#end(), { signal });
    const watcher = new page.IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || this.#end());
    watcher.observe(board);
    signal.addEventListener('abort', () => watcher.disconnect());
  }

  /** Tells someone whose swipe went nowhere how to start. */
  nudge(): void {
    this.#board.classList.add('swiped');
  }

  #end(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#board.classList.remove('in-use', 'swiped');
  }
}
