import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const akari = (...grid) => puzzleOf('akari', { grid });
const puzzle = akari('...', '.2.', '..x');

test('blank cells count as empty', () => {
  assertStatus(akari('.2.'), { cells: '1.1' }, 'solved');
});

test('a dark cell that can still be lit is no contradiction', () => {
  assertStatus(puzzle, { cells: '.1. ... ...' }, 'in-progress');
});

test('bulbs may not shine on each other', () => {
  assertBroken(puzzle, { cells: '1.1 ... ...' }, 'Two bulbs shine on each other in row 1.');
});

test('light passes a hole but not a wall', () => {
  assertStatus(akari('._.'), { cells: '1..' }, 'solved');
  assertStatus(akari('.x.'), { cells: '1..' }, 'in-progress');
});

test('a number limits its bulbs both ways', () => {
  assertBroken(puzzle, { cells: '.1. 1.1 ...' }, 'The 2 at r2c2 has too many bulbs beside it.');
  assertBroken(puzzle, { cells: '.0. 0.0 ...' }, 'The 2 at r2c2 has too few bulbs beside it.');
});

test('every cell must be lit', () => {
  assertBroken(akari('.x.'), { cells: '1.0' }, 'No bulb lights r1c3.');
});

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(gridsOf([...'.........xx_0123'], { rows: [1, 4] }).map((grid) => akari(...grid))));
