import type { Position } from '../../model/coord.js';
import type { Pane } from '../../model/puzzle.js';
import type { BoardView } from './board-view.js';

/** Where the whole board would be too small to play, shows one of its panes at a time. */
export class Panes {
  /** Undefined while the whole board is shown. */
  current?: Pane;
  readonly #all: readonly Pane[];
  readonly #view: BoardView;
  #areUsed = false;

  constructor(view: BoardView, all: readonly Pane[] = []) {
    this.#view = view;
    this.#all = all;
  }

  /** Those that the solver can choose from. */
  get offered(): readonly Pane[] {
    return this.#areUsed ? this.#all : [];
  }

  /** Says whether that changed anything. */
  use(areUsed: boolean): boolean {
    if (areUsed === this.#areUsed) return false;
    this.#areUsed = areUsed;
    this.choose(this.offered[0]);
    return true;
  }

  choose(pane: Pane | undefined): void {
    this.current = pane;
    if (pane) this.#view.frame(pane.region);
    else this.#view.resetZoom();
  }

  /** Brings a position into view, with the rest of its pane. */
  reveal(position: Position): void {
    const pane = this.current && this.#all.find(({ region }) => region.includes(position));
    if (pane && pane !== this.current) this.choose(pane);
    else this.#view.reveal(position);
  }
}
