import type { LitElement } from 'lit';
import { isOnDark, watchBackdrop } from '../page/backdrop.js';

/** Makes the player light or dark as the page behind it is. The styles heed this only where there is no `theme`. */
export class ThemeController {
  /** Inherits the page's text colour, whose every change ends a transition, whatever has caused it. */
  readonly probe = document.createElement('div');
  readonly #element: LitElement;
  #watching?: AbortController;
  #isStale = true;

  constructor(element: LitElement) {
    this.#element = element;
    this.probe.className = 'probe';
    this.probe.addEventListener('transitionend', this.#follow);
    element.addController(this);
  }

  hostConnected(): void {
    this.#watching = new AbortController();
    this.#isStale = true;
    watchBackdrop(this.#element, this.#follow, this.#watching.signal);
  }

  hostDisconnected(): void {
    this.#watching?.abort();
  }

  hostUpdated(): void {
    if (this.#isStale) this.#follow();
  }

  readonly #follow = (): void => {
    const element = this.#element;
    if (!this.probe.isConnected) return;
    this.#isStale = false;
    if (!element.getAttribute('theme')) this.probe.classList.toggle('on-dark', isOnDark(element, this.probe));
  };
}
