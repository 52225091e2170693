import { drawingOf } from './drawing.js';
import { nextTask, type Entry } from './entry.js';

/** The cells of a larger board would be less than a pixel or two wide. */
const MOST_CELLS = 3600;

/** Reads and draws the puzzles that come near the viewport, one to a task. */
export class Thumbnails {
  readonly #boxes = new Map<Entry, HTMLElement>();
  readonly #entries = new WeakMap<Element, Entry>();
  readonly #waiting = new Set<Element>();
  readonly #observer = new IntersectionObserver((changes) => this.#notice(changes), { rootMargin: '200px' });
  readonly #onRead: () => void;
  #isDrawing = false;

  constructor(onRead: () => void) {
    this.#onRead = onRead;
  }

  /** The element that will hold the picture. */
  boxOf(entry: Entry): HTMLElement {
    let box = this.#boxes.get(entry);
    if (!box) {
      box = Object.assign(document.createElement('span'), { className: 'thumbnail' });
      this.#boxes.set(entry, box);
      this.#entries.set(box, entry);
      this.#observer.observe(box);
    }
    return box;
  }

  #notice(changes: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of changes) {
      if (isIntersecting) this.#waiting.add(target);
      else this.#waiting.delete(target);
    }
    if (!this.#isDrawing) void this.#drawWaiting();
  }

  async #drawWaiting(): Promise<void> {
    this.#isDrawing = true;
    for (const box of this.#waiting) {
      this.#waiting.delete(box);
      // Not awaited, so that a genre that is slow to load holds up no other.
      void this.#draw(box, this.#entries.get(box) as Entry);
      await nextTask();
    }
    this.#isDrawing = false;
  }

  async #draw(box: Element, entry: Entry): Promise<void> {
    const puzzle = await entry.read();
    // What has failed to load is tried again when it next comes into view.
    if (puzzle || entry.isBad) this.#observer.unobserve(box);
    if (puzzle && puzzle.rows * puzzle.cols <= MOST_CELLS) box.replaceChildren(drawingOf(puzzle));
    this.#onRead();
  }
}
