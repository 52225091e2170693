import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { compress } from '../formats/lz.js';
import { writeNative } from '../formats/native.js';
import { LAYERS, type Coord } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Marks } from '../model/marks.js';
import type { Json } from '../model/puzzle.js';
import type { CheckResult, Status } from '../model/referee.js';
import type { Step } from '../tutor/step.js';
import { buttonStyles } from './chrome/buttons.styles.js';
import { comfortStyles } from './chrome/comforts.styles.js';
import { controlStyles } from './chrome/controls.styles.js';
import { layoutStyles } from './chrome/layout.styles.js';
import { errorLayout, gameLayout, loadingLayout } from './chrome/layout.js';
import { panelStyles } from './chrome/panels.styles.js';
import { AttentionController } from './controllers/attention.js';
import { FitController } from './controllers/fit.js';
import { FullScreenController } from './controllers/full-screen.js';
import { KeyboardController } from './controllers/keyboard.js';
import { PointerController } from './controllers/pointer.js';
import { PresenceController } from './controllers/presence.js';
import { SourceController } from './controllers/source.js';
import { ThemeController } from './controllers/theme.js';
import { Host } from './host.js';
import { MESSAGES, type Messages } from './messages.js';
import { restyle, takeEarlyProperties } from './page/arrival.js';
import type { Play } from './play.js';
import { frameStyles } from './puzzle-player.styles.js';
import { boardStyles } from './view/board.styles.js';

/**
 * Plays a pencil puzzle.
 *
 * @tagname puzzle-player
 *
 * @attr {string} puzzle - The puzzle or saved game, in any format.
 * @attr {string} src - The URL of a file that holds the puzzle.
 * @attr {string} genre - The genre of grid text.
 * @attr {'auto' | 'light' | 'dark'} theme - The colours. Without it they follow the page, and with `auto` the visitor's system.
 * @attr {string} hints - How many hints a game may take, or `off`.
 * @attr {string} conflicts - `off` shows broken rules only on Check.
 * @attr {string} timer - `off` hides the timer.
 * @attr {string} assists - The solver's default settings, such as `tidy-notes counts`. `off` hides the settings.
 * @attr {string} storage - A prefix for the keys in `localStorage`, or `off`.
 * @attr {boolean} readonly - Shows the puzzle and takes no moves.
 *
 * @fires puzzle-ready - A puzzle is on screen: `{ id, genre, rows, cols, title }`.
 * @fires puzzle-change - Marks or notes changed: `{ id, cause, status }`.
 * @fires puzzle-solve - The solver's own move solved it: `{ id, genre, elapsed, moves, hints, verified }`.
 * @fires puzzle-hint - The solver took a hint: `{ id, step, hints }`.
 * @fires puzzle-error - The puzzle cannot be shown: `{ code, message }`.
 *
 * @slot header - Replaces the title and the author.
 * @slot footer - Replaces the call to action below the puzzle.
 * @slot solved - Replaces what is shown on solving.
 *
 * @csspart header - The line above the board.
 * @csspart title - The title.
 * @csspart author - The link to the author.
 * @csspart timer - The time.
 * @csspart board - The board.
 * @csspart panes - The menu that chooses a part of a logic grid on a small screen.
 * @csspart controls - The pad and the toolbar together.
 * @csspart pad - The digits, or the marks to choose from.
 * @csspart toolbar - Undo, redo, restart, check and hint.
 * @csspart button - Every button of the controls.
 * @csspart menu - The tools and settings behind the menu button.
 * @csspart counts - The sums and sizes that the `counts` assist gives.
 * @csspart notice - What Check and Hint have to say.
 * @csspart solved - The panel shown on solving.
 * @csspart clues - The list of clues in words.
 * @csspart answer - The table of the answer so far.
 * @csspart rules - The rules.
 * @csspart help - The list of keys and gestures.
 * @csspart footer - The line below the puzzle.
 * @csspart action - The call to action.
 * @csspart error - The message shown in place of the board.
 *
 * @cssprop --puzzle-paper - The background.
 * @cssprop --puzzle-ink - Text, givens and borders.
 * @cssprop --puzzle-muted - Lesser text and notes.
 * @cssprop --puzzle-grid - Grid lines.
 * @cssprop --puzzle-entry - The solver's digits and lines, links and main buttons.
 * @cssprop --puzzle-accent - The selection, the cursor and chosen tools.
 * @cssprop --puzzle-conflict - Broken rules.
 * @cssprop --puzzle-wall - Walls.
 * @cssprop --puzzle-shade - Shaded cells.
 * @cssprop --puzzle-light - Lit cells.
 * @cssprop --puzzle-font - The font family.
 * @cssprop --puzzle-radius - The corner radius of buttons and panels.
 * @cssprop --puzzle-height - The height that board, controls and hint must fit. By default that of the window.
 * @cssprop --puzzle-board-height - The greatest height of the board. By default it fits the window.
 */
export class PuzzlePlayer extends LitElement {
  static override styles = [
    boardStyles,
    frameStyles,
    buttonStyles,
    controlStyles,
    panelStyles,
    comfortStyles,
    layoutStyles,
  ];

  static override properties = {
    puzzle: {},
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

  /** The English text, by the names under which `messages` replaces it. */
  static readonly defaultMessages: Readonly<typeof MESSAGES> = MESSAGES;

  declare puzzle?: string | object | null;
  declare src?: string | null;
  declare genre?: string | null;
  declare theme?: 'auto' | 'light' | 'dark' | null;
  declare hints?: number | string | null;
  declare conflicts?: string | null;
  declare timer?: string | null;
  declare assists?: string | null;
  declare storage?: string | null;
  declare readonly: boolean;
  /** Replaces the player's text by name, and the engine's phrases by their English. */
  declare messages?: Messages | null;

  readonly #host = new Host(this);
  readonly #source = new SourceController(this, this.#host);
  readonly #keyboard = new KeyboardController(
    () => this.#source.session,
    () => this.#fullScreen.leave(),
  );
  readonly #board = document.createElement('div');
  readonly #attention = new AttentionController(this, this.#board);
  readonly #fullScreen = new FullScreenController(this);
  readonly #fit = new FitController(this, () => this.#source.session);
  readonly #theme = new ThemeController(this);
  /** Marks that were set before there was a puzzle to put them on. */
  #waitingMarks?: Marks;

  constructor() {
    super();
    // Vue turns a bare attribute into `true` only for a property that already holds a boolean.
    this.readonly = false;
    const current = (): Play | undefined => this.#source.session;
    this.addController(new PresenceController(this, current));
    new PointerController(current, this.#attention).listenTo(this.#board);
    Object.assign(this.#board, { className: 'board', part: 'board', tabIndex: 0 });
    this.#board.setAttribute('role', 'application');
    // Lit rescues only its own properties when they were set before the script loaded.
    if (Object.hasOwn(this, 'marks')) {
      this.#waitingMarks = this.marks;
      Reflect.deleteProperty(this, 'marks');
    }
  }

  /** The marks, givens included. Setting them is one undo step, and throws a `PuzzleError` if they do not fit. */
  get marks(): Marks {
    return this.#session?.marks ?? {};
  }

  set marks(marks: Marks | null | undefined) {
    if (marks === undefined) return;
    const session = this.hasUpdated ? this.#session : undefined;
    this.#waitingMarks = session ? undefined : (marks ?? {});
    if (session) session.marks = marks ?? {};
  }

  /** Undefined while there is no puzzle. */
  get status(): Status | undefined {
    return this.#session?.status;
  }

  /** The solving time in milliseconds. */
  get elapsed(): number {
    return this.#session?.game.clock.elapsed ?? 0;
  }

  undo(): void {
    this.#session?.game.undo();
  }

  redo(): void {
    this.#session?.game.redo();
  }

  /** Starts again, as one undo step. */
  reset(): void {
    this.#session?.game.restart();
  }

  /** Judges the marks, and tells the solver too. */
  check(): CheckResult | undefined {
    return this.#session?.check();
  }

  /** One press of the Hint button: where to look, then why, then the move. Null if there is no hint to give. */
  async hint(): Promise<Step | null> {
    if (!this.#session) await this.#source.settled();
    return (await this.#session?.hint()) ?? null;
  }

  /** The puzzle with its progress, as a compact string that `puzzle` accepts. Empty while there is no puzzle. */
  save(): string {
    const session = this.#session;
    if (!session) return '';
    return compress(JSON.stringify(writeNative(session.puzzle, session.game.progress as unknown as Json)));
  }

  /** Where a position is in the viewport. Undefined if the board has no such position. */
  locate({ layer = 'cells', row, col }: Coord): DOMRect | undefined {
    const session = this.#session;
    const board = session?.puzzle.board;
    if (!LAYERS.includes(layer) || !board?.contains(row, col, layer)) return undefined;
    if (this.isConnected) this.performUpdate();
    this.#fit.arrange();
    return session?.view.rectOf(board.position(layer, row, col));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    takeEarlyProperties(this);
  }

  adoptedCallback(): void {
    restyle(this);
  }

  override focus(options?: FocusOptions): void {
    this.#board.focus(options);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const session = this.#session;
    if (changed.size > 0) session?.refresh();
  }

  protected override render(): TemplateResult {
    const { session, error, loading } = this.#source;
    const { words } = this.#host;
    const keyboard = this.#keyboard;
    const waiting = loading ? loadingLayout(words) : nothing;
    const setting = { board: this.#board, fullScreen: this.#fullScreen, attention: this.#attention };
    const failure = error ? errorLayout(error, words, this.#source.load) : waiting;
    return html`${this.#theme.probe}
      <div class="place ${this.#host.theme ?? ''}">
        <div
          class="sizer"
          @keydown=${keyboard.keyDown}
          @keyup=${keyboard.holdModifiers}
          @focusin=${keyboard.focusIn}
          @focusout=${keyboard.focusOut}
          @fullscreenchange=${this.#fullScreen.changed}
        >
          <div class="frame">
            <div class="gauge-box"><div class="gauge"></div></div>
            ${session ? gameLayout(session, setting) : failure}
          </div>
        </div>
      </div>`;
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    // A button that has done its work may be gone, and the keyboard must not be left nowhere.
    if (focused && !focused.isConnected) this.focus({ preventScroll: true });
    const { session } = this.#source;
    // An error has no button to leave by.
    if (this.#source.error) this.#fullScreen.leave();
    if (!session) return;
    const { view, puzzle } = session;
    const { words } = this.#host;
    if (view.element.parentNode !== this.#board) this.#board.replaceChildren(view.element);
    const label = words.get('boardLabel', puzzle.genreTitle, puzzle.rows, puzzle.cols);
    if (this.#board.getAttribute('aria-label') !== label) this.#board.setAttribute('aria-label', label);
    session.draw();
  }

  /** The session for the properties as they stand now, without waiting for an update. */
  get #session(): Play | undefined {
    this.#source.sync();
    const { session } = this.#source;
    const marks = this.#waitingMarks;
    if (!session || !marks) return session;
    this.#waitingMarks = undefined;
    try {
      session.marks = marks;
    } catch (error) {
      if (!(error instanceof PuzzleError)) throw error;
      this.#host.emitError(error);
    }
    return session;
  }
}
