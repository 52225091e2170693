import { createPuzzle } from '../genres/genre.js';
import { PuzzleError } from '../model/errors.js';
import type { Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { Referee } from '../model/referee.js';
import { TOO_HARD } from '../solver/search.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { Grading } from '../tutor/grade.js';
import { defaultProfile, readProfile, type Profile } from '../tutor/profile.js';
import type { Tier } from '../tutor/step.js';
import { placeOrder, type Wishes } from './order.js';
import type { Draft, Order, Outcome, Recipe } from './recipe.js';
import { findRival, randomSolution } from './searches.js';
import { Thinner } from './thinning.js';

export interface GenerateProgress {
  /** How many layouts have been tried, this one included. */
  attempts: number;
  stage: 'filling' | 'mending' | 'removing';
}

export interface GenerateOptions extends Wishes, Work<GenerateProgress> {}

/** Some wishes can never be met, so the work must end by itself. */
const DEFAULT_TIME_BUDGET = 60_000;
/** Conflicts for each cell. What takes the solver more to prove unique is no fun for people either. */
const EFFORT = 4;
const EXTREME_EFFORT = 16;
/** Where no tier is asked for, a clue stays unless the solver hardly misses it. */
const CASUAL_EFFORT = 0.2;
const MIN_CONFLICTS = 12;
const MENDS_PER_CELL = 2;
/** How many near relatives of a puzzle that is too easy are tried before starting again. */
const VARIATIONS = 12;
const CLUES_RETURNED = 3;

function effortFor(tier: Tier | undefined): number {
  if (!tier) return CASUAL_EFFORT;
  return tier === 'extreme' ? EXTREME_EFFORT : EFFORT;
}

function* settle<Result>(outcome: Outcome<Result>): Task<Result | undefined> {
  const isTask = Object.prototype.toString.call(outcome) === '[object Generator]';
  return isTask ? yield* outcome as Task<Result | undefined> : (outcome as Result | undefined);
}

class Generation<Clues> {
  readonly progress: GenerateProgress = { attempts: 0, stage: 'filling' };
  /** How the finished puzzles missed the tier that was asked for. */
  readonly misses = new Set<'easier' | 'harder'>();
  readonly #recipe: Recipe<Clues>;
  readonly #order: Order;
  readonly #tier?: Tier;
  readonly #profile: Profile;
  readonly #density: number;

  constructor(recipe: Recipe<Clues>, wishes: Wishes) {
    this.#recipe = recipe;
    this.#order = placeOrder(recipe, wishes);
    this.#tier = wishes.tier;
    this.#profile = wishes.profile === undefined ? defaultProfile : readProfile(wishes.profile);
    // A tier decides for itself how many clues it needs.
    this.#density = wishes.density ?? (wishes.tier ? 0 : (recipe.density ?? 0));
  }

  *run(): Task<Puzzle> {
    for (;;) {
      this.progress.attempts++;
      yield;
      const draft = yield* this.#fill();
      const unique = draft && (yield* this.#makeUnique(draft));
      const clues = unique && (yield* this.#removeClues(unique));
      if (clues) return createPuzzle(this.#recipe.genre, clues);
    }
  }

  *#fill(): Task<Draft<Clues> | undefined> {
    const recipe = this.#recipe;
    const order = this.#order;
    this.progress.stage = 'filling';
    const layout = yield* settle(recipe.layOut(order));
    if (!layout) return undefined;
    const filling = recipe.fill
      ? recipe.fill(layout, order)
      : randomSolution(recipe.genre.design(layout), order.random);
    const answer = yield* settle(filling);
    return answer && { layout, answer };
  }

  /** Gives the draft all of its clues, and mends it until they leave no other solution. */
  *#makeUnique(first: Draft<Clues>): Task<Draft<Clues> | undefined> {
    const recipe = this.#recipe;
    const order = this.#order;
    let draft: Draft<Clues> | undefined = first;
    for (let mends = MENDS_PER_CELL * order.board.rows * order.board.cols; draft && mends > 0; mends--) {
      const clues: Clues | undefined = yield* settle(recipe.derive(draft, order));
      if (!clues) return undefined;
      const clued: Draft<Clues> = { layout: clues, answer: draft.answer };
      const rival = yield* this.#rivalOf(clued, EFFORT);
      if (!rival) return this.#isAnswerOf(clued) ? clued : undefined;
      if (rival === TOO_HARD) return undefined;
      this.progress.stage = 'mending';
      draft = yield* settle(recipe.mend?.(clued, rival, order));
    }
    return undefined;
  }

  *#removeClues({ layout: full, answer }: Draft<Clues>): Task<Clues | undefined> {
    const tier = this.#tier;
    this.progress.stage = 'removing';
    if (tier && (yield* this.#grade(full, answer)).status !== 'solved') {
      this.misses.add('harder');
      return undefined;
    }
    const spares = this.#recipe.spares?.(full, this.#order) ?? [];
    const thinner = new Thinner(full, spares, this.#order, this.#density, (clues) => this.#accepts(clues, answer));
    let best = yield* thinner.thin();
    if (!tier) return best.clues;
    let bestGrade = yield* this.#grade(best.clues, answer);
    for (let left = best.removed.length > 0 ? VARIATIONS : 0; left > 0 && bestGrade.tier !== tier; left--) {
      const relative = yield* thinner.vary(best, CLUES_RETURNED);
      const grade = yield* this.#grade(relative.clues, answer);
      const isBetter = grade.tier === tier || grade.score >= bestGrade.score;
      if (grade.status === 'solved' && isBetter) [best, bestGrade] = [relative, grade];
    }
    if (bestGrade.tier === tier) return best.clues;
    this.misses.add('easier');
    return undefined;
  }

  *#accepts(clues: Clues, answer: Values): Task<boolean> {
    if (yield* this.#rivalOf({ layout: clues, answer }, effortFor(this.#tier))) return false;
    if (!this.#tier || this.#tier === 'extreme') return true;
    return (yield* this.#grade(clues, answer)).status === 'solved';
  }

  #rivalOf({ layout, answer }: Draft<Clues>, effort: number): ReturnType<typeof findRival> {
    const { rows, cols } = this.#order.board;
    return findRival(this.#recipe.genre.design(layout), answer, MIN_CONFLICTS + effort * rows * cols);
  }

  /** Having no rival proves nothing unless the answer itself keeps the rules. */
  #isAnswerOf({ layout, answer }: Draft<Clues>): boolean {
    const puzzle = createPuzzle(this.#recipe.genre, layout);
    return new Referee(puzzle, answer).status === 'solved';
  }

  #grade(clues: Clues, solution: Values): Task<Grading> {
    const puzzle = createPuzzle(this.#recipe.genre, clues);
    return new Grading(puzzle, { profile: this.#profile, ceiling: this.#tier, solution }).run();
  }
}

/** A puzzle with exactly one solution that meets every wish, or else a `PuzzleError`. */
export async function generate(recipe: Recipe, options: GenerateOptions = {}): Promise<Puzzle> {
  const generation = new Generation(recipe, options);
  const { timeBudget = DEFAULT_TIME_BUDGET } = options;
  const puzzle = await run(generation.run(), { ...options, timeBudget }, () => generation.progress);
  if (puzzle !== TIMED_OUT) return puzzle;
  const wanted = `${options.tier ?? 'unique'} ${recipe.genre.title}`;
  const misses =
    generation.misses.size > 0 ? ` Those that were made were ${[...generation.misses].sort().join(' or ')}.` : '';
  throw new PuzzleError(
    'timed-out',
    `No ${wanted} was found in ${timeBudget / 1000} s.${misses} Allow more time, or try another size, tier or seed.`,
  );
}
