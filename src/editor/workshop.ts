import { toGrid } from '../codecs/alphabet.js';
import { parse } from '../formats/parse.js';
import { PuzzleError } from '../model/errors.js';
import type { Mechanics } from '../model/mechanics.js';
import type { Puzzle } from '../model/puzzle.js';
import { planning } from '../moves/plan.js';
import type { Plan } from '../planner/problem.js';
import { TIMED_OUT, run, type Task } from '../solver/work.js';
import { Analysis } from './analysis/analysis.js';
import { attempt, compile, type Draft } from './draft.js';
import { History } from './history.js';
import { Job } from './job.js';
import { draftOf } from './opening.js';
import { isBlank } from './sizing.js';

/** Longer than the gaps in a burst of keys or clicks, so that it is analysed once and no edit waits for the solver. */
const PAUSE_MS = 250;
const ANALYSIS_MS = 30_000;
const REPORT_MS = 100;

export interface Listener {
  /** The draft is another. */
  edited(): void;
  /** Something that is shown has changed. */
  changed(): void;
}

/** The draft, its history and what is known of it. No DOM. */
export class Workshop {
  /** What the last action has to say: that it was refused, and why. */
  notice?: string;
  analysis?: Analysis;
  /** In place of an analysis, for a puzzle of moves: the best that is known so far. */
  plan?: Plan;
  /** Nothing is drawn, so there is nothing to analyse. */
  isBlank = true;
  history: History<Draft>;
  #compiled: Puzzle | PuzzleError;
  readonly #listener: Listener;
  readonly #analysing = new Job();

  constructor(draft: Draft, listener: Listener) {
    this.history = new History(draft);
    this.#compiled = compile(draft);
    this.#listener = listener;
  }

  get draft(): Draft {
    return this.history.present;
  }

  /** Undefined while the clues do not fit together. */
  get puzzle(): Puzzle | undefined {
    return this.#compiled instanceof PuzzleError ? undefined : this.#compiled;
  }

  get problem(): string | undefined {
    return this.#compiled instanceof PuzzleError ? this.#compiled.message : undefined;
  }

  get isAnalysing(): boolean {
    return this.#analysing.isRunning;
  }

  /** Starts from a draft, with nothing to undo. */
  begin(draft: Draft): void {
    this.history = new History(draft);
    this.#compiled = compile(draft);
    this.analyse();
  }

  /** Changes the puzzle in hand. A `PuzzleError` from `change` becomes the notice. Returns whether it was taken. */
  edit(change: (draft: Draft) => Draft, gesture?: unknown): boolean {
    return this.replace(() => {
      const next = change(this.draft);
      const hasNewClues = next.clues !== this.draft.clues;
      return hasNewClues ? (next.editing.reviewed?.(next, this.puzzle) ?? next) : next;
    }, gesture);
  }

  /** Like `edit`, for a draft that owes nothing to the one in hand. */
  replace(make: () => Draft, gesture?: unknown): boolean {
    const next = attempt(make);
    if (next instanceof PuzzleError) return this.tell(next.message);
    this.#step(() => this.history.record(next, gesture));
    return true;
  }

  open(source: string | object, genre?: string): boolean {
    return this.replace(() => draftOf(parse(source, { genre })));
  }

  undo(): void {
    this.#step(() => this.history.undo());
  }

  redo(): void {
    this.#step(() => this.history.redo());
  }

  tell(notice?: string): false {
    this.notice = notice;
    this.#listener.changed();
    return false;
  }

  analyse(): void {
    const { draft, puzzle } = this;
    this.isBlank = isBlank(draft);
    this.analysis = this.plan = undefined;
    if (puzzle?.mechanics) return this.#findPlan(puzzle.mechanics);
    const isSolvable = !this.isBlank && !draft.editing.isImportOnly;
    const analysis = (this.analysis = puzzle && isSolvable ? new Analysis(draft, puzzle) : undefined);
    if (!analysis) return this.stop();
    let reported = 0;
    const report = (): void => {
      reported = performance.now();
      this.#adoptPicture(analysis);
      this.#listener.changed();
    };
    const onProgress = (): void => void (performance.now() - reported > REPORT_MS && report());
    this.#examine(analysis.run(), report, onProgress);
  }

  stop(): void {
    this.#analysing.cancel();
  }

  #findPlan(mechanics: Mechanics): void {
    const show = (plan: Plan | PuzzleError | typeof TIMED_OUT): void => {
      if (plan !== TIMED_OUT && !(plan instanceof PuzzleError)) this.plan = plan;
      this.#listener.changed();
    };
    this.#examine(planning(mechanics, mechanics.start, { optimal: true, settleFor: show }), show);
  }

  #examine<Result>(
    task: Task<Result>,
    finish: (outcome: Result | PuzzleError | typeof TIMED_OUT) => void,
    onProgress?: () => void,
  ): void {
    void this.#analysing.start(async (signal) => {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      return run(task, { signal, timeBudget: ANALYSIS_MS, onProgress });
    }, finish);
  }

  #step(move: () => void): void {
    const before = this.draft;
    move();
    const { draft } = this;
    if (draft !== before) {
      this.#compiled = compile(draft);
      const inputs = ['clues', 'variant', 'picture'] as const;
      if (inputs.some((input) => draft[input] !== before[input])) this.analyse();
      this.#listener.edited();
    }
    this.tell();
  }

  /** A painted puzzle that came as clues needs its picture to be painted on. */
  #adoptPicture({ solutions: [solution] }: Analysis): void {
    const { draft, puzzle } = this;
    if (!solution || !puzzle || !draft.editing.painting || draft.picture) return;
    const picture = toGrid([...solution.subarray(0, puzzle.rows * puzzle.cols)], puzzle.cols);
    this.history.amend({ ...draft, picture });
    this.analyse();
  }
}
