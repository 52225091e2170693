import { PuzzleError } from '../model/errors.js';
import type { Listed } from '../model/listed.js';
import { toMarks, type Marks, type Values } from '../model/marks.js';
import type { Narrowed, Narrowing } from '../model/narrowing.js';
import type { Design } from '../model/puzzle.js';
import { Encoding } from './encoding.js';
import { Engine } from './engine.js';
import { Search, TOO_HARD, type SearchCounts } from './search.js';
import { TIMED_OUT, race, run, type Task, type Work } from './work.js';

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
  /** What is being searched: the design, or the first of its sketches that has room for the solutions. */
  searched: Design;
  readonly #design: Design & Narrowed & Listed;
  #search?: Search;
  #found: Values[] = [];
  /** Those that the design's own listing has given. */
  readonly #listed: Values[] = [];

  constructor(design: Design) {
    this.searched = this.#design = design;
  }

  get solutions(): Values[] {
    return this.#listed.length > this.#found.length ? this.#listed : this.#found;
  }

  get counts(): SearchCounts {
    return this.#search?.counts ?? NO_COUNTS;
  }

  *run(limit: number): Task<Values[]> {
    const { narrowings, listSolutions } = this.#design;
    const searching = narrowings ? this.#searchNarrowings(narrowings, limit) : this.#searchSketches(limit);
    yield* listSolutions ? race(searching, this.#list(listSolutions(), limit)) : searching;
    return this.solutions;
  }

  *#list(listing: Iterator<Values | undefined>, limit: number): Task<void> {
    while (this.#listed.length < limit) {
      const { done, value } = listing.next();
      if (done) return;
      if (value) this.#listed.push(value);
      yield;
    }
  }

  /** Searches under each narrowing, and last under none, and keeps all that it finds. */
  *#searchNarrowings(narrowings: readonly Narrowing[], limit: number): Task<void> {
    const design = this.#design;
    const known = new Set<string>();
    for (const narrowing of [...narrowings, undefined]) {
      const constraints = design.constraints.concat(narrowing?.constraints() ?? []);
      const search = yield* this.#start({ ...design, constraints });
      while (this.#found.length < limit) {
        yield;
        const solution = yield* search.next();
        if (!solution || solution === TOO_HARD) break;
        if (!known.has(solution.join())) this.#found.push(solution);
        known.add(solution.join());
      }
      if (this.#found.length >= limit || narrowing?.leavesNoOther?.(this.#found)) return;
    }
  }

  /** Searches ever broader sketches until one has room for the solutions. Most designs are their own only sketch. */
  *#searchSketches(limit: number): Task<void> {
    const { board, implied } = this.#design;
    const isSmall = board.rows * board.cols <= SMALL_BOARD;
    let isDone = !!implied && isSmall && (yield* this.#searchAt(0, limit, FIRST_TRY));
    for (let breadth = 0; !isDone; breadth++) isDone = yield* this.#searchAt(breadth, limit);
  }

  /** Returns false if a solution needs a value that the sketch leaves out, or it takes more conflicts than `effort`. */
  *#searchAt(breadth: number, limit: number, effort?: number): Task<boolean> {
    this.#found = [];
    const sketch = this.#design.sketch?.(breadth);
    this.searched = sketch ?? this.#design;
    const search = yield* this.#start(effort ? { ...this.searched, implied: undefined } : this.searched, effort);
    while (this.#found.length < limit) {
      yield;
      const solution = yield* search.next();
      if (solution === TOO_HARD) return false;
      if (!solution) break;
      if (sketch?.standIn !== undefined && solution.includes(sketch.standIn)) return false;
      this.#found.push(solution);
    }
    return true;
  }

  *#start(design: Design, effort?: number): Task<Search> {
    const encoding = yield* encode(design);
    yield;
    return (this.#search = new Search(new Engine(encoding), effort));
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
  let reason: SolveResult['reason'];
  if (outcome === TIMED_OUT) reason = 'timed-out';
  else if (puzzle.hasUnknownRules || betraysUnknownRules(puzzle, found)) reason = 'unknown-rules';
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
