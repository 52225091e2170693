import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const suguru = (rooms, grid = rooms.map((row) => [...row].fill('.'))) => puzzleOf('suguru', { grid, rooms });
const puzzle = suguru(['aab', 'aab']);

test('a room holds the digits up to its size, once each', () => {
  assertStatus(puzzle, { cells: '131 242' }, 'solved');
  assertBroken(puzzle, { cells: '3.. .3.' }, 'The room at r1c1 has more than one 3.');
  assertBroken(puzzle, { cells: '..3' }, 'r1c3 cannot hold 3.');
});

test('equal digits may not touch, not even diagonally', () => {
  assertBroken(puzzle, { cells: '.11' }, 'The 1s at r1c2 and r1c3 touch.');
  assertBroken(puzzle, { cells: '..2 .2.' }, 'The 2s at r1c3 and r2c2 touch.');
});

test('a cell in no room takes no digit', () => {
  assertStatus(suguru(['a.b']), { cells: '1.1' }, 'solved');
});

test('a given must fit its room', () => {
  assert.throws(() => suguru(['aab'], ['..2']), {
    name: 'PuzzleError',
    message: /r1c3 holds 2, but its digits run from 1 to 1/,
  });
});

test('text and links hold the same clues', () => {
  assertSameWriting('suguru', '2 3\n- 3 -\n? - 2\n1 1 2\n1 1 2', 'suguru/3/2/a0g3g.g2');
  assert.throws(() => parse('https://puzz.link/p?suguru/3/2/a0g3g.g2g0'), { code: 'unsupported' });
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('suguru')).length, 1));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'aabb.'], { rows: [1, 2], cols: [2, 3] }).map((rooms) => suguru(rooms)),
    40,
  ));
