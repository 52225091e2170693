import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';
import { solve } from '../../../src/solver/solve.ts';

const simpleloop = (...grid) => puzzleOf('simpleloop', { grid });

test('a loop through all white cells solves it', () => {
  const puzzle = simpleloop('...', '.x.', '...');
  assertStatus(puzzle, { edgesV: '.11.' }, 'in-progress');
  assertStatus(puzzle, { edgesH: '... 1.1 1.1', edgesV: '.11. .... .11.' }, 'solved');
});

test('the loop passes through every white cell', () => {
  assertBroken(
    simpleloop('...', '...'),
    { edgesH: '... 0..' },
    'The loop must pass through r1c1.',
    'The loop must pass through r2c1.',
  );
});

test('there is one loop, which never branches', () => {
  assertBroken(simpleloop('...', '...'), { edgesH: '... .1.', edgesV: '.11.' }, 'The loop branches at r1c2.');
  const message = 'The loop through r1c1 is closed, but leaves other lines out.';
  assertBroken(simpleloop('....', '....'), { edgesH: '.... 1111', edgesV: '.1.1. .1.1.' }, message);
});

test('an odd number of cells is seen to be impossible without a search', async () => {
  const { solutions, complete } = await solve(simpleloop(...Array(21).fill('.'.repeat(21))));
  assert.deepEqual([solutions, complete], [[], true]);
});

test('grid text and links', () => {
  assertSameWriting('simpleloop', '2 4\nx - - -\n- - - x', 'simpleloop/4/2/g4');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('simpleloop')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'....................x'], { rows: [3, 4] }).map((grid) => simpleloop(...grid)),
    30,
  ));
