import { createPuzzle } from '../../genre.js';
import { cluesOfPicture } from '../clues.js';
import { nonogram } from '../index.js';
import type { Coord } from '../../../model/coord.js';
import { PuzzleError } from '../../../model/errors.js';
import type { Puzzle } from '../../../model/puzzle.js';
import { run, type Task, type Work } from '../../../solver/work.js';
import { Mender, type Solvability } from './mending.js';
import type { Pixels } from '../../../model/pixels.js';
import { trace, type TraceOptions } from './tracing.js';

export interface PictureProgress {
  stage: 'tracing' | 'judging' | 'mending';
}

export interface PictureOptions extends TraceOptions, Work<PictureProgress> {
  /** What the offered changes aim at. The default is `unique`. */
  goal?: 'unique' | 'line-logic';
}

export interface PictureNonogram {
  puzzle: Puzzle;
  /** The answer, as rows of marks. */
  picture: number[][];
  solvability: Solvability;
}

export interface PictureResult extends PictureNonogram {
  /** The picture with a few cells changed to meet the goal. Absent if it is met already, or if time ran out. */
  mended?: PictureNonogram & { changes: { at: Coord; from: number; to: number }[] };
}

/** A large, noisy picture may never be mended, so the work must end by itself. */
const DEFAULT_TIME_BUDGET = 60_000;

/** Makes a nonogram of a picture, says how it can be solved, and offers changes where it falls short. */
export async function pictureToNonogram(pixels: Pixels, options: PictureOptions = {}): Promise<PictureResult> {
  const { goal = 'unique', timeBudget = DEFAULT_TIME_BUDGET, signal, onProgress, ...traceOptions } = options;
  const progress: PictureProgress = { stage: 'tracing' };
  let result: PictureResult | undefined;

  function* work(): Task<void> {
    const tracing = yield* trace(pixels, traceOptions);
    const puzzleOf = (picture: number[][]): Puzzle => createPuzzle(nonogram, cluesOfPicture(picture, tracing.colours));
    result = { puzzle: puzzleOf(tracing.picture), picture: tracing.picture, solvability: 'unknown' };
    progress.stage = 'judging';
    const mender = new Mender(tracing);
    result.solvability = yield* mender.judge();
    const goals = [goal, 'line-logic'] as const;
    if (goals.some((met) => met === result?.solvability)) return;
    progress.stage = 'mending';
    const mended = yield* mender.mend(goals);
    const changes = mended.picture.flatMap((line, row) =>
      line.flatMap((to, col) => {
        const from = tracing.picture[row][col];
        return from === to ? [] : { at: { layer: 'cells', row, col } as const, from, to };
      }),
    );
    result.mended = { ...mended, puzzle: puzzleOf(mended.picture), changes };
  }

  await run(work(), { timeBudget, signal, onProgress }, () => progress);
  if (result) return result;
  throw new PuzzleError('timed-out', 'The picture was not traced in the time allowed.');
}
