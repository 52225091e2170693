import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../../src/engine.ts';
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

test('long corridors are judged and solved like short ones', async () => {
  const open = '.'.repeat(70);
  const wide = akari(open, open.replace('.', 'x'));
  const empty = '0'.repeat(70);
  assertBroken(wide, { cells: `${empty.replace('0', '1')} ${empty}` }, 'No bulb lights r2c2.');
  assertStatus(wide, { cells: `${open.replace('.', '1')} ${open.replace('..', '.1')}` }, 'solved');
  // A bulb in each row, in different columns.
  const { solutions } = await solve(wide, { limit: 5000 });
  assert.equal(solutions.length, 70 * 69 - 69);
});

test('an open board at the limit takes room in proportion to its cells', () => {
  const { constraints } = akari(...Array(200).fill('.'.repeat(200)));
  assert.ok(constraints.reduce((sum, { region }) => sum + region.length, 0) <= 3 * 200 * 200);
});
