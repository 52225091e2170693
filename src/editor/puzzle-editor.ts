import { LitElement, html, type PropertyValues, type TemplateResult } from 'lit';
import { puzzleId } from '../formats/id.js';
import { parse } from '../formats/parse.js';
import { serialize } from '../formats/serialize.js';
import { PuzzleError } from '../model/errors.js';
import { Bench } from './bench.js';
import { attempt } from './draft.js';
import { draftOf } from './opening.js';
import { editorLayout } from './panels/layout.js';
import { editorStyles } from './puzzle-editor.styles.js';
import { DraftStore } from './stored-draft.js';

function isInTextField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches('textarea, input:is(:not([type]), [type=text], [type=number])');
}

/**
 * The setter's workshop: draws, imports, generates, verifies and shares a puzzle.
 *
 * @tagname puzzle-editor
 *
 * @attr {string} puzzle - The puzzle to open, in any format. A stored draft that began as this puzzle takes its place.
 * @attr {string} base - The address of the folder with puzzle-player.js and embed.html, for snippets and links.
 * @attr {'auto' | 'light' | 'dark'} theme - The colours. `auto` follows the visitor's system.
 * @attr {string} storage - A prefix for the keys of the draft and the pack in `localStorage`, or `off`.
 * @attr {boolean} autofocus - Also opens what is pasted while nothing on the page has the focus.
 *
 * @fires puzzle-edit - The setter changed the draft. `save()` gives the puzzle.
 */
export class PuzzleEditor extends LitElement {
  static override styles = editorStyles;

  static override properties = { puzzle: {}, base: {}, theme: { reflect: true }, storage: {} };

  declare puzzle?: string | object | null;
  declare base?: string | null;
  declare theme?: 'auto' | 'light' | 'dark' | null;
  declare storage?: string | null;

  readonly #bench: Bench = new Bench({ changed: () => this.requestUpdate(), edited: () => (this.#isEdited = true) });
  #isEdited = false;
  /** The id of the puzzle that the page last gave. */
  #origin?: string;

  /** The puzzle as a compact string, which `puzzle` accepts here and on the player. Empty while its clues do not fit. */
  save(): string {
    if (this.isConnected) this.performUpdate();
    const { puzzle } = this.#bench.workshop;
    return puzzle ? serialize(puzzle) : '';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Outside text fields, some browsers send a paste to the document rather than to what has the focus.
    this.ownerDocument.addEventListener('paste', this.#onPaste);
    addEventListener('storage', this.#onStorage);
    this.#bench.workshop.analyse();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener('paste', this.#onPaste);
    removeEventListener('storage', this.#onStorage);
    this.#bench.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { workshop } = this.#bench;
    if (!this.hasUpdated || changed.has('storage')) this.#bench.collection.keepIn(() => localStorage, this.#prefix);
    const stored = this.hasUpdated ? undefined : this.#store?.load();
    if (stored) workshop.begin(stored.draft);

    const source = this.puzzle;
    if (!changed.has('puzzle') || !source) return;
    const puzzle = attempt(() => parse(source));
    if (puzzle instanceof PuzzleError) return void workshop.tell(puzzle.message);
    const id = puzzleId(puzzle);
    // A page may hand back what `save()` gave it.
    const isInHand = this.hasUpdated
      ? serialize(puzzle) === (workshop.puzzle && serialize(workshop.puzzle))
      : stored?.origin === id;
    if (!isInHand || !this.hasUpdated) this.#origin = id;
    if (isInHand) return;
    if (stored || this.hasUpdated) workshop.replace(() => draftOf(puzzle));
    else workshop.begin(draftOf(puzzle));
    // The stored draft stays until the setter changes this one.
    this.#isEdited = false;
  }

  protected override render(): TemplateResult {
    return html`<div class="sizer" @keydown=${this.#onKey} @dragover=${this.#onDrag} @drop=${this.#onDrag}>
      <div class="editor ${this.#bench.isPlaying ? 'playing' : 'editing'}">${editorLayout(this.#bench, this)}</div>
    </div>`;
  }

  protected override updated(): void {
    const bench = this.#bench;
    bench.stage.draw();
    if (!this.#isEdited || bench.hand.path.length > 0) return;
    this.#isEdited = false;
    const isUnsaved = this.#store?.save({ draft: bench.workshop.draft, origin: this.#origin }) === false;
    if (isUnsaved !== bench.isUnsaved) this.requestUpdate();
    bench.isUnsaved = isUnsaved;
    this.dispatchEvent(new Event('puzzle-edit', { bubbles: true, composed: true }));
  }

  get #prefix(): string | undefined {
    return this.storage === 'off' ? undefined : this.storage || 'puzzle-editor';
  }

  get #store(): DraftStore | undefined {
    return this.#prefix ? new DraftStore(() => localStorage, this.#prefix) : undefined;
  }

  /** Puzzles may be set in several tabs, and go into one pack. */
  readonly #onStorage = ({ key }: StorageEvent): void => {
    const { collection } = this.#bench;
    if (key !== collection.key) return;
    collection.load();
    this.requestUpdate();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { workshop, hand, isPlaying } = this.#bench;
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
    if (!(event.ctrlKey || event.metaKey) || !['Y', 'Z'].includes(letter) || isPlaying || isInTextField(event)) return;
    event.preventDefault();
    hand.release();
    if (letter === 'Y' || event.shiftKey) workshop.redo();
    else workshop.undo();
  };

  readonly #onPaste = (event: ClipboardEvent): void => {
    const { activeElement, body } = this.ownerDocument;
    const isMeant = this.shadowRoot?.activeElement ?? (this.autofocus && activeElement === body);
    if (!isMeant || this.#bench.isPlaying) return;
    this.#take(event, event.clipboardData);
  };

  readonly #onDrag = (event: DragEvent): void => {
    if (event.type === 'drop') this.#take(event, event.dataTransfer);
    else event.preventDefault();
  };

  /** Text for a text field is left to it. Text comes before a file, as a spreadsheet copies a picture of its cells too. */
  #take(event: Event, transfer: DataTransfer | null): void {
    const [text, file] = [transfer?.getData('text/plain'), transfer?.files[0]];
    const content = event.type === 'drop' ? (file ?? text) : text || file;
    if (!content || (typeof content === 'string' && isInTextField(event))) return;
    event.preventDefault();
    this.#bench.take(content);
  }
}
