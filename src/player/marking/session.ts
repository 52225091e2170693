import type { TemplateResult } from 'lit';
import { toMarks, type Marks, type Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { toCheckResult, type CheckResult, type Status } from '../../model/referee.js';
import type { Step } from '../../tutor/step.js';
import type { Panels } from '../chrome/layout.js';
import { markPanels } from './panels.js';
import type { Coach } from '../hints/coach.js';
import type { Comforts } from '../comforts/comforts.js';
import { Game } from '../game/game.js';
import type { Cause } from '../game/undoable.js';
import { readProgress, type Progress } from '../game/progress.js';
import { Sight } from '../game/sight.js';
import type { Host } from '../host.js';
import { Hand } from '../input/hand.js';
import { MarkInput } from './input.js';
import type { Notice } from '../notice.js';
import { PARTS } from '../parts/bundled.js';
import { pictureOf } from './picture.js';
import { NOTICEABLE_MS, Play, type PlayKind } from '../play.js';
import { describeMarks } from './speech.js';
import { MarkStore } from './store.js';
import { BoardView } from '../view/board-view.js';
import { Panes } from '../view/panes.js';

const MOST_VIOLATIONS = 3;
const FOG_SEARCH_MS = 60_000;
/** The assists whose code comes with the comforts. */
const LOADED_ASSISTS = ['tidy-notes', 'candidates', 'counts', 'line-colours', 'auto-dots'] as const;

/** One puzzle of marks being played: the game, its picture, and what the solver is being told. */
export class MarkSession extends Play {
  readonly game: Game;
  readonly hand: Hand;
  readonly view: BoardView;
  override readonly panes: Panes;
  readonly input = new MarkInput(this);
  /** The pictures on the buttons. */
  readonly pictures: Record<string, SVGElement> = {};
  /** Both come with the first hint. */
  coach?: Coach;
  lessonPanel?: () => TemplateResult | undefined;
  /** The menu, the assists, trials and the replay, once any of them has been wanted. */
  comforts?: Comforts;
  #sight?: Sight;
  /** Tells which digits lift the fog, where the puzzle carries no answer. */
  #fogAnswer?: Values;
  #lacksSolver = false;
  #hasAskedForComforts = false;
  #spokenConflicts = new Set<string>();

  constructor(host: Host, puzzle: Puzzle, id: string, storageKey?: string, progress?: Progress) {
    super(host, puzzle, id);
    this.game = new Game(puzzle);
    if (progress) this.game.restore(progress);
    this.hand = new Hand(this.game, (cell) => this.sight.hides(cell));
    this.view = new BoardView(puzzle);
    this.panes = new Panes(this.view, puzzle.panes);
    this.keepAt(storageKey, true);
    this.game.onStep = (cause, solves) => this.#stepped(cause, solves);
    if (puzzle.fog && !puzzle.solution) void this.#findFogAnswer();
  }

  get sight(): Sight {
    if (this.#sight?.revision !== this.game.revision) this.#sight = new Sight(this.game, this.#fogAnswer);
    return this.#sight;
  }

  get status(): Status {
    return this.sight.status;
  }

  get marks(): Marks {
    return toMarks(this.game.puzzle.board, this.game.values);
  }

  set marks(marks: Marks) {
    this.game.setMarks(marks);
  }

  get lesson(): Coach['lesson'] {
    return this.coach?.lesson;
  }

  override get playable(): boolean {
    return super.playable && this.lesson?.stage !== 'walkthrough' && !this.comforts?.replay;
  }

  hint(): Promise<Step | null | undefined> {
    return this.withCoach((coach) => coach.press());
  }

  stopThinking(): void {
    if (this.lesson?.stage === 'thinking') this.coach?.drop();
  }

  panels(): Panels {
    return markPanels(this);
  }

  protected storeAt(key: string): MarkStore {
    return new MarkStore(this.game, key);
  }

  protected paint(): void {
    const plain = pictureOf(this);
    const dressed = this.comforts?.dress(plain) ?? plain;
    this.view.draw(this.coach?.overlay(dressed) ?? dressed);
    const isAssisted = LOADED_ASSISTS.some((assist) => this.host.isOn(assist)) || this.game.bookmarks.length > 0;
    if (isAssisted && !this.#hasAskedForComforts) void this.withComforts();
  }

  /** Loads them if need be. */
  async withComforts(use?: (comforts: Comforts) => unknown): Promise<void> {
    this.#hasAskedForComforts = true;
    const part = await this.load(PARTS.comforts(), () => this.withComforts(use));
    if (!part) return;
    this.comforts ??= new part.Comforts(this);
    use?.(this.comforts);
    this.refresh();
  }

  /** Loads it if need be. Undefined if that fails, or if the game has moved on meanwhile. */
  async withCoach<Result>(use: (coach: Coach) => Promise<Result>): Promise<Result | undefined> {
    if (this.coach) return use(this.coach);
    const { revision } = this.game;
    const waiting: Notice = { text: this.host.words.get('hintThinking') };
    const timer = setTimeout(() => this.tell(waiting), NOTICEABLE_MS);
    const part = await this.load(PARTS.tutoring(), () => this.withCoach(use));
    clearTimeout(timer);
    if (this.notice === waiting) this.tell();
    if (!part) return undefined;
    const coach = (this.coach ??= new part.Coach(this));
    this.lessonPanel = () => part.lessonPanel(this, coach);
    return revision === this.game.revision ? use(coach) : undefined;
  }

  override setPaused(paused: boolean): void {
    this.game.cancel();
    super.setPaused(paused);
  }

  check(): CheckResult {
    const { status, violations } = this.sight;
    this.#tellStanding();
    return toCheckResult(this.puzzle, status, violations, this.host.words.translations);
  }

  #tellStanding(): void {
    this.coach?.drop();
    const { words } = this.host;
    const { status, violations, shortfall } = this.sight;
    if (status === 'solved') return this.tell({ text: this.solvedText, tone: 'good' });
    if (violations.length > 0) {
      const messages = [...new Set(violations.map(({ message }) => words.sentence(message)))];
      const [text, more] = [messages.slice(0, MOST_VIOLATIONS).join(' '), messages.length - MOST_VIOLATIONS];
      return this.tell({ text: more > 0 ? words.get('checkMore', text, more) : text, tone: 'bad', violations });
    }
    const offer =
      this.hintsLeft > 0 && this.playable
        ? (['compare', () => this.withCoach((coach) => coach.compare())] as const)
        : undefined;
    if (this.puzzle.answerKey) return this.tell({ text: words.sentence(this.puzzle.answerKey.unfinished), offer });
    if (!shortfall) return this.tell({ text: words.get('checkClear'), tone: 'good', offer });
    this.tell({ text: words.get('checkUnfinished', words.sentence(shortfall.message)), offer });
  }

  async #findFogAnswer(): Promise<void> {
    this.#lacksSolver = false;
    const solver = await this.load(PARTS.solving(), () => this.#findFogAnswer());
    this.#lacksSolver = !solver;
    this.#fogAnswer = await solver?.firstSolution(this.puzzle, { timeBudget: FOG_SEARCH_MS });
    this.#sight = undefined;
    this.refresh();
  }

  #stepped(cause: Cause, solves: boolean): void {
    const { host, hand } = this;
    hand.typed = undefined;
    this.coach?.drop(cause);
    this.comforts?.replay?.end();
    this.celebrating = solves;
    if (solves) hand.select([]);
    this.tell(cause === 'reset' ? { text: host.words.get('restarted') } : undefined);
    if (cause !== 'sync') this.save();
    // No fog lifts without the solver, and the step has cleared the offer to try again.
    if (this.#lacksSolver) void this.#findFogAnswer();
    if (cause === 'move' || cause === 'undo' || cause === 'redo') this.#speakStep(cause);
    this.announce(cause, solves);
  }

  #speakStep(cause: Cause): void {
    const { words } = this.host;
    const conflicts = this.host.isOn('conflicts')
      ? this.sight.violations.map(({ message }) => words.sentence(message))
      : [];
    const fresh = conflicts.filter((conflict) => !this.#spokenConflicts.has(conflict)).slice(0, MOST_VIOLATIONS);
    this.#spokenConflicts = new Set(conflicts);
    const step =
      cause === 'move'
        ? describeMarks(this.hand, this.sight, words)
        : words.get(cause === 'undo' ? 'sayUndone' : 'sayRedone');
    this.speak([step, ...fresh.map((conflict) => words.get('sayConflict', conflict))].join(' '));
  }
}

export const PLAY_BY_MARKS: PlayKind = {
  readProgress,
  open: (host, puzzle, id, storageKey, progress) => new MarkSession(host, puzzle, id, storageKey, progress as Progress),
};
