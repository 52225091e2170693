import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Engine } from '../../src/solver/engine.ts';
import { Search } from '../../src/solver/search.ts';
import { encode } from '../../src/solver/solve.ts';
import { finish } from '../../src/solver/work.ts';
import { referenceSolutions } from './reference-solver.js';

/** Asserts a property on the same cases every time. RUNS multiplies their number, and SEED picks others. */
export function forAll(arbitrary, assertion, runs = 60) {
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) };
  return fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await assertion(value))),
    settings,
  );
}

/** Grids of the given tokens; repeat a token to make it likelier. */
export function gridsOf(tokens, { rows: [minRows, maxRows], cols: [minCols, maxCols] = [minRows, maxRows] }) {
  const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
  return fc
    .tuple(fc.integer({ min: minRows, max: maxRows }), fc.integer({ min: minCols, max: maxCols }))
    .chain(([rows, cols]) => exactly(rows, exactly(cols, fc.constantFrom(...tokens))));
}

export function engineSolutions(design) {
  const search = new Search(new Engine(finish(encode(design))));
  const solutions = [];
  for (let found = finish(search.next()); found; found = finish(search.next())) solutions.push(found);
  return solutions;
}

/** Plays random games. Every reason must predate its conclusion, and force it in every solution. */
function assertReasonsHold(design, solutions, games) {
  let seed = solutions.length + 1;
  const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
  const engine = new Engine(finish(encode(design)));
  const { trail, variables } = engine;
  const isMark = (literal) => literal > 1 && literal >> 1 < variables.boardCount;
  const holdsIn = (values) => (literal) =>
    (values[variables.positionOf(literal)] === variables.valueOf(literal)) === variables.commits(literal);

  /** Follows helper variables back to marks. */
  function marksBehind(literals, time, seen = new Set()) {
    return literals.flatMap((literal) => {
      assert.ok(engine.isTrue(literal) && engine.timeOf(literal) < time, 'a reason was not known in time');
      if (seen.has(literal)) return [];
      seen.add(literal);
      return isMark(literal) ? [literal] : reasonFor(literal, seen);
    });
  }
  function reasonFor(literal, seen) {
    const reason = [];
    engine.explain(literal, reason);
    return marksBehind(reason, engine.timeOf(literal), seen);
  }
  function assertImpossible(literals, literal) {
    const witness = solutions.find((values) => literals.every(holdsIn(values)));
    const { constraint, argument } = engine.originOf(literal);
    assert.ok(
      !witness,
      `a reason of the constraint on ${constraint?.region} (${argument}) fails in the solution ${witness?.join('')}`,
    );
  }

  for (let game = 0; game < games; game++) {
    engine.backtrack(random(trail.level || 1));
    for (let checked = game === 0 ? 1 : trail.length; ; checked = trail.length) {
      const outcome = engine.propagate();
      for (const literal of trail.literals.subarray(checked, trail.length).filter(isMark)) {
        assertImpossible([...reasonFor(literal), literal ^ 1], literal);
      }
      if (outcome === 'conflict') assertImpossible(marksBehind(engine.conflict, trail.length));
      const open = [...trail.levels.keys()].filter((variable) => isMark(2 * variable) && !trail.truth[2 * variable]);
      if (outcome === 'conflict' || open.length === 0) break;
      engine.decide(2 * open[random(open.length)] + random(2));
    }
    if (trail.level === 0) return;
  }
}

/**
 * The solver and the reference solver find the same solutions, and the solver's reasons hold. Returns the solutions.
 * A design with one constraint tests that rule's reasons most sharply.
 */
export function assertSolversAgree(design, games = 8) {
  const expected = referenceSolutions(design);
  const inOrder = (solutions) => solutions.map((values) => values.join()).sort();
  assert.deepEqual(inOrder(engineSolutions(design)), inOrder(expected));
  assertReasonsHold(design, expected, games);
  return expected;
}

/** Like `assertSolversAgree` for random designs, which must include impossible and ambiguous ones. */
export async function assertSolversAlwaysAgree(designs, runs) {
  const counts = new Set();
  const brief = (design) => ({
    ...design,
    [fc.toStringMethod]: () => JSON.stringify(design.clues ?? design.constraints),
  });
  await forAll(designs.map(brief), (design) => counts.add(Math.min(2, assertSolversAgree(design).length)), runs);
  assert.ok(counts.has(0) && counts.has(2), `the cases only had these numbers of solutions: ${[...counts]}`);
}
