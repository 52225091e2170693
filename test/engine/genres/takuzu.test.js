import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const blank = (rows, cols, distinctLines) =>
  puzzleOf('takuzu', { grid: Array(rows).fill('.'.repeat(cols)), distinctLines });

test('a blank is not a 0', () => {
  assertStatus(blank(2, 2), { cells: '1. .1' }, 'in-progress');
  assertStatus(blank(2, 2), { cells: '10 01' }, 'solved');
});

test('three equal digits may not stand together', () => {
  assertBroken(blank(2, 6), { cells: '111...' }, 'Row 1 has three 1s together.');
  assertBroken(blank(6, 2), { cells: '.0 .0 .0' }, 'Column 2 has three 0s together.');
});

test('lines are balanced', () => {
  assertBroken(blank(4, 4), { cells: '00.0' }, 'Row 1 has too many 0s.');
});

test('lines may repeat only where the puzzle says so', () => {
  assertBroken(blank(4, 4), { cells: '0101 .... 0101' }, 'Row 1 and row 3 are the same.');
  assertStatus(blank(4, 4, false), { cells: '0101 .... 0101' }, 'in-progress');
});

test('a given cannot be changed', () => {
  assertBroken(puzzleOf('takuzu', { grid: ['1.', '..'] }), { cells: '0.' }, 'r1c1 is given as 1.');
});

test('an odd side is refused', () => {
  assert.throws(() => blank(3, 4), /even number of rows and of columns, not 3×4/);
});

test('the solver agrees with the reference solver', () => {
  const grids = fc.constantFrom(4, 6).chain((cols) => gridsOf([...'......01'], { rows: [4, 4], cols: [cols, cols] }));
  const puzzles = fc.record({ grid: grids, distinctLines: fc.boolean() }).map((data) => puzzleOf('takuzu', data));
  return assertSolversAlwaysAgree(puzzles, 40);
});
