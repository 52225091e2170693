import type { Position } from '../model/coord.js';
import type { Constraint } from '../model/constraint.js';
import type { Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import type { SceneState } from '../scene/state.js';
import { Coach } from './coach.js';
import { formatTime } from './game/clock.js';
import { Game, type Cause } from './game/game.js';
import type { Progress } from './game/progress.js';
import { Sight } from './game/sight.js';
import type { Host } from './host.js';
import { Hand } from './input/hand.js';
import type { Notice } from './notice.js';
import { PARTS } from './parts/bundled.js';
import { describeConstraints, describeMarks } from './speech.js';
import { GameStore } from './storage.js';
import { BoardView } from './view/board-view.js';
import { Panes } from './view/panes.js';

const MOST_VIOLATIONS = 3;
const FOG_SEARCH_MS = 60_000;

/** One puzzle being played: the game, its picture, and what the solver is being told. */
export class Session {
  readonly host: Host;
  readonly id: string;
  readonly game: Game;
  readonly hand: Hand;
  readonly view: BoardView;
  readonly panes: Panes;
  readonly coach: Coach = new Coach(this);
  /** The pictures on the buttons. */
  readonly pictures: SVGElement[] = [];
  /** Its title and the like can be corrected in mid-game. */
  puzzle: Puzzle;
  store?: GameStore;
  notice?: Notice;
  /** For screen readers only. */
  speech = '';
  /** The solve happened just now, in front of the solver. */
  celebrating = false;
  #sight?: Sight;
  /** Tells which digits lift the fog, where the puzzle carries no answer. */
  #fogAnswer?: Values;
  #lacksSolver = false;
  #stale = true;
  #spokenConflicts = new Set<string>();

  constructor(host: Host, puzzle: Puzzle, id: string, storageKey?: string, progress?: Progress) {
    this.host = host;
    this.id = id;
    this.puzzle = puzzle;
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

  get paused(): boolean {
    return this.game.clock.isHalted('paused');
  }

  get playable(): boolean {
    return !this.host.readonly && !this.paused && this.coach.lesson?.stage !== 'walkthrough';
  }

  get solvedText(): string {
    const { words, showsTimer } = this.host;
    const { elapsed, solved } = this.game.tally;
    return showsTimer && solved ? words.get('solvedIn', formatTime(elapsed)) : words.get('solved');
  }

  /** Starts or stops keeping the game. One that has not been touched gives way to what is stored. */
  keepAt(key: string | undefined, untouched = !this.game.canUndo && !this.game.canRedo): void {
    if (key === this.store?.key) return;
    this.store = key === undefined ? undefined : new GameStore(this.game, key);
    if (untouched) this.store?.load();
  }

  save(): void {
    if (!this.host.readonly) this.store?.save();
  }

  /** Call it after anything that may show on the board. */
  refresh(): void {
    this.#stale = true;
    this.host.requestUpdate();
  }

  draw(): void {
    if (this.#stale) this.view.draw(this.coach.overlay(this.#scene()));
    this.#stale = false;
  }

  tell(notice?: Notice): void {
    this.notice = notice;
    this.refresh();
  }

  speak(text: string): void {
    // A live region repeats nothing that has not changed.
    this.speech = text === this.speech ? `${text}\u00a0` : text;
    this.host.requestUpdate();
  }

  speakCursor(): void {
    const parts = [describeMarks, describeConstraints].map((part) => part(this.hand, this.sight, this.host.words));
    this.speak(parts.join(' '));
  }

  setPaused(paused: boolean): void {
    this.game.cancel();
    this.game.clock.halt('paused', paused);
    this.save();
    this.refresh();
  }

  /** Says in words how the game stands. */
  check(): void {
    this.coach.drop();
    const { words } = this.host;
    const { status, violations, shortfall } = this.sight;
    if (status === 'solved') return this.tell({ text: this.solvedText, tone: 'good' });
    if (violations.length > 0) {
      const messages = [...new Set(violations.map(({ message }) => words.sentence(message)))];
      const [text, more] = [messages.slice(0, MOST_VIOLATIONS).join(' '), messages.length - MOST_VIOLATIONS];
      return this.tell({ text: more > 0 ? words.get('checkMore', text, more) : text, tone: 'bad', violations });
    }
    if (this.puzzle.answerKey) return this.tell({ text: words.sentence(this.puzzle.answerKey.unfinished) });
    if (!shortfall) return this.tell({ text: words.get('checkClear'), tone: 'good' });
    this.tell({ text: words.get('checkUnfinished', words.sentence(shortfall.message)) });
  }

  async #findFogAnswer(): Promise<void> {
    if (this.#lacksSolver) this.tell();
    this.#lacksSolver = false;
    const solver = await PARTS.solving().catch(({ message }: Error) => {
      this.#lacksSolver = true;
      this.tell({ text: message, tone: 'bad', retry: () => this.#findFogAnswer() });
    });
    this.#fogAnswer = await solver?.firstSolution(this.puzzle, { timeBudget: FOG_SEARCH_MS });
    this.#sight = undefined;
    this.refresh();
  }

  #stepped(cause: Cause, solves: boolean): void {
    const { host, id, game, puzzle, hand } = this;
    hand.typed = undefined;
    this.coach.drop(cause);
    this.celebrating = solves;
    if (solves) hand.select([]);
    this.tell(cause === 'reset' ? { text: host.words.get('restarted') } : undefined);
    if (cause !== 'sync') this.save();
    // No fog lifts without the solver, and the step has cleared the offer to try again.
    if (this.#lacksSolver) void this.#findFogAnswer();
    if (cause === 'move' || cause === 'undo' || cause === 'redo') this.#speakStep(cause);
    // Taken first, as a listener for the change may well reset the game.
    const { elapsed, moves, hints } = game.tally;
    host.emit('puzzle-change', { id, cause, status: this.sight.status });
    if (solves)
      host.emit('puzzle-solve', { id, genre: puzzle.genre, elapsed, moves, hints, verified: puzzle.verified });
  }

  #speakStep(cause: Cause): void {
    const { words, showsConflicts } = this.host;
    const conflicts = showsConflicts ? this.sight.violations.map(({ message }) => words.sentence(message)) : [];
    const fresh = conflicts.filter((conflict) => !this.#spokenConflicts.has(conflict)).slice(0, MOST_VIOLATIONS);
    this.#spokenConflicts = new Set(conflicts);
    const step =
      cause === 'move'
        ? describeMarks(this.hand, this.sight, words)
        : words.get(cause === 'undo' ? 'sayUndone' : 'sayRedone');
    this.speak([step, ...fresh.map((conflict) => words.get('sayConflict', conflict))].join(' '));
  }

  #scene(): SceneState {
    const { game, hand, sight, host } = this;
    const violations = host.showsConflicts ? sight.violations : (this.notice?.violations ?? []);
    const selected = this.playable ? hand.selection : new Set<Position>();
    const showsCursor = hand.cursorShown && !(selected.size === 1 && selected.has(hand.cursor));
    return {
      values: game.values,
      notes: game.notes,
      struck: game.struck,
      fogged: sight.fogged,
      tip: hand.tip,
      solved: sight.status === 'solved',
      isFinished: (drawing) => sight.isClear(drawing) && game.referee.isFinished(drawing as Constraint),
      broken: new Set(violations.flatMap(({ constraint }) => constraint ?? [])),
      highlights: {
        selected,
        seen: sight.seenBy(selected),
        cursor: new Set(showsCursor ? [hand.cursor] : []),
        conflict: new Set(violations.flatMap(({ at }) => at)),
      },
    };
  }
}
