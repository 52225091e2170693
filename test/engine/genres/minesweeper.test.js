import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const minesweeper = (mines, ...grid) => puzzleOf('minesweeper', { mines, grid });

test('a number counts the mines around it', () => {
  const puzzle = minesweeper(undefined, '1.', '..');
  assertStatus(puzzle, { cells: '.. .1' }, 'solved');
  assertBroken(puzzle, { cells: '.1 .1' }, 'The 1 at r1c1 has too many mines around it.');
  assertBroken(puzzle, { cells: '.0 00' }, 'The 1 at r1c1 has too few mines around it.');
});

test('the total counts them all', () => {
  const puzzle = minesweeper(2, '1...');
  assertStatus(puzzle, { cells: '.1..' }, 'in-progress');
  assertBroken(puzzle, { cells: '.111' }, 'The board has too many mines.');
  assertBroken(puzzle, { cells: '.100' }, 'The board has too few mines.');
  assert.match(puzzle.rules, /2 mines in all/);
});

test('grid text holds a total, and a link does not', () => {
  assertSameWriting('minesweeper', '2 3\n3 - ?\n- - -', 'mines/3/2/3g.i');
  const puzzle = parse('1 3 0\n0 - -', { genre: 'minesweeper' });
  assert.equal(serialize(puzzle, { format: 'text' }).trim(), '1 3 0\n0 - -');
  assert.throws(() => serialize(puzzle, { format: 'puzzlink' }), { code: 'cannot-write' });
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('minesweeper')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(9), ...'1123?'], { rows: [3, 3], cols: [3, 4] }).map((grid) =>
      minesweeper(grid[0].length > 3 ? 3 : undefined, ...grid),
    ),
    25,
  ));
