import type { Position } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import type { Marks } from '../../model/marks.js';
import type { Mechanics, Placement } from '../../model/mechanics.js';
import { t } from '../../model/phrase.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { CheckResult, Status } from '../../model/referee.js';
import type { Step } from '../../tutor/step.js';
import type { Panels } from '../chrome/layout.js';
import { Playback } from '../comforts/playback.js';
import type { Cause } from '../game/undoable.js';
import type { Host } from '../host.js';
import type { Notice } from '../notice.js';
import type { Parts } from '../parts/parts.js';
import { NOTICEABLE_MS, Play, type PlayKind } from '../play.js';
import { BoardView } from '../view/board-view.js';
import type { Advisor } from './advisor.js';
import { MoveGame, type MoveProgress } from './game.js';
import { hintFrom, type MoveHint } from './hints.js';
import { MoveInput } from './input.js';
import { movePanels } from './panels.js';
import { cellsOf } from './places.js';
import { readMoveProgress } from './progress.js';
import { Sprites } from './sprites.js';
import { MoveStore } from './store.js';

/** One puzzle of moves being played. */
export class MoveSession extends Play {
  readonly mechanics: Mechanics;
  readonly game: MoveGame;
  readonly input: MoveInput;
  readonly view: BoardView;
  isMenuOpen = false;
  replay?: Playback;
  readonly #parts: Parts;
  readonly #sprites: Sprites;
  #hint?: MoveHint;
  #advisor?: Advisor;
  #thinking?: AbortController;
  /** The placements that the last step went through. */
  #passed: Placement[] = [];

  constructor(host: Host, puzzle: Puzzle, id: string, parts: Parts) {
    super(host, puzzle, id);
    this.#parts = parts;
    this.mechanics = puzzle.mechanics as Mechanics;
    this.game = new MoveGame(this.mechanics);
    this.input = new MoveInput(this);
    this.view = new BoardView({ ...puzzle, drawings: this.mechanics.ground });
    this.#sprites = new Sprites(this.view.layer('over'), puzzle.board, this.mechanics);
  }

  get status(): Status {
    if (this.mechanics.isSolved(this.game.placement)) return 'solved';
    return this.#stuck.length > 0 ? 'contradicted' : 'in-progress';
  }

  get marks(): Marks {
    return {};
  }

  set marks(marks: Marks) {
    if (Object.keys(marks).length === 0) return;
    throw new PuzzleError('invalid-marks', `${this.puzzle.genreTitle} is solved by moves, and takes no marks.`);
  }

  get lesson(): MoveHint | undefined {
    return this.#hint;
  }

  override get playable(): boolean {
    return super.playable && !this.replay;
  }

  begin(storageKey?: string, progress?: MoveProgress): this {
    if (progress) this.game.restore(progress);
    this.keepAt(storageKey, true);
    this.input.cursor = this.game.placement[this.mechanics.keeper ?? 0];
    this.game.onStep = (cause, solves, passed) => this.#stepped(cause, solves, passed);
    return this;
  }

  check(): CheckResult {
    const { status, puzzle } = this;
    this.close();
    const clear = status === 'solved' ? this.solvedText : this.host.words.get('checkClear');
    this.tell(this.#warning() ?? { text: clear, tone: 'good' });
    const violations = this.#stuck.map((cell) => ({ message: this.#stuckText(cell), at: [puzzle.board.coord(cell)] }));
    return { status, violations };
  }

  /** The first press shows the move, and the second makes it. */
  async hint(): Promise<Step | null> {
    const open = this.#hint;
    if (!this.playable || this.status === 'solved' || this.#thinking) return null;
    if (open) open.apply();
    else if (this.hintsLeft > 0) await this.#think();
    return (open ?? this.#hint)?.step ?? null;
  }

  stopThinking(): void {
    if (!this.#thinking) return;
    this.#thinking.abort();
    this.#thinking = undefined;
    this.tell();
  }

  /** Closes whatever is open, and says whether anything was. */
  close(): boolean {
    const wasOpen = this.isMenuOpen || !!(this.replay ?? this.#hint ?? this.#thinking) || this.input.held !== undefined;
    this.stopThinking();
    this.replay?.end();
    this.isMenuOpen = false;
    this.#hint = this.input.held = undefined;
    this.refresh();
    return wasOpen;
  }

  startReplay(): void {
    this.close();
    this.replay = new Playback(this, this.game.moves, () => (this.replay = undefined));
  }

  panels(): Panels {
    return movePanels(this);
  }

  protected storeAt(key: string): MoveStore {
    return new MoveStore(this.game, this.mechanics, key);
  }

  protected paint(): void {
    const { game, input, host, replay, mechanics } = this;
    const placement = replay ? game.placements[replay.shown] : (input.preview ?? game.placement);
    const warns = !replay && !input.preview && (host.isOn('conflicts') || this.notice?.tone === 'bad');
    const highlights = {
      mistake: new Set(warns ? this.#stuck : []),
      cause: new Set(this.#hint?.from),
      effect: new Set(this.#hint?.to),
      selected: new Set(input.held === undefined ? [] : cellsOf(mechanics, placement, input.held)),
      cursor: new Set(input.cursorShown ? [input.cursor] : []),
    };
    this.view.draw({ values: this.puzzle.start, highlights, coordinates: host.isOn('coordinates') || !!this.#hint });
    this.#sprites.show(placement, this.#passed);
  }

  get #stuck(): Position[] {
    const { placement } = this.game;
    return (this.mechanics.stuck?.(placement) ?? []).map((piece) => placement[piece]);
  }

  #stuckText(cell: Position): string {
    return this.host.words.sentence(t`the box at ${this.puzzle.board.name(cell)} can no longer reach a goal.`);
  }

  #warning(): Notice | undefined {
    const [cell] = this.#stuck;
    if (cell === undefined) return undefined;
    return { text: this.#stuckText(cell), tone: 'bad' };
  }

  async #think(): Promise<void> {
    const { host, game } = this;
    const { signal } = (this.#thinking = new AbortController());
    const waiting: Notice = { text: host.words.get('hintThinking'), offer: ['hintCancel', () => this.stopThinking()] };
    const timer = setTimeout(() => signal.aborted || this.tell(waiting), NOTICEABLE_MS);
    try {
      const part = await this.load(this.#parts.planning(), () => this.hint());
      if (!part || signal.aborted) return;
      const outlook = await (this.#advisor ??= new part.Advisor(this.puzzle, game)).outlook(signal);
      signal.throwIfAborted();
      const hint = (this.#hint = hintFrom(this, outlook));
      const none = outlook.isProved ? host.words.sentence(t`no solution was found.`) : host.words.get('hintNone');
      this.tell(hint ? undefined : { text: none });
      if (hint) this.charge(hint.step);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      clearTimeout(timer);
      if (!signal.aborted) this.#thinking = undefined;
    }
  }

  #stepped(cause: Cause, solves: boolean, passed: Placement[]): void {
    const { host, input, game, mechanics } = this;
    const { held } = input;
    const [before = game.placement] = passed;
    const moved = game.placement.flatMap((place, piece) => (place === before[piece] ? [] : piece));
    this.close();
    this.#passed = passed;
    this.celebrating = solves;
    if (cause === 'move' && !solves && moved[0] === held) input.held = held;
    input.cursor = game.placement[mechanics.keeper ?? moved[0]] ?? input.cursor;
    this.view.reveal(input.cursor);
    const warning = host.isOn('conflicts') ? this.#warning() : undefined;
    this.tell(
      cause === 'reset' ? { text: host.words.sentence(t`back at the start. Undo returns to your game.`) } : warning,
    );
    if (cause !== 'sync') this.save();
    if (cause === 'move') this.speak(moved.map((piece) => input.describe(game.placement[piece])).join(' '));
    if (cause === 'undo' || cause === 'redo') {
      this.speak(`${host.words.get(cause === 'undo' ? 'sayUndone' : 'sayRedone')} ${input.describe(input.cursor)}`);
    }
    this.announce(cause, solves);
  }
}

export const playByMoves = (parts: Parts): PlayKind => ({
  readProgress: (puzzle, json) => readMoveProgress(puzzle.mechanics as Mechanics, json),
  open: (host, puzzle, id, storageKey, progress) =>
    new MoveSession(host, puzzle, id, parts).begin(storageKey, progress as MoveProgress | undefined),
});
