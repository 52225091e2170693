import { Random } from '../generator/random.js';
import { range } from '../model/board.js';
import { PuzzleError } from '../model/errors.js';
import { TIMED_OUT, race, run, type Task, type Work } from '../solver/work.js';
import { Collapse } from './collapse.js';
import type { Problem } from './problem.js';
import { prove } from './proof.js';
import type { TileSet } from './tile-set.js';
import { problemOf, type Wishes } from './wishes.js';

export interface TileProgress {
  /** How many cells have their tile. It goes down on backtracking. */
  placed: number;
  backtracks: number;
}

export interface TileOptions extends Wishes, Work<TileProgress> {}

export interface Tiling {
  status: 'tiled' | 'impossible' | 'timed-out';
  /** Rows of indexes into the set's tiles. Empty unless it is tiled. */
  cells: number[][];
}

const DEFAULT_TIME_BUDGET = 60_000;
/** Past so many entries in its clauses, the engine would take over a gigabyte. */
const MOST_FOR_PROOF = 50_000_000;

function sizeForProof({ rows, cols, weights }: Problem, { right, below }: TileSet): number {
  return rows * cols * (20 * weights.length + 2 * (right.length + below.length));
}

/** The engine joins in once collapsing has had to start again. They take turns by steps, so a seed keeps its tiling. */
function* proveLater(problem: Problem, collapse: Collapse, random: Random): Task<ArrayLike<number> | undefined> {
  while (collapse.restarts === 0) yield;
  return yield* prove(problem, random);
}

/** The search as a task, for callers that are tasks themselves. */
export function tiling(
  set: TileSet,
  wishes: Wishes,
  random: Random,
): [task: Task<number[][] | undefined>, progress: () => TileProgress] {
  const problem = problemOf(set, wishes);
  const collapse = new Collapse(problem, random);
  const proofs = sizeForProof(problem, set) > MOST_FOR_PROOF ? [] : [proveLater(problem, collapse, random)];
  const { rows, cols } = problem;
  function* task(): Task<number[][] | undefined> {
    const tiles = yield* race(collapse.run(), ...proofs);
    return tiles && range(rows).map((row) => range(cols).map((col) => tiles[row * cols + col]));
  }
  return [task(), () => ({ placed: collapse.cell, backtracks: collapse.backtracks })];
}

/** Fills a grid with tiles that may stand side by side, or finds that it cannot be done. */
export async function tile(set: TileSet, options: TileOptions): Promise<Tiling> {
  if (!options) throw new PuzzleError('invalid-option', 'tile needs the options rows and cols.');
  const { seed = Math.floor(Math.random() * 2 ** 32), timeBudget = DEFAULT_TIME_BUDGET } = options;
  if (!Number.isSafeInteger(seed)) throw new PuzzleError('invalid-option', 'seed must be a whole number.');
  const [task, progress] = tiling(set, options, new Random(seed));
  const cells = await run(task, { ...options, timeBudget }, progress);
  if (cells === TIMED_OUT) return { status: 'timed-out', cells: [] };
  return cells ? { status: 'tiled', cells } : { status: 'impossible', cells: [] };
}
