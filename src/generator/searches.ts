import { range } from '../model/board.js';
import type { Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import { not } from '../model/network.js';
import type { Design } from '../model/puzzle.js';
import { givenAt } from '../rules/values/given.js';
import { Engine } from '../solver/engine.js';
import { Search, TOO_HARD } from '../solver/search.js';
import { encode } from '../solver/solve.js';
import type { Task } from '../solver/work.js';
import type { Random } from './random.js';

/** Counted in conflicts rather than time, so that a seed gives the same puzzle on every machine. */
const FILL_EFFORT = 3000;

/** A random solution that leans to `wish` at each position, where that gives a value, and otherwise to any. */
export function* randomSolution(
  design: Design,
  random: Random,
  wish?: (position: Position) => number | undefined,
): Task<Values | undefined> {
  const { board } = design;
  const engine = new Engine(yield* encode(design));
  const search = new Search(engine, FILL_EFFORT);
  for (const position of board.floor()) {
    const [lowest, highest] = [board.lowest[position], board.highest[position]];
    if (highest - lowest > 1) {
      for (const value of range(highest - lowest + 1, lowest))
        search.prefer(engine.is(position, value), random.fraction());
    }
    const wished = wish?.(position);
    if (wished !== undefined) search.prefer(engine.is(position, wished), 1 + random.fraction());
    else if (highest - lowest === 1) search.prefer(engine.is(position, lowest + random.below(2)), random.fraction());
  }
  const solution = yield* search.next();
  return solution === TOO_HARD ? undefined : solution;
}

/** A solution other than `answer`, and as a rule close to it. */
export function* findRival(design: Design, answer: Values, effort: number): Task<Values | undefined | typeof TOO_HARD> {
  const encoding = yield* encode(design);
  const marks = design.board.floor().map((position) => encoding.is(position, answer[position]));
  encoding.atLeastOne(marks.map(not));
  const search = new Search(new Engine(encoding), effort);
  for (const mark of marks) search.prefer(mark, 0.01);
  return yield* search.next();
}

/** A solution as close to `answer` as may be, but with `value` at one position. */
export function refillWith(
  design: Design,
  random: Random,
  answer: Values,
  position: Position,
  value: number,
): Task<Values | undefined> {
  const constraints = [...design.constraints, givenAt(design.board, position, value)];
  return randomSolution({ ...design, constraints }, random, (other) => answer[other]);
}
