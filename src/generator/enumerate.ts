import { toGrid, type Token } from '../codecs/alphabet.js';
import { quote } from '../codecs/fields.js';
import { createPuzzle } from '../genres/genre.js';
import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Values } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { Solving } from '../solver/solve.js';
import { Pacer, type Task, type Work } from '../solver/work.js';
import { badOption, boardFor, type Size } from './order.js';
import type { Enumerable, Enumeration, Recipe } from './recipe.js';
import { turnsAndFlips } from './symmetry.js';

export interface EnumerateProgress {
  found: number;
  /** How many sets of clues have been looked at. */
  examined: number;
  /** Only in the last report. */
  stopped?: 'exhausted' | 'limit' | 'timed-out';
}

export interface EnumerateOptions extends Size, Work<EnumerateProgress> {
  limit?: number;
}

/** Up to this many solutions are kept in a list, which further clues merely filter. */
const LISTED = 400;
const MAX_CELLS = 100;

/** Goes through every layout and, on each, every set of clues that has a solution. */
class Census<Clues> {
  examined = 0;
  readonly #recipe: Recipe<Clues>;
  readonly #hooks: Enumeration<Clues>;
  readonly #board: Board;
  readonly #images: Position[][];
  readonly #clues: readonly Token[];
  readonly #layout: Token[];
  #tokens: Token[] = [];

  constructor(recipe: Recipe<Clues>, hooks: Enumeration<Clues>, board: Board) {
    this.#recipe = recipe;
    this.#hooks = hooks;
    this.#board = board;
    this.#images = turnsAndFlips(
      board.rows,
      board.cols,
      board.rows === board.cols && (hooks.maySwapAxes?.(board) ?? true),
    );
    this.#clues = hooks.tokens(board);
    this.#layout = board.all('cells').map(() => hooks.blanks[0]);
  }

  /** Yields each puzzle, and undefined wherever the work may pause. */
  *puzzles(): Generator<Puzzle | undefined> {
    do {
      yield;
      const orders = this.#images.map((image) => compareWith(image, this.#layout, this.#hooks.blanks));
      if (orders.some((order) => order > 0)) continue;
      this.#tokens = [...this.#layout];
      const likeness = this.#images.filter((_, index) => orders[index] === 0);
      yield* this.#place(0, likeness, yield* this.#list());
    } while (this.#nextLayout());
  }

  #nextLayout(): boolean {
    const { blanks } = this.#hooks;
    for (let cell = this.#layout.length - 1; cell >= 0; cell--) {
      this.#layout[cell] = blanks[(blanks.indexOf(this.#layout[cell]) + 1) % blanks.length];
      if (this.#layout[cell] !== blanks[0]) return true;
    }
    return false;
  }

  /** `likeness` holds the motions that keep the layout. Of the clue sets that they relate, the first is reported. */
  *#place(from: Position, likeness: Position[][], solutions?: Values[]): Generator<Puzzle | undefined> {
    this.examined++;
    yield;
    if (solutions?.length === 0) return;
    const blank = this.#hooks.blanks.at(-1) as Token;
    const cell = this.#layout.indexOf(blank, from);
    const ranking = [...this.#clues, ...this.#hooks.blanks];
    if (likeness.some((image) => compareWith(image, this.#tokens, ranking, cell < 0 ? Infinity : cell) > 0)) return;
    if (cell < 0) {
      if (solutions?.length === 1) yield this.#puzzle();
      return;
    }
    for (const clue of this.#clues) {
      this.#tokens[cell] = clue;
      const left = solutions?.filter((answer) => this.#hooks.clueAt(this.#board, answer, cell) === clue);
      yield* this.#place(cell + 1, likeness, left ?? (yield* this.#list()));
    }
    this.#tokens[cell] = blank;
    yield* this.#place(cell + 1, likeness, solutions);
  }

  /** Undefined where there are too many solutions to list. */
  *#list(): Task<Values[] | undefined> {
    const solutions = yield* new Solving(this.#puzzle()).run(LISTED);
    return solutions.length < LISTED ? solutions : undefined;
  }

  #puzzle(): Puzzle {
    return createPuzzle(this.#recipe.genre, this.#hooks.withGrid(toGrid(this.#tokens, this.#board.cols)));
  }
}

/** Above 0 if the image of the tokens comes before them, as far as the cells below `settled` can tell. */
function compareWith(image: Position[], tokens: Token[], ranking: readonly Token[], settled = Infinity): number {
  for (let cell = 0; cell < tokens.length && Math.max(cell, image[cell]) < settled; cell++) {
    const order = ranking.indexOf(tokens[cell]) - ranking.indexOf(tokens[image[cell]]);
    if (order !== 0) return order;
  }
  return 0;
}

function censusFor(recipe: Enumerable, size: Size): Census<unknown> {
  if (size.rows === undefined && size.cols === undefined) throw badOption('Enumerating needs rows and cols.');
  const board = boardFor(recipe, size);
  if (board.rows * board.cols > MAX_CELLS) {
    throw new PuzzleError('too-large', `Enumerating is for small boards; the limit is ${MAX_CELLS} cells.`);
  }
  return new Census(recipe, recipe.enumeration, board);
}

/** Streams the uniquely solvable puzzles of a size, one for each class under rotation and reflection. */
export async function* enumerate(recipe: Enumerable, options: EnumerateOptions = {}): AsyncGenerator<Puzzle, void> {
  const { limit = Infinity } = options;
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
    throw badOption(`limit is ${quote(limit)}; expected a whole number.`);
  }
  const census = censusFor(recipe, options);
  const puzzles = census.puzzles();
  const progress: EnumerateProgress = { found: 0, examined: 0 };
  const pacer = new Pacer(options, () => ({ ...progress, examined: census.examined }));
  while (progress.found < limit && !progress.stopped) {
    const { done, value } = puzzles.next();
    if (value) {
      progress.found++;
      yield value;
    }
    if (done) progress.stopped = 'exhausted';
    else if (pacer.isSliceOver() && !(await pacer.rest())) progress.stopped = 'timed-out';
  }
  progress.stopped ??= 'limit';
  pacer.report();
}
