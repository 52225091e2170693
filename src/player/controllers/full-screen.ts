import type { LitElement } from 'lit';

/** Gives the player the whole screen, or the whole window where the browser forbids that, as on an iPhone. */
export class FullScreenController {
  isOn = false;
  readonly #element: LitElement;

  constructor(element: LitElement) {
    this.#element = element;
    element.addController(this);
  }

  hostDisconnected(): void {
    this.leave();
  }

  toggle(): void {
    if (this.isOn) this.leave();
    else this.#enter();
  }

  leave(): void {
    if (!this.isOn) return;
    if (this.#hasScreen) void this.#element.ownerDocument.exitFullscreen();
    this.#fill(false);
  }

  /** Hears the visitor leave by the browser's own means. */
  readonly changed = (): void => {
    if (this.#hasScreen !== this.isOn) this.#fill(this.#hasScreen);
  };

  get #sizer(): HTMLElement {
    return this.#element.renderRoot.querySelector('.sizer') as HTMLElement;
  }

  get #hasScreen(): boolean {
    return this.#element.shadowRoot?.fullscreenElement === this.#sizer;
  }

  #enter(): void {
    const sizer = this.#sizer;
    // Only the top layer escapes an ancestor that is transformed or lies below the site's own bars.
    const fillWindow = (): void => {
      if (!this.isOn) return;
      sizer.popover = 'manual';
      sizer.showPopover?.();
    };
    this.#fill(true);
    if (sizer.ownerDocument.fullscreenEnabled) sizer.requestFullscreen().catch(fillWindow);
    else fillWindow();
  }

  #fill(isOn: boolean): void {
    const sizer = this.#sizer;
    // The page keeps its length, and so the visitor their place in it.
    (sizer.parentElement as HTMLElement).style.height = isOn ? `${sizer.offsetHeight}px` : '';
    sizer.classList.toggle('filling', isOn);
    sizer.removeAttribute('popover');
    this.isOn = isOn;
    this.#element.requestUpdate();
  }
}
