import type { LitElement } from 'lit';
import { arrange, type Arrangement } from '../chrome/arrangement.js';
import { windowOf } from '../page/ancestors.js';
import type { Play } from '../play.js';

/** A small board is not blown up past this many pixels for each cell, counting some for its margins. */
const WIDEST_CELL = 58;

/** Fits the game to the room that it has, and keeps the board in view together with what is said about it. */
export class FitController {
  readonly #element: LitElement;
  readonly #current: () => Play | undefined;
  #observer?: ResizeObserver;
  #watched?: Element;
  #fitted?: Play;
  #zoom = 1;
  #said?: unknown;

  constructor(element: LitElement, current: () => Play | undefined) {
    this.#element = element;
    this.#current = current;
    element.addController(this);
  }

  hostConnected(): void {
    const page = windowOf(this.#element);
    // A change of size within the callback would be reported to the page as an error.
    this.#observer = new page.ResizeObserver(() => page.requestAnimationFrame(() => this.arrange()));
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#watched = undefined;
  }

  /** A game that arrives late is laid out once, if the frame is ready for it. */
  hostUpdate(): void {
    const session = this.#current();
    if (session && session !== this.#fitted && this.#element.hasUpdated) this.#shapeFrame(session);
  }

  hostUpdated(): void {
    const session = this.#current();
    if (!session || !this.#element.isConnected) return;
    const header = this.#find('.header');
    if (header !== this.#watched || session !== this.#fitted) {
      [this.#watched, this.#fitted] = [header, session];
      this.#observer?.disconnect();
      for (const box of [header, this.#find('.gauge')]) this.#observer?.observe(box);
      this.arrange();
    }
    if (session.view.zoom !== this.#zoom) {
      this.#set('zoom', (this.#zoom = session.view.zoom));
      session.view.refit();
    }
    this.#keepInView(session);
  }

  /** Call it before measuring the board, as a change of the room is otherwise seen only a frame later. */
  arrange(): void {
    const session = this.#current();
    if (!session || !this.#watched?.isConnected) return;
    const { paned } = this.#shapeFrame(session);
    this.#set('header', `${this.#find('.header').offsetHeight}px`);
    if (session.panes?.use(paned)) session.refresh();
    session.view.refit();
  }

  #shapeFrame({ view, puzzle, input, host }: Play): Arrangement {
    const { aspect, size } = view;
    const { offsetWidth: width, offsetHeight: height } = this.#find('.gauge');
    const isFilling = this.#find('.sizer').classList.contains('filling');
    const widest = isFilling ? width : Math.max(puzzle.cols, puzzle.rows * aspect, 6) * WIDEST_CELL + 40;
    const contents = {
      hasKeypad: !!input.hasKeypad && !host.readonly,
      hasClueList: !!puzzle.clueList?.length,
      hasPanes: !!puzzle.panes && !host.readonly,
    };
    const arrangement = arrange({ width, height }, { aspect, widest, cells: size[0], ...contents });
    this.#set('aspect', aspect);
    this.#set('widest', `${widest}px`);
    for (const [name, holds] of Object.entries(arrangement)) this.#find('.frame').classList.toggle(name, holds);
    return arrangement;
  }

  #find(selector: string): HTMLElement {
    return this.#element.renderRoot.querySelector(selector) as HTMLElement;
  }

  /** Through the CSSOM, as a strict Content-Security-Policy forbids style attributes. */
  #set(name: string, value: string | number): void {
    this.#find('.frame').style.setProperty(`--_${name}`, String(value));
  }

  #keepInView({ notice, lesson, celebrating }: Play): void {
    const said = notice ?? lesson ?? celebrating;
    // A page that calls `check()` while the visitor is elsewhere must not be scrolled.
    if (said && said !== this.#said && this.#element.shadowRoot?.activeElement) {
      const boxes = this.#element.renderRoot.querySelectorAll('.stage, .controls, .news');
      for (const box of [...boxes].reverse()) box.scrollIntoView({ block: 'nearest' });
    }
    this.#said = said;
  }
}
