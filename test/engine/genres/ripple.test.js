import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const ripple = (rooms, grid = rooms.map((row) => [...row].fill('.'))) => puzzleOf('ripple', { grid, rooms });
const puzzle = ripple(['aaabbb']);

test('a room holds the digits up to its size, once each', () => {
  assertBroken(puzzle, { cells: '1.1' }, 'The room at r1c1 has more than one 1.');
  assert.throws(() => ripple(['aab'], ['..2']), /r1c3 holds 2, but its digits run from 1 to 1/);
});

test('equal digits in a line have that many cells between them', () => {
  assertStatus(puzzle, { cells: '312132' }, 'solved');
  assertBroken(puzzle, { cells: '3..3' }, 'The 3s at r1c1 and r1c4 need at least 3 cells between them.');
  assertBroken(ripple(['aa', 'bb']), { cells: '1. 1.' }, 'The 1s at r1c1 and r2c1 need at least 1 cell between them.');
});

test('text and links hold the same clues', () => {
  assertSameWriting('ripple', '2 3\n- 3 -\n? - 2\n1 1 2\n1 1 2', 'ripple/3/2/a0g3g.g2');
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('ripple')).length, 1));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'aabbc.'], { rows: [1, 2], cols: [3, 4] }).map((rooms) => ripple(rooms)),
    40,
  ));
