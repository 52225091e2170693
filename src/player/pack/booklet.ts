import { nothing, render } from 'lit';
import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { NotLoaded } from '../../model/on-demand.js';
import type { Parts } from '../parts/parts.js';
import { bookletLayout, type Leaf } from './booklet-layout.js';
import { nextTask, type Entry } from './entry.js';
import type { Tour } from './tour.js';

type Solver = Awaited<ReturnType<Parts['solving']>>;

const MS_FOR_ONE_ANSWER = 20_000;
/** The page is frozen for this long at most, when the browser's own Print finds the answers missing. */
const MS_FOR_ALL_AT_ONCE = 8000;

const isLeftToSolver = ({ solution, answerKey, hasUnknownRules, mechanics }: Puzzle): boolean =>
  !solution && !answerKey && !hasUnknownRules && !mechanics;

/** The pack on paper. It is in the page only while that is being printed. */
export class Booklet {
  readonly element: HTMLElement = Object.assign(document.createElement('div'), {
    className: 'booklet',
    part: 'pack-booklet',
  });
  /** How many puzzles are ready, while `print` is at work. */
  prepared?: number;
  readonly #tour: Tour;
  readonly #parts: Parts;
  /** Undefined where the solver has been given its time, and has found none. */
  readonly #answers = new Map<Entry, Values | undefined>();
  #solver?: Solver;

  constructor(tour: Tour, parts: Parts) {
    this.#tour = tour;
    this.#parts = parts;
    void this.#loadSolver();
  }

  /** Loads and solves what the booklet needs, and then has the browser print. */
  async print(): Promise<void> {
    if (this.prepared !== undefined) return;
    const { entries, host } = this.#tour;
    for (const entry of entries) {
      this.prepared = entry.index + 1;
      host.requestUpdate();
      await this.#prepare(entry);
      await nextTask();
      if (!this.#isWanted) break;
    }
    this.prepared = undefined;
    host.requestUpdate();
    if (this.#isWanted) this.element.ownerDocument.defaultView?.print();
  }

  /** A browser that is about to print waits for nothing, so this makes do with the parts that are loaded. */
  fill(): void {
    if (!this.#isWanted || this.element.childElementCount > 0) return;
    const deadline = performance.now() + MS_FOR_ALL_AT_ONCE;
    const { pack, entries, host } = this.#tour;
    const leaves = entries.map((entry) => this.#leafOf(entry, deadline));
    render(bookletLayout(pack, leaves, host.words), this.element);
  }

  empty(): void {
    render(nothing, this.element);
  }

  /** An open puzzle prints by itself, and a pack that is hidden not at all. */
  get #isWanted(): boolean {
    return !this.#tour.open && !!this.element.parentElement?.getClientRects().length;
  }

  async #loadSolver(): Promise<void> {
    if (this.#tour.pack.answers) this.#solver ??= await this.#parts.solving().catch(() => undefined);
  }

  async #prepare(entry: Entry): Promise<void> {
    const [puzzle] = await Promise.all([entry.read(), this.#loadSolver()]);
    if (!puzzle || !this.#solver || !isLeftToSolver(puzzle) || this.#answers.has(entry)) return;
    this.#answers.set(entry, await this.#solver.firstSolution(puzzle, { timeBudget: MS_FOR_ONE_ANSWER }));
  }

  #leafOf(entry: Entry, deadline: number): Leaf {
    const puzzle = entry.readAtOnce();
    if (puzzle instanceof NotLoaded) return { entry, isUnfinished: true };
    if (!puzzle || !this.#tour.pack.answers) return { entry, puzzle };
    if (!isLeftToSolver(puzzle)) return { entry, puzzle, answer: puzzle.solution };
    if (this.#answers.has(entry)) return { entry, puzzle, answer: this.#answers.get(entry) };
    const answer = this.#solver?.firstSolutionBy(puzzle, deadline);
    return { entry, puzzle, answer, isUnfinished: !answer && (!this.#solver || performance.now() >= deadline) };
  }
}
