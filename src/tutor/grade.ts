import type { Position } from '../model/coord.js';
import { foggedCells } from '../model/fog.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import type { Translations } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import type { Variables } from '../solver/variables.js';
import { run, type Task, type Work } from '../solver/work.js';
import { answersOf } from './answers.js';
import { marksObviousEmpties } from './obvious.js';
import {
  defaultProfile,
  easiestFirst,
  levelOf,
  readProfile,
  withDefaults,
  type FullProfile,
  type Profile,
} from './profile.js';
import { TIERS, type Step, type Tier } from './step.js';
import type { Deduction } from './techniques/deduction.js';
import { StepWriter } from './telling/steps.js';
import { Tutor } from './tutor.js';
import { visiblePart } from './visible.js';

export interface Grade {
  /** `stuck`: logic stops short of the end, as it does where there are several solutions. */
  status: 'solved' | 'stuck' | 'timed-out' | 'unsolvable';
  /** That of the hardest step. */
  tier: Tier;
  /** The sum over all steps, but for those that only mark obvious empties. */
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

/** What the board marks by itself is no step. */
function isAutomatic({ effects }: Deduction, variables: Variables, shown?: Values): boolean {
  return effects.every((effect) => shown?.[variables.positionOf(effect)] === variables.valueOf(effect));
}

/** A position that still has a choice and no mark, clear of fog if there is such. */
function nextBlank({ board }: Puzzle, values: Values, fogged: ReadonlySet<Position>): Position | undefined {
  const open = board.floor().filter((at) => values[at] === UNDECIDED && board.lowest[at] < board.highest[at]);
  return open.find((at) => !fogged.has(at)) ?? open.at(0);
}

/** The grading of one puzzle. It can be read at any time, and builds no sentence until `steps` is called. */
export class Grading {
  status: Grade['status'] = 'timed-out';
  deductions: Deduction[] = [];
  readonly #puzzle: Puzzle;
  readonly #options: GradingOptions;
  readonly #profile: FullProfile;
  #tutor?: Tutor;
  /** The deductions by step, once all are known. */
  #gathered?: Deduction[][];

  constructor(puzzle: Puzzle, options: GradingOptions = {}) {
    this.#puzzle = puzzle;
    this.#options = options;
    this.#profile = withDefaults(options.profile);
  }

  get tier(): Tier {
    return TIERS[
      this.deductions.reduce((hardest, { technique }) => Math.max(hardest, levelOf(this.#profile, technique)), 0)
    ];
  }

  get score(): number {
    const variables = this.#tutor?.reasoner.variables;
    const isWork = (one: Deduction): boolean => !variables || !marksObviousEmpties(one, this.#puzzle, variables);
    const scoring = this.#bySteps().filter((uses) => uses.some(isWork));
    return scoring.reduce((sum, [{ technique }]) => sum + this.#profile.techniques[technique].score, 0);
  }

  *run(): Task<this> {
    // An answer key comes with no rules to reason by.
    if (this.#puzzle.answerKey) {
      this.status = 'stuck';
      return this;
    }
    const { ceiling, solution } = this.#options;
    const [answer, another] = solution ? [solution] : yield* answersOf(this.#puzzle);
    const status = answer ? yield* this.#walk(answer, !another, ceiling) : 'unsolvable';
    // Under fog, a later use may rest on a clue that the first had yet to uncover. Under a ceiling, a stuck walk is dropped.
    const isGathered = !this.#puzzle.fog && (status === 'solved' || !ceiling);
    if (this.#tutor && isGathered) this.#gathered = yield* this.#tutor.repeatsIn(this.deductions);
    this.status = status;
    return this;
  }

  *steps(translations?: Translations): Generator<Step> {
    if (!this.#tutor) return;
    const writer = new StepWriter(this.#puzzle, this.#profile.techniques, translations);
    yield* writer.forced(this.#puzzle.start);
    for (const uses of this.#bySteps()) yield writer.repeated(this.#tutor.words, uses);
  }

  #bySteps(): Deduction[][] {
    return this.#gathered ?? this.deductions.map((deduction) => [deduction]);
  }

  *#walk(answer: Values, isUnique: boolean, ceiling?: Tier): Task<Grade['status']> {
    const puzzle = this.#puzzle;
    const order = easiestFirst(this.#profile, isUnique && !puzzle.hasUnknownRules);
    const most = order.filter((name) => !ceiling || levelOf(this.#profile, name) <= TIERS.indexOf(ceiling)).length;
    const values = puzzle.start.slice();
    // A placement may lift fog, and then a new tutor has more to see.
    for (;;) {
      const { seen, marks, fogged } = visiblePart(puzzle, values, answer);
      const tutor: Tutor = yield* Tutor.start(seen, marks, order, answer);
      this.#tutor = tutor;
      for (const { effects } of this.deductions) for (const effect of effects) tutor.reasoner.accept(effect);
      while (foggedCells(puzzle, values, answer).size >= fogged.size) {
        let deduction = yield* tutor.next(most);
        if (!deduction) {
          if (tutor.reasoner.clash) return 'stuck';
          const position = nextBlank(puzzle, values, fogged);
          if (position === undefined) return this.#finish(tutor);
          if (!isUnique || ceiling || answer[position] === UNDECIDED) return 'stuck';
          deduction = tutor.revelation(position);
          tutor.reasoner.accept(deduction.effects[0]);
        }
        this.#take(deduction, tutor.reasoner.variables, values);
        yield;
      }
    }
  }

  /** Keeps a deduction, and makes its marks. */
  #take(deduction: Deduction, variables: Variables, values: Values): void {
    if (!isAutomatic(deduction, variables, this.#puzzle.autoMarks?.(values))) this.deductions.push(deduction);
    for (const effect of deduction.effects) {
      if (variables.commits(effect)) values[variables.positionOf(effect)] = variables.valueOf(effect);
    }
  }

  /** Nobody is helped by hearing of every candidate that could be struck out on the way. */
  #finish(tutor: Tutor): 'solved' {
    this.deductions = tutor.groundsOf(this.deductions, (one) => tutor.places(one));
    return 'solved';
  }
}

/** Runs a grading, and puts its steps into words. */
export async function walkThrough(grading: Grading, options: GradeOptions): Promise<Step[]> {
  const progress = (): { steps: number } => ({ steps: grading.deductions.length });
  await run(grading.run(), options, progress);
  const steps: Step[] = [];
  function* tell(): Task<void> {
    for (const step of grading.steps(options.translations)) yield void steps.push(step);
  }
  await run(tell(), { signal: options.signal }, progress);
  return steps;
}

/** Solves a puzzle from the start, always by the easiest technique that applies. */
export async function grade(puzzle: Puzzle, options: GradeOptions = {}): Promise<Grade> {
  const grading = new Grading(puzzle, { profile: readProfile(options.profile ?? defaultProfile) });
  const steps = await walkThrough(grading, options);
  return { status: grading.status, tier: grading.tier, score: grading.score, steps };
}
