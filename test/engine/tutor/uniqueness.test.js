import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { solve } from '../../../src/solver/solve.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertHolds } from './support.js';

const numberlink = (text) => puzzleOf('numberlink', { grid: text.split('/').map((row) => [...row].join(' ')) });

test('a Numberlink with one solution is explained by that', async () => {
  const { steps } = await grade(numberlink('...../.12../..1../...../323..'));
  const byUniqueness = steps.filter(({ technique }) => technique === 'uniqueness');
  assert.deepEqual([...new Set(byUniqueness.map(({ name }) => name))], ['Every cell is used', 'No detours']);
  assert.ok(steps.every(({ technique }) => !technique.endsWith('chain')));
});

test('one with several is not', async () => {
  const puzzle = numberlink('1../.../..1');
  assert.equal((await hint(puzzle, {})).technique, 'several-solutions');
});

test('no cell is said to be used where the only solution leaves one empty', async () => {
  const puzzle = numberlink('.3./.21/..1/32.');
  const { solutions } = await solve(puzzle);
  const { status, steps } = await grade(puzzle);
  assert.deepEqual([solutions.length, status], [1, 'solved']);
  for (const step of steps) assertHolds(step, solutions[0]);
  assert.ok(steps.some(({ technique }) => technique === 'uniqueness'));
  assert.ok(steps.every(({ name }) => name !== 'Every cell is used'));
});
