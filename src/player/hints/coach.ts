import type { Position } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import type { Move } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { SceneState } from '../../scene/state.js';
import type { Work } from '../../solver/work.js';
import { agreesWithSolution } from '../../tutor/agreement.js';
import { Grading, walkThrough } from '../../tutor/grade.js';
import { hintFrom } from '../../tutor/hint.js';
import type { Step } from '../../tutor/step.js';
import { pencilledOut, sketchStep } from './advice.js';
import { Game } from '../game/game.js';
import type { Cause } from '../game/undoable.js';
import { targetsOf, withLesson, type Lesson, type Showing } from './lesson.js';
import type { Sight } from '../game/sight.js';
import type { Host } from '../host.js';
import type { Notice } from '../notice.js';

/** What a coach sees of a game in play, and how it reaches the solver. */
export interface Classroom {
  readonly puzzle: Puzzle;
  readonly game: Game;
  readonly sight: Sight;
  readonly host: Host;
  readonly playable: boolean;
  readonly hintsLeft: number;
  readonly panes: { reveal(position: Position): void };
  tell(notice?: Notice): void;
  charge(step: Step): void;
  refresh(): void;
}

/** After this long a hint settles for revealing a mark, and a walkthrough for the steps that it has. */
const PATIENCE_MS = 20_000;

/** Hints in three presses (where, why, apply), and the walkthrough of a solved puzzle. */
export class Coach {
  lesson?: Lesson;
  readonly #room: Classroom;
  /** The eliminations that hints have made, as the board cannot show all of them. */
  #ruledOut: Move[] = [];
  #pointedAt?: Position;
  #search: Promise<Step | null> = Promise.resolve(null);

  constructor(room: Classroom) {
    this.#room = room;
  }

  /** The lesson, once there is something to show. */
  get showing(): Showing | undefined {
    return this.lesson?.stage === 'thinking' ? undefined : this.lesson;
  }

  /** Lays the lesson over the picture of the game. */
  overlay(scene: SceneState): SceneState {
    const { showing } = this;
    if (!showing) return scene;
    const { values, notes } = showing.game;
    const taught = withLesson(showing.stage === 'walkthrough' ? { values, notes } : scene, showing);
    if (this.#pointedAt === undefined) return taught;
    return { ...taught, highlights: { ...taught.highlights, cursor: new Set([this.#pointedAt]) } };
  }

  /** Lights a cell that the text names, or none. */
  pointAt(cell: Position | undefined): void {
    this.#pointedAt = cell;
    if (cell !== undefined) this.#room.panes.reveal(cell);
    this.#room.refresh();
  }

  /** Steps through the argument of the step. Past either end comes the step itself again. */
  turnPart(direction: 1 | -1): void {
    const { lesson } = this;
    if (!lesson || lesson.stage === 'thinking' || lesson.stage === 'where') return;
    const part = (lesson.part ?? -1) + direction;
    this.#show({ ...lesson, part: lesson.step.parts[part] ? part : undefined });
  }

  /** Takes the hint one stage on. */
  async press(): Promise<Step | null> {
    const { lesson } = this;
    const { game, host, playable, sight } = this.#room;
    if (!playable || host.hintCap === 0 || sight.status === 'solved') return null;
    if (!lesson) return (this.#search = this.#findHint());
    if (lesson.stage === 'thinking') return this.#search;
    if (lesson.stage === 'where') this.#show({ ...lesson, stage: 'why' });
    else {
      this.drop();
      sketchStep(game, lesson.step, this.#ruledOut);
      game.commit();
    }
    return lesson.step;
  }

  /** Says whether the marks so far agree with the solution, but not where they do not. It costs a hint. */
  async compare(): Promise<void> {
    const { puzzle, game, host } = this.#room;
    if (this.#room.hintsLeft === 0) return;
    const values = game.values.slice();
    const agrees = await this.#think((work) => agreesWithSolution(puzzle, values, work));
    if (agrees === undefined) return;
    if (agrees === null) return this.#room.tell({ text: host.words.get('compareUnknown') });
    const [name, text] = [host.words.get('compare'), host.words.get(agrees ? 'compareRight' : 'compareWrong')];
    this.#room.tell({ text, tone: agrees ? 'good' : 'bad' });
    const kind = agrees ? 'reveal' : 'mistake';
    this.#room.charge({
      kind,
      technique: 'comparison',
      name,
      tier: 'trivial',
      text,
      observed: [],
      moves: [],
      parts: [],
    });
  }

  async startWalkthrough(): Promise<void> {
    const { puzzle, host } = this.#room;
    const { translations } = host.words;
    const steps = await this.#think((work) => walkThrough(new Grading(puzzle), { ...work, translations }));
    if (!steps) return;
    if (steps.length === 0) return this.#room.tell({ text: host.words.get('hintNone') });
    this.#show({ stage: 'walkthrough', step: steps[0], steps, made: [], game: new Game(puzzle) });
  }

  walk(direction: 1 | -1): void {
    const { lesson } = this;
    if (lesson?.stage !== 'walkthrough') return;
    const { steps, made, game: replay } = lesson;
    const step = steps[made.length + direction];
    if (!step) return;
    if (direction > 0) {
      sketchStep(replay, lesson.step);
      made.push(replay.commit());
    } else if (made.pop()) replay.undo();
    this.#show({ ...lesson, step, part: undefined });
  }

  /** Ends the lesson, as any change to the game does. */
  drop(cause?: Cause): void {
    if (this.lesson?.stage === 'thinking') this.lesson.cancel.abort();
    if (cause && cause !== 'move') this.#ruledOut = [];
    this.lesson = undefined;
    this.#room.refresh();
  }

  #show(lesson: Lesson): void {
    this.lesson = lesson;
    this.#pointedAt = undefined;
    const [target] = this.showing ? targetsOf(this.showing) : [];
    if (target !== undefined) this.#room.panes.reveal(target);
    this.#room.tell();
  }

  async #findHint(): Promise<Step | null> {
    const room = this.#room;
    const { game, host, puzzle } = room;
    if (room.hintsLeft === 0) return null;
    // Nobody lists the candidates along a path, so a hint there goes on until it can place a number.
    const isPath = puzzle.pens.some((pen) => pen.type === 'digits' && pen.along);
    const candidates = isPath ? undefined : [...pencilledOut(game), ...this.#ruledOut];
    const { translations } = host.words;
    const values = game.values.slice();
    const step = await this.#think(
      async (work) => (await hintFrom(puzzle, values, { ...work, candidates, translations })) ?? null,
    );
    if (step === undefined) return null;
    // A remark with nothing to apply, such as that there is no solution, costs no hint.
    if (!step || (step.moves.length === 0 && step.kind !== 'mistake')) {
      room.tell({ text: step?.text ?? host.words.get('hintNone') });
      return step;
    }
    this.#show({ stage: 'where', step, game });
    room.charge(step);
    return step;
  }

  /** Undefined if the work was dropped, and null if the puzzle is too much for it. */
  async #think<Result>(work: (options: Work) => Promise<Result>): Promise<Result | null | undefined> {
    this.drop();
    const lesson: Lesson = { stage: 'thinking', elapsed: 0, cancel: new AbortController() };
    const { signal } = lesson.cancel;
    const onProgress = ({ elapsed }: { elapsed: number }): void => {
      lesson.elapsed = elapsed;
      this.#room.host.requestUpdate();
    };
    this.#show(lesson);
    try {
      const result = await work({ signal, onProgress, timeBudget: PATIENCE_MS });
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) return undefined;
      if (error instanceof PuzzleError) return null;
      throw error;
    } finally {
      if (this.lesson === lesson) this.drop();
    }
  }
}
