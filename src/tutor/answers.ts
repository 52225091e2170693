import type { Values } from '../model/marks.js';
import type { Literal } from '../model/network.js';
import type { Design } from '../model/puzzle.js';
import type { Encoding } from '../solver/encoding.js';
import { Engine } from '../solver/engine.js';
import { Search } from '../solver/search.js';
import { encode } from '../solver/solve.js';
import type { Task } from '../solver/work.js';

/** A search that one caller gives up is taken on by the next. */
const searches = new WeakMap<Design, { task: Task<Values[]>; answers?: Values[] }>();

/** Up to `limit` solutions in which some statements hold. */
export function* solveWith(puzzle: Design, limit: number, facts: (encoding: Encoding) => Literal[]): Task<Values[]> {
  const encoding = yield* encode(puzzle);
  for (const fact of facts(encoding)) encoding.atLeastOne([fact]);
  const search = new Search(new Engine(encoding));
  const found: Values[] = [];
  for (let solution; found.length < limit && (solution = yield* search.next());) found.push(solution);
  return found;
}

/** No solution, the only one, or two of several. Where the puzzle is judged by its own answer, that is the only one. */
export function* answersOf(puzzle: Design): Task<Values[]> {
  if (puzzle.solution && (puzzle.hasUnknownRules || puzzle.verified === 'solution')) return [puzzle.solution];
  const search = searches.get(puzzle) ?? { task: solveWith(puzzle, 2, () => []) };
  searches.set(puzzle, search);
  while (!search.answers) {
    const { done, value } = search.task.next();
    if (done) search.answers = value ?? [];
    else yield;
  }
  return search.answers;
}

/** Whether every solution that agrees with the values also agrees with `solution` at a position, for the first such. */
export function* findForced(
  puzzle: Design,
  values: Values,
  solution: Values,
  among: readonly number[],
): Task<number | undefined> {
  let suspects = among;
  while (suspects.length > 0) {
    const [position] = suspects;
    const [other] = yield* solveWith(puzzle, 1, (encoding) => [
      ...marksOf(encoding, values),
      encoding.is(position, solution[position]) ^ 1,
    ]);
    if (!other) return position;
    suspects = suspects.filter((suspect) => other[suspect] === solution[suspect]);
  }
  return undefined;
}

export function marksOf(encoding: Encoding, values: Values): Literal[] {
  return [...values].flatMap((value, position) => (value < 0 ? [] : encoding.is(position, value)));
}
