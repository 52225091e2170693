import type { Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import type { Design } from '../model/puzzle.js';
import { givenAt } from '../rules/values/given.js';
import type { Task } from '../solver/work.js';
import type { Random } from './random.js';
import { randomSolution } from './searches.js';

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
