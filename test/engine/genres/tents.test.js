import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const unnumbered = (line) => [...line].map(() => null);
const tents = (grid, counts) =>
  puzzleOf('tents', { grid, top: unnumbered(grid[0]), left: unnumbered(grid), ...counts });

test('a tent may stand beside the tree of another', () => {
  assertStatus(tents(['x.x.']), { cells: '.1.1' }, 'solved');
  assertStatus(tents(['x.x.']), { cells: '.1..' }, 'in-progress');
});

test('tents do not touch', () => {
  assertBroken(tents(['x..x', '....']), { cells: '.11.' }, 'The tents at r1c2 and r1c3 touch.');
});

test('a tent needs a tree of its own', () => {
  assertBroken(tents(['x...']), { cells: '...1' }, 'The tent at r1c4 has no tree beside it.');
  assertBroken(tents(['.x.']), { cells: '1.1' }, 'The tents at r1c1 and r1c3 cannot each have a tree of their own.');
});

test('a tree needs a tent of its own', () => {
  assertBroken(tents(['x.']), { cells: '.0' }, 'The tree at r1c1 has no tent.');
  assertBroken(tents(['x.x.']), { cells: '...0' }, 'The trees at r1c1 and r1c3 cannot each have a tent of their own.');
});

test('a number limits its line both ways', () => {
  assertBroken(tents(['x.', '..'], { left: '0 ?' }), { cells: '.1' }, 'Row 1 has too many tents.');
  assertBroken(tents(['x.', '..'], { top: '1 .' }), { cells: '.. 0.' }, 'Column 1 has too few tents.');
});

test('two pairings of the same tents are one solution', () => {
  assert.equal(engineSolutions(tents(['x.x', '...', 'x.x'])).length, 0);
  const ring = tents(['.x.', 'x.x', '.x.'], { left: '2 0 2' });
  assert.equal(engineSolutions(ring).length, 1);
});

test('the numbers must fit the grid', () => {
  assert.throws(() => tents(['x.'], { top: '1' }), { message: 'data.top has 1 clues; the grid needs 2.' });
});

test('grid text and links', () => {
  assertSameWriting('tents', '2 3\n1 - ?\n0 1\n- x -\n- - x', 'tents/3/2/1g.01i30');
  const line = (token) => new Array(40).fill(token).join(' ');
  assertSameWriting('tents', `2 40\n${line('-')}\n- -\n${line('-')}\nx${line('-').slice(1)}`, 'tents/40/2/zzhzzlhzl');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('tents')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(gridsOf([...'....x'], { rows: [1, 4] }), fc.array(fc.constantFrom(null, null, 0, 1), { minLength: 4 }))
      .map(([grid, counts]) => tents(grid, { left: counts.slice(0, grid.length) })),
    40,
  ));
