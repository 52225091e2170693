import { LitElement, html, type TemplateResult } from 'lit';
import type { PuzzleError } from '../model/errors.js';
import { buttonStyles } from './chrome/buttons.styles.js';
import { errorLayout } from './chrome/layout.js';
import { panelStyles } from './chrome/panels.styles.js';
import { ThemeController } from './controllers/theme.js';
import { Host } from './host.js';
import type { Messages } from './messages.js';
import type { PackView } from './pack/pack-view.js';
import { restyle, takeEarlyProperties } from './page/arrival.js';
import { PARTS } from './parts/bundled.js';
import type { PuzzlePlayer } from './puzzle-player.js';
import { frameStyles } from './puzzle-player.styles.js';
import { boardStyles } from './view/board.styles.js';

/**
 * A setter's list of puzzles, each played in turn. The parts and CSS properties of `<puzzle-player>` apply too.
 *
 * @tagname puzzle-pack
 *
 * @attr {string} pack - The pack, as JSON or a compact string.
 * @attr {string} src - The URL of a file that holds the pack.
 * @attr {string} genre - The genre of grid text that names none.
 * @attr {'auto' | 'light' | 'dark'} theme - The colours. Without it they follow the page, and with `auto` the visitor's system.
 * @attr {string} hints - How many hints each game may take, or `off`.
 * @attr {string} conflicts - `off` shows broken rules only on Check.
 * @attr {string} timer - `off` hides the timer.
 * @attr {string} assists - The solver's default settings, such as `tidy-notes counts`. `off` hides the settings.
 * @attr {string} storage - A prefix for the keys in `localStorage`, or `off`.
 * @attr {boolean} readonly - Shows the puzzles and takes no moves.
 *
 * @fires pack-ready - The list is on screen: `{ count }`.
 * @fires pack-solve - The solver has solved the last puzzle that was left: `{ count }`.
 * @fires puzzle-ready - As the player's, for the puzzle that is opened.
 * @fires puzzle-change - As the player's.
 * @fires puzzle-solve - As the player's.
 * @fires puzzle-hint - As the player's.
 * @fires puzzle-error - The pack, or the puzzle that is opened, cannot be shown: `{ code, message }`.
 *
 * @slot header - Replaces the pack's title and author.
 * @slot footer - Replaces the pack's call to action.
 * @slot solved - Replaces what is shown once all are solved.
 *
 * @csspart pack-header - The title, the count and the buttons above the list.
 * @csspart pack-list - The list.
 * @csspart pack-item - Each puzzle's button in the list.
 * @csspart pack-bar - The buttons above the open puzzle.
 * @csspart pack-solved - The panel shown once all are solved.
 * @csspart pack-footer - The line below the list.
 * @csspart pack-booklet - What is printed.
 */
export class PuzzlePack extends LitElement {
  static override styles = [boardStyles, frameStyles, buttonStyles, panelStyles];

  static override properties = {
    pack: {},
    src: {},
    genre: {},
    theme: { reflect: true },
    hints: {},
    conflicts: {},
    timer: {},
    assists: {},
    storage: {},
    readonly: { type: Boolean, reflect: true },
    messages: { attribute: false },
  };

  declare pack?: string | object | null;
  declare src?: string | null;
  declare genre?: string | null;
  declare theme?: 'auto' | 'light' | 'dark' | null;
  declare hints?: number | string | null;
  declare conflicts?: string | null;
  declare timer?: string | null;
  declare assists?: string | null;
  declare storage?: string | null;
  declare readonly: boolean;
  /** Replaces the text of the pack and its player by name, and the engine's phrases by their English. */
  declare messages?: Messages | null;

  readonly #host = new Host(this);
  readonly #theme = new ThemeController(this);
  /** All the rest is a part, as most pages have no pack. */
  #view?: PackView;
  #error?: PuzzleError;

  constructor() {
    super();
    // Vue turns a bare attribute into `true` only for a property that already holds a boolean.
    this.readonly = false;
  }

  /** The player of the open puzzle. Undefined while the list is shown. */
  get player(): PuzzlePlayer | undefined {
    return this.#view?.player;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    takeEarlyProperties(this);
    if (!this.#view) void this.#load();
  }

  adoptedCallback(): void {
    restyle(this, this.#view?.styles);
  }

  protected override render(): TemplateResult {
    const { words, theme } = this.#host;
    const failure =
      this.#error && html`<div class="sizer">${errorLayout(this.#error, words, this.#load, 'packFailed')}</div>`;
    return html`${this.#theme.probe}
      <div class="place ${theme ?? ''}">${this.#view?.render() ?? failure}</div>`;
  }

  readonly #load = async (): Promise<void> => {
    const part = await PARTS.packs().catch((error: PuzzleError) => {
      this.#error = error;
      this.#host.emitError(error);
    });
    if (part) this.#view ??= new part.PackView(this, this.#host, PARTS);
    this.requestUpdate();
  };
}
