import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../../src/solver/solve.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { ROUTE_TECHNIQUES } from '../../../src/tutor/techniques/routes/index.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertHolds, assertReadable } from './support.js';

const GRID = ['. 19 . . .', '. . 18 . 15', '. 25 . . 7', '1 . 4 8 .', '. . . . .'];

test('a Hidato is explained by the ways between its numbers', async () => {
  const { steps } = await grade(puzzleOf('hidato', { grid: GRID }));
  steps.forEach(assertReadable);
  const techniques = new Set(steps.map(({ technique }) => technique));
  assert.deepEqual([...techniques].sort(), [...Object.keys(ROUTE_TECHNIQUES), 'naked-single'].sort());
  assert.equal(
    steps.find(({ technique }) => technique === 'crossing-routes').text,
    'The way from the 4 to the 7 must leave room for the way from the 10 to the 15. ' +
      'There is only one such way. So r3c4 must be 5, and r4c5 must be 6.',
  );
});

test('what the ways say holds in every solution, also where the path has an open end', async () => {
  const met = new Set();
  for (const left of ['1', '25', '19', '4', '8', '15', '7']) {
    const grid = GRID.map((row) => row.replace(new RegExp(`\\b${left}\\b`), '.'));
    const puzzle = puzzleOf('hidato', { grid });
    const { solutions, complete } = await solve(puzzle, { limit: Infinity });
    assert.ok(complete);
    for (const step of (await grade(puzzle)).steps) {
      for (const solution of solutions) assertHolds(step, solution);
      if (solutions.length > 1) met.add(step.technique);
    }
  }
  assert.ok(
    ['route-claim', 'next-number'].every((technique) => met.has(technique)),
    [...met].join(),
  );
});
