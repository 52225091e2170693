import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toMarks } from '../../../src/model/marks.ts';
import { check } from '../../../src/model/referee.ts';
import { solve } from '../../../src/solver/solve.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { puzzleOf } from '../../support/boards.js';
import { forAll, gridsOf } from '../../support/properties.js';
import { referenceSolutions } from '../../support/reference-solver.js';
import { assertHolds, assertReadable, commit, demoPuzzles, markAt, randomFrom, startOf } from './support.js';

/** Some of the solution's marks, each with a chance of `share` in 100. */
function partOf(puzzle, solution, share, random) {
  const marks = startOf(puzzle);
  for (const at of puzzle.board.floor().map((position) => puzzle.board.coord(position))) {
    if (random(100) < share) marks[at.layer][at.row][at.col] = markAt(solution, at);
  }
  return marks;
}

for (const [file, puzzle] of demoPuzzles()) {
  test(`${file} is taught to the end, and hinted from random partial games`, async () => {
    const [solution] = (await solve(puzzle)).solutions;
    const { status, steps } = await grade(puzzle);
    assert.equal(status, 'solved');
    const marks = startOf(puzzle);
    for (const step of steps) {
      if (!puzzle.hasUnknownRules) assert.equal(step.kind, 'deduction');
      assertHolds(step, solution);
      assertReadable(step);
      commit(marks, step);
    }
    assert.equal(check(puzzle, marks).status, 'solved');

    const random = randomFrom(Number(process.env.SEED ?? 1));
    for (const share of [8, 25]) {
      const game = partOf(puzzle, solution, share, random);
      const step = await hint(puzzle, game, { candidates: [] });
      assert.equal(step === null, check(puzzle, game).status === 'solved');
      if (!step) continue;
      assert.notEqual(step.kind, 'mistake');
      assertHolds(step, solution);
      assertReadable(step);
    }

    const game = partOf(puzzle, solution, 93, random);
    for (let step; (step = await hint(puzzle, game));) {
      const before = JSON.stringify(game);
      assertHolds(step, solution);
      commit(game, step);
      assert.notEqual(JSON.stringify(game), before, step.text);
    }
    assert.equal(check(puzzle, game).status, 'solved');
  });
}

const SMALL_PUZZLES = {
  akari: gridsOf(['', '', '', '', '', 'x', '1', '2'], { rows: [3, 4] }),
  slitherlink: gridsOf(['', '', '1', '2', '3'], { rows: [2, 3] }),
  takuzu: gridsOf(['', '', '', '', '0', '1'], { rows: [4, 4] }),
  sudoku: gridsOf([...Array(14).fill(''), '1', '2', '3', '4'], { rows: [4, 4] }),
  nurikabe: gridsOf([...Array(12).fill(''), '3', '4'], { rows: [3, 3] }),
};

for (const [genre, grids] of Object.entries(SMALL_PUZZLES)) {
  test(`${genre}: hints claim exactly what holds in every solution`, async () => {
    let ambiguous = 0;
    await forAll(
      fc.tuple(grids, fc.integer({ min: 1, max: 1000 })),
      async ([grid, seed]) => {
        const puzzle = puzzleOf(genre, { grid: grid.map((row) => row.map((token) => token || '-').join(' ')) });
        const all = referenceSolutions(puzzle).map((values) => toMarks(puzzle.board, values));
        if (all.length === 0) return assert.match((await hint(puzzle, {})).text, /has no solution/);
        const marks = partOf(puzzle, all[seed % all.length], 15, randomFrom(seed));
        const floor = puzzle.board.floor().map((position) => puzzle.board.coord(position));
        const agrees = (solution) => floor.every((at) => [null, markAt(solution, at)].includes(markAt(marks, at)));
        const solutions = all.filter(agrees);
        let step;
        while ((step = await hint(puzzle, marks))?.moves.length > 0) {
          for (const solution of solutions) assertHolds(step, solution);
          commit(marks, step);
        }
        if (!step) return assert.equal(check(puzzle, marks).status, 'solved');
        ambiguous++;
        assert.equal(step.technique, 'several-solutions');
        for (const at of floor.filter((open) => markAt(marks, open) === null)) {
          assert.ok(new Set(solutions.map((solution) => markAt(solution, at))).size > 1, 'a forced mark was missed');
        }
      },
      20,
    );
    assert.ok(ambiguous > 0);
  });
}
