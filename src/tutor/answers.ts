import type { Position, Region } from '../model/coord.js';
import { defineRule } from '../model/constraint.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { not } from '../model/network.js';
import type { Design } from '../model/puzzle.js';
import { Solving } from '../solver/solve.js';
import type { Task } from '../solver/work.js';

/** A search that one caller gives up is taken on by the next. */
const searches = new WeakMap<Design, { task: Task<Values[]>; answers?: Values[] }>();

/** The marks stand, except that the one at `denied` does not. Only the solver ever sees it. */
const assumed = defineRule<{ values: Values; denied?: Position }>({
  check: () => [],
  post({ values, denied }, network) {
    values.forEach((value, position) => {
      const mark = network.is(position, value);
      if (value !== UNDECIDED) network.atLeastOne([position === denied ? not(mark) : mark]);
    });
  },
});

/** The answer that a puzzle carries, where it is judged by that. */
export function judgingAnswer({ solution, hasUnknownRules, verified }: Design): Values | undefined {
  return hasUnknownRules || verified === 'solution' ? solution : undefined;
}

/** No solution, the only one, or two of several. Where the puzzle is judged by its own answer, that is the only one. */
export function* answersOf(puzzle: Design): Task<Values[]> {
  const own = judgingAnswer(puzzle);
  if (own) return [own];
  const search = searches.get(puzzle) ?? { task: new Solving(puzzle).run(2) };
  searches.set(puzzle, search);
  while (!search.answers) {
    const { done, value } = search.task.next();
    if (done) search.answers = value;
    else yield;
  }
  return search.answers;
}

/** The breadth of the first sketch that lists all of these values. */
export function breadthFor({ sketch }: Design, grids: readonly Values[]): number {
  for (let breadth = 0; ; breadth++) {
    const standIn = sketch?.(breadth).standIn;
    if (standIn === undefined || grids.every((grid) => grid.every((value) => value < standIn))) return breadth;
  }
}

/** A solution that agrees with the marks, or that differs from them at `denied` alone. */
export function* solveFrom(puzzle: Design, values: Values, denied?: Position): Task<Values | undefined> {
  const marks = assumed({ region: [], values, denied, wording: () => ({ name: '', demand: '' }) });
  const withMarks = (design: Design): Design => ({ ...design, constraints: [...design.constraints, marks] });
  const { sketch } = puzzle;
  const first = breadthFor(puzzle, [values]);
  const design = { ...withMarks(puzzle), sketch: sketch && ((breadth: number) => withMarks(sketch(first + breadth))) };
  const [solution] = yield* new Solving(design).run(1);
  return solution;
}

/** The first position at which every solution that agrees with the marks is like this one. */
export function* findForced(
  puzzle: Design,
  values: Values,
  solution: Values,
  among: Region,
): Task<Position | undefined> {
  for (let suspects = among; suspects.length > 0;) {
    const [position] = suspects;
    const marks = values.map((value, at) => (at === position ? solution[at] : value));
    const other = yield* solveFrom(puzzle, marks, position);
    if (!other) return position;
    suspects = suspects.filter((suspect) => other[suspect] === solution[suspect]);
  }
  return undefined;
}
