import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import type { Translations } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { answersOf } from './answers.js';
import { groundsOf, type Deduction } from './links.js';
import { defaultProfile, easiestFirst, readProfile, withoutNesting, type Profile } from './profile.js';
import { TIERS, type Step, type Tier } from './step.js';
import { forcedFromStart, toStep } from './steps.js';
import type { Technique } from './techniques.js';
import { Tutor } from './tutor.js';
import { visiblePart } from './visible.js';

export interface Grade {
  /** `stuck`: logic stops short of the end, as it does where there are several solutions. */
  status: 'solved' | 'stuck' | 'timed-out' | 'unsolvable';
  /** That of the hardest step. */
  tier: Tier;
  /** The sum over all steps. */
  score: number;
  steps: Step[];
}

export interface GradeOptions extends Work<{ steps: number }> {
  profile?: Profile;
  translations?: Translations;
}

export interface GradingOptions {
  profile?: Profile;
  /** Get stuck rather than use a technique above this tier, or reveal anything. */
  ceiling?: Tier;
  /** The puzzle's only solution, where the caller has proved it so. It saves a search. */
  solution?: Values;
}

function isAbove(tier: Tier, other: Tier): boolean {
  return TIERS.indexOf(tier) > TIERS.indexOf(other);
}

/** The grading of one puzzle. It can be read at any time, and builds no sentence until `steps` is called. */
export class Grading {
  status: Grade['status'] = 'timed-out';
  tier: Tier = 'trivial';
  score = 0;
  deductions: Deduction[] = [];
  readonly #puzzle: Puzzle;
  readonly #options: GradingOptions;
  readonly #profile: Profile;
  #tutor?: Tutor;

  constructor(puzzle: Puzzle, options: GradingOptions = {}) {
    this.#puzzle = puzzle;
    this.#options = options;
    this.#profile = options.profile ?? defaultProfile;
  }

  *run(): Task<this> {
    const puzzle = this.#puzzle;
    const { ceiling, solution } = this.#options;
    const answers = solution ? [solution] : yield* answersOf(puzzle);
    this.status = answers.length === 0 ? 'unsolvable' : yield* this.#walk(answers, ceiling);
    if (this.status === 'solved') {
      // Nobody is helped by hearing of every candidate that could be struck out on the way.
      const found = this.deductions;
      [this.deductions, this.tier, this.score] = [[], 'trivial', 0];
      for (const deduction of groundsOf(found, (one) => !!this.#tutor?.places(one))) this.#record(deduction);
    }
    return this;
  }

  *steps(translations?: Translations): Generator<Step> {
    const tutor = this.#tutor;
    if (!tutor) return;
    const setting = { puzzle: this.#puzzle, tutor, profile: this.#profile, translations };
    yield* forcedFromStart(setting, this.#puzzle.start);
    for (const deduction of this.deductions) yield toStep(setting, [deduction]);
  }

  *#walk([answer, another]: Values[], ceiling?: Tier): Task<Grade['status']> {
    const { techniques } = this.#profile;
    const all = easiestFirst(this.#profile);
    const order = another || this.#puzzle.hasUnknownRules ? withoutNesting(all) : all;
    const puzzle = this.#puzzle;
    const most = order.filter(
      (name) => name !== 'reveal' && !isAbove(techniques[name].tier, ceiling ?? 'extreme'),
    ).length;
    let tutor = yield* this.#lookAgain(order, answer);
    for (;;) {
      let deduction = yield* tutor.next(most);
      if (!deduction) {
        const values = tutor.valuesBefore(Infinity);
        const open = puzzle.board.floor().filter((at) => values[at] === UNDECIDED && puzzle.start[at] === UNDECIDED);
        const { fogged } = visiblePart(puzzle, values);
        const position: Position | undefined = open.find((at) => !fogged.has(at)) ?? open[0];
        if (position === undefined) return tutor.hasFailed ? 'stuck' : 'solved';
        if (another || ceiling || tutor.hasFailed || answer[position] === UNDECIDED) return 'stuck';
        deduction = tutor.revelation(position, answer[position]);
        tutor.reasoner.accept(deduction.effects[0]);
      }
      this.#record(deduction);
      if (puzzle.fog && tutor.places(deduction)) tutor = yield* this.#lookAgain(order, answer, tutor);
      yield;
    }
  }

  /** Starts on what is not under fog, with all that an earlier look has found. */
  *#lookAgain(order: readonly Technique[], answer: Values, earlier?: Tutor): Task<Tutor> {
    const puzzle = this.#puzzle;
    const { seen, marks } = visiblePart(puzzle, earlier?.valuesBefore(Infinity) ?? puzzle.start);
    const tutor = (this.#tutor = yield* Tutor.start(seen, marks, order, answer));
    for (const { effects } of this.deductions) for (const effect of effects) tutor.reasoner.accept(effect);
    return tutor;
  }

  #record(deduction: Deduction): void {
    const { tier, score } = this.#profile.techniques[deduction.technique];
    this.deductions.push(deduction);
    this.score += score;
    if (isAbove(tier, this.tier)) this.tier = tier;
  }
}

/** Solves a puzzle from the start, always by the easiest technique that applies. */
export async function grade(puzzle: Puzzle, options: GradeOptions = {}): Promise<Grade> {
  const grading = new Grading(puzzle, { profile: readProfile(options.profile ?? defaultProfile) });
  const progress = (): { steps: number } => ({ steps: grading.deductions.length });
  const outcome = await run(grading.run(), options, progress);
  const steps: Step[] = [];
  function* tell(): Task<void> {
    for (const step of grading.steps(options.translations)) yield void steps.push(step);
  }
  await run(tell(), { signal: options.signal }, progress);
  return {
    status: outcome === TIMED_OUT ? 'timed-out' : grading.status,
    tier: grading.tier,
    score: grading.score,
    steps,
  };
}
