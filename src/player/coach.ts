import type { Position } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Move } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import type { SceneState } from '../scene/state.js';
import type { Work } from '../solver/work.js';
import type { Step } from '../tutor/step.js';
import { pencilledOut, positionOf, sketchStep } from './game/advice.js';
import { Game, type Cause } from './game/game.js';
import type { Sight } from './game/sight.js';
import type { Host } from './host.js';
import type { Notice } from './notice.js';
import { PARTS } from './parts/bundled.js';
import type * as Tutoring from './parts/tutoring.js';

/** What a coach sees of a game in play, and how it reaches the solver. */
export interface Classroom {
  readonly id: string;
  readonly puzzle: Puzzle;
  readonly game: Game;
  readonly sight: Sight;
  readonly host: Host;
  readonly playable: boolean;
  readonly panes: { reveal(position: Position): void };
  tell(notice?: Notice): void;
  save(): void;
  refresh(): void;
}

export type Lesson =
  | { stage: 'thinking'; elapsed: number; cancel: AbortController }
  | { stage: 'where' | 'why'; step: Step }
  /** `replay` holds one undo step for each entry of `made` that is true. */
  | { stage: 'walkthrough'; step: Step; steps: Step[]; made: boolean[]; replay: Game };

/** After this long a hint settles for revealing a mark, and a walkthrough for the steps that it has. */
const PATIENCE_MS = 20_000;

/** Hints in three presses (where, why, apply), and the walkthrough of a solved puzzle. */
export class Coach {
  lesson?: Lesson;
  readonly #room: Classroom;
  /** The eliminations that hints have made, as the board cannot show all of them. */
  #ruledOut: Move[] = [];
  #search: Promise<Step | null> = Promise.resolve(null);

  constructor(room: Classroom) {
    this.#room = room;
  }

  get hintsLeft(): number {
    return Math.max(0, this.#room.host.hintCap - this.#room.game.hints);
  }

  /** The positions that the lesson is about. */
  get targets(): Position[] {
    const { lesson } = this;
    if (!lesson || lesson.stage === 'thinking') return [];
    const { moves, observed } = lesson.step;
    const places = moves.length > 0 ? moves.map(({ at }) => at) : observed;
    return [...new Set(places.map((at) => positionOf(this.#room.puzzle.board, at)))];
  }

  /** Lays the lesson over the picture of the game. */
  overlay(scene: SceneState): SceneState {
    const { lesson, targets } = this;
    if (!lesson || lesson.stage === 'thinking') return scene;
    const observed = lesson.step.observed.map((at) => positionOf(this.#room.puzzle.board, at));
    const effect = new Set(lesson.stage === 'where' ? [] : targets);
    const cause = new Set([...observed, ...targets].filter((position) => !effect.has(position)));
    if (lesson.stage !== 'walkthrough') {
      return { ...scene, highlights: { ...scene.highlights, selected: undefined, seen: undefined, cause, effect } };
    }
    const { values, notes } = lesson.replay;
    return { values, notes, highlights: { cause, effect } };
  }

  /** Takes the hint one stage on. */
  async press(): Promise<Step | null> {
    const { lesson } = this;
    const { game, host, playable, sight } = this.#room;
    if (!playable || host.hintCap === 0 || sight.status === 'solved') return null;
    if (!lesson) return (this.#search = this.#findHint());
    if (lesson.stage === 'thinking') return this.#search;
    if (lesson.stage === 'where') this.#show({ stage: 'why', step: lesson.step });
    else {
      this.drop();
      sketchStep(game, lesson.step, this.#ruledOut);
      game.commit();
    }
    return lesson.step;
  }

  async startWalkthrough(): Promise<void> {
    const { puzzle, host } = this.#room;
    const { translations } = host.words;
    const steps = await this.#think(
      (tutor, work) => tutor.stepsOf(puzzle, { ...work, translations }),
      () => this.startWalkthrough(),
    );
    if (!steps) return;
    if (steps.length === 0) return this.#room.tell({ text: host.words.get('hintNone') });
    this.lesson = { stage: 'walkthrough', step: steps[0], steps, made: [], replay: new Game(puzzle) };
    this.walk(1);
  }

  walk(direction: 1 | -1): void {
    const { lesson } = this;
    if (lesson?.stage !== 'walkthrough') return;
    const { steps, made, replay } = lesson;
    const step = steps[made.length + direction - 1];
    if (!step) return;
    if (direction > 0) {
      sketchStep(replay, step);
      made.push(replay.commit());
    } else if (made.pop()) replay.undo();
    this.#show({ ...lesson, step });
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
    const [target] = this.targets;
    if (target !== undefined) this.#room.panes.reveal(target);
    this.#room.tell();
  }

  async #findHint(): Promise<Step | null> {
    const room = this.#room;
    const { game, host, puzzle, id } = room;
    if (this.hintsLeft === 0) return null;
    const candidates = [...pencilledOut(game), ...this.#ruledOut];
    const { translations } = host.words;
    const values = game.values.slice();
    const step = await this.#think(
      async (tutor, work) => (await tutor.hintFrom(puzzle, values, { ...work, candidates, translations })) ?? null,
      () => this.press(),
    );
    if (step === undefined) return null;
    // A remark with nothing to apply, such as that there is no solution, costs no hint.
    if (!step || (step.moves.length === 0 && step.kind !== 'mistake')) {
      room.tell({ text: step?.text ?? host.words.get('hintNone') });
      return step;
    }
    game.hints++;
    game.clock.halt('unstarted', false);
    room.save();
    this.#show({ stage: 'where', step });
    host.emit('puzzle-hint', { id, step, hints: game.hints });
    return step;
  }

  /** Undefined if the work was dropped or the tutor did not load, and null if the puzzle is too much for it. */
  async #think<Result>(
    work: (tutor: typeof Tutoring, options: Work) => Promise<Result>,
    retry: () => unknown,
  ): Promise<Result | null | undefined> {
    this.drop();
    const lesson: Lesson = { stage: 'thinking', elapsed: 0, cancel: new AbortController() };
    const { signal } = lesson.cancel;
    const onProgress = ({ elapsed }: { elapsed: number }): void => {
      lesson.elapsed = elapsed;
      this.#room.host.requestUpdate();
    };
    this.#show(lesson);
    try {
      const result = await work(await PARTS.tutoring(), { signal, onProgress, timeBudget: PATIENCE_MS });
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) return undefined;
      if (!(error instanceof PuzzleError)) throw error;
      if (error.code !== 'load-failed') return null;
      this.#room.tell({ text: error.message, tone: 'bad', retry });
      return undefined;
    } finally {
      if (this.lesson === lesson) this.drop();
    }
  }
}
