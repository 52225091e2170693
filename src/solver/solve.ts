import { PuzzleError } from '../model/errors.js';
import type { Listed } from '../model/listed.js';
import { toMarks, type Marks, type Values } from '../model/marks.js';
import type { Narrowed, Narrowing } from '../model/narrowing.js';
import type { Design } from '../model/puzzle.js';
import { Encoding } from './encoding.js';
import { Engine } from './engine.js';
import { Search, TOO_HARD, type SearchCounts } from './search.js';
import { TIMED_OUT, run, type Task, type Work } from './work.js';

export interface SolveProgress extends SearchCounts {
  solutions: number;
}

export interface SolveOptions extends Work<SolveProgress> {
  /** Stop after this many solutions. The default, 2, is enough to prove uniqueness. */
  limit?: number;
}

export interface SolveResult {
  solutions: Marks[];
  /** The search was exhausted or reached the limit, under all of the puzzle's rules. */
  complete: boolean;
  /** Why the search is not complete. */
  reason?: 'timed-out' | 'unknown-rules';
}

/** In conflicts. Most small puzzles fall in less time than it takes to state their implied constraints. */
const FIRST_TRY = 50;
const SMALL_BOARD = 100;

const NO_COUNTS: SearchCounts = { decisions: 0, conflicts: 0, restarts: 0, propagations: 0 };

/** States a puzzle's constraints, and those that they imply. More may be posted before an `Engine` takes it over. */
export function* encode(design: Design): Task<Encoding> {
  const { board, constraints, implied } = design.sketch?.(0) ?? design;
  const encoding = new Encoding(board, { isForSearch: true });
  yield* encoding.postAll(constraints);
  if (implied) yield* encoding.postAll(implied());
  return encoding;
}

/** The search for a design's solutions. It can be read at any time. */
export class Solving {
  solutions: Values[] = [];
  /** What is being searched: the design, or the first of its sketches that has room for the solutions. */
  searched: Design;
  readonly #design: Design & Narrowed & Listed;
  #search?: Search;

  constructor(design: Design) {
    this.searched = this.#design = design;
  }

  get counts(): SearchCounts {
    return this.#search?.counts ?? NO_COUNTS;
  }

  *run(limit: number): Task<Values[]> {
    const listing = this.#design.listSolutions?.();
    return yield* listing ? this.#race(listing, limit) : this.#searchAll(limit);
  }

  /** Takes turns with the design's own search. Until one has finished, the solutions are those of the one with more. */
  *#race(listing: Iterator<Values | undefined>, limit: number): Task<Values[]> {
    const rival = new Solving(this.#design);
    const searching = rival.#searchAll(limit);
    const listed: Values[] = [];
    while (!searching.next().done) {
      const { done, value } = listing.next();
      if (done || (value && listed.push(value) >= limit)) return (this.solutions = listed);
      this.solutions = listed.length > rival.solutions.length ? listed : rival.solutions;
      this.#search = rival.#search;
      yield;
    }
    return (this.solutions = rival.solutions);
  }

  *#searchAll(limit: number): Task<Values[]> {
    const { board, implied, narrowings } = this.#design;
    if (narrowings) return yield* this.#searchWithin(narrowings, limit);
    const isSmall = board.rows * board.cols <= SMALL_BOARD;
    let isDone = !!implied && isSmall && (yield* this.#searchAt(0, limit, FIRST_TRY));
    for (let breadth = 0; !isDone; breadth++) isDone = yield* this.#searchAt(breadth, limit);
    return this.solutions;
  }

  /** Searches under each narrowing, and last under none, and keeps all that it finds. */
  *#searchWithin(narrowings: readonly Narrowing[], limit: number): Task<Values[]> {
    const design = this.#design;
    const known = new Set<string>();
    for (const narrowing of [...narrowings, undefined]) {
      const constraints = design.constraints.concat(narrowing?.constraints() ?? []);
      const search = (this.#search = new Search(new Engine(yield* encode({ ...design, constraints }))));
      while (this.solutions.length < limit) {
        yield;
        const solution = yield* search.next();
        if (!solution || solution === TOO_HARD) break;
        if (!known.has(solution.join())) this.solutions.push(solution);
        known.add(solution.join());
      }
      if (this.solutions.length >= limit || narrowing?.leavesNoOther?.(this.solutions)) break;
    }
    return this.solutions;
  }

  /** Returns false if a solution needs a value that the sketch leaves out, or it takes more conflicts than `effort`. */
  *#searchAt(breadth: number, limit: number, effort?: number): Task<boolean> {
    this.solutions = [];
    const sketch = this.#design.sketch?.(breadth);
    this.searched = sketch ?? this.#design;
    const encoding = yield* encode(effort ? { ...this.searched, implied: undefined } : this.searched);
    yield;
    const search = (this.#search = new Search(new Engine(encoding), effort));
    while (this.solutions.length < limit) {
      yield;
      const solution = yield* search.next();
      if (solution === TOO_HARD) return false;
      if (!solution) break;
      if (sketch?.standIn !== undefined && solution.includes(sketch.standIn)) return false;
      this.solutions.push(solution);
    }
    return true;
  }
}

export async function solve(puzzle: Design, options: SolveOptions = {}): Promise<SolveResult> {
  const { limit = 2 } = options;
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0)) {
    throw new PuzzleError('invalid-option', `limit must be a whole number above 0, not ${String(limit)}.`);
  }
  if (puzzle.answerKey) {
    const solutions = puzzle.solution ? [toMarks(puzzle.board, puzzle.solution, 0)] : [];
    return { solutions, complete: false, reason: 'unknown-rules' };
  }
  const solving = new Solving(puzzle);
  const task = solving.run(puzzle.hasUnknownRules && puzzle.solution ? 0 : limit);
  const outcome = await run(task, options, () => ({ solutions: solving.solutions.length, ...solving.counts }));
  const found = solving.solutions;
  const isDoubtful = puzzle.hasUnknownRules || (outcome !== TIMED_OUT && betraysUnknownRules(puzzle, found));
  const reason = outcome === TIMED_OUT ? 'timed-out' : isDoubtful ? 'unknown-rules' : undefined;
  // Under rules that we cannot read, or without the time, the setter's own answer is the only one known to be right.
  const answers = reason && puzzle.solution ? [puzzle.solution] : found;
  const solutions = answers.map((values) => toMarks(puzzle.board, values, 0));
  return { solutions, complete: !reason, ...(reason && { reason }) };
}

/** An import that seemed to be understood has further rules after all, if ours do not lead to its one answer. */
function betraysUnknownRules({ verified = 'rules', solution }: Design, found: readonly Values[]): boolean {
  if (verified === 'rules') return false;
  return found.length !== 1 || !!solution?.some((value, position) => value !== found[0][position]);
}
