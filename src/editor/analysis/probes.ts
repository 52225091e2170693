import { UNDECIDED, type Values } from '../../model/marks.js';
import { not } from '../../model/network.js';
import type { Design } from '../../model/puzzle.js';
import { PuzzleError } from '../../model/errors.js';
import { Engine } from '../../solver/engine.js';
import { Search, TOO_HARD } from '../../solver/search.js';
import { Solving, encode } from '../../solver/solve.js';
import type { Task } from '../../solver/work.js';
import { attempt, type Draft } from '../draft.js';

/** In conflicts. One hard question among hundreds must not hold up the rest. */
const EFFORT = 3000;

export function designOf({ genre, clues }: Draft): Design | undefined {
  const design = attempt(() => genre.design(clues));
  return design instanceof PuzzleError ? undefined : design;
}

/** Up to `limit` solutions, or undefined if they are too hard to find. */
export function* someSolutions(design: Design | undefined, limit: number): Task<Values[] | undefined> {
  if (!design) return undefined;
  const solving = new Solving(design);
  const task = solving.run(limit);
  while (solving.counts.conflicts < EFFORT) {
    const step = task.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

export type Sketch = Design & { standIn?: number };

/** Two solutions with only the values that a sketch lists. A board with few clues has them, and they are quick to find. */
export function* plainPair(sketch: Sketch): Task<Values[] | undefined> {
  const { board, standIn } = sketch;
  if (standIn === undefined) return undefined;
  const encoding = yield* encode({ ...sketch, sketch: undefined });
  for (const position of board.floor()) encoding.atLeastOne([not(encoding.is(position, standIn))]);
  const search = new Search(new Engine(encoding), EFFORT);
  const pair: Values[] = [];
  while (pair.length < 2) {
    const solution = yield* search.next();
    if (!solution || solution === TOO_HARD) return undefined;
    pair.push(solution);
  }
  return pair;
}

/**
 * Drops from items that cannot all hold as many as it can, in ever smaller batches. What is left still clashes, and
 * does not without any one of them, unless that was too hard to tell.
 */
export function* smallClash<Item>(
  items: readonly Item[],
  designWith: (kept: Item[]) => Design | undefined,
): Task<Item[]> {
  let kept = [...items];
  for (let batch = kept.length; batch > 0; batch = batch > 1 ? Math.ceil(batch / 2) : 0) {
    for (let start = 0; start < kept.length;) {
      const fewer = kept.toSpliced(start, batch);
      if ((yield* someSolutions(designWith(fewer), 1))?.length === 0) kept = fewer;
      else start += batch;
    }
  }
  return kept;
}

/** The marks that follow without any search. */
export function* evidentMarks(design: Design): Task<Values> {
  const engine = new Engine(yield* encode(design));
  while (engine.propagate(8) === 'paused') yield;
  return engine.values();
}

/** The marks that all solutions share, or undefined if that is too hard to tell. */
export function* sharedMarks(design: Design, [first, second]: readonly Values[]): Task<Values | undefined> {
  let agreed = design.board.floor().filter((position) => first[position] === second[position]);
  while (agreed.length > 0) {
    const encoding = yield* encode(design);
    const departures = agreed.map((position) => not(encoding.is(position, first[position])));
    encoding.atLeastOne(departures);
    const search = new Search(new Engine(encoding), EFFORT);
    // The more a solution differs, the fewer are needed.
    for (const departure of departures) search.prefer(departure, 0.01);
    const other = yield* search.next();
    if (other === TOO_HARD) return undefined;
    if (!other) break;
    agreed = agreed.filter((position) => first[position] === other[position]);
  }
  const shared = new Set(agreed);
  return first.map((value, position) => (shared.has(position) || !design.board.isFloor(position) ? value : UNDECIDED));
}
