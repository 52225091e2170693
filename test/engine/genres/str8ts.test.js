import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const str8ts = (grid) => puzzleOf('str8ts', { grid });
const puzzle = str8ts(['. . 3x', '. . .', 'x . .']);

test('no digit repeats in a line, counting those in black cells', () => {
  assertStatus(puzzle, { cells: '213 321 .32' }, 'solved');
  assertBroken(puzzle, { cells: '3' }, 'Row 1 has more than one 3.');
  assertBroken(puzzle, { cells: '... 2.2' }, 'Row 2 has more than one 2.');
});

test('a compartment holds consecutive digits', () => {
  assertBroken(puzzle, { cells: '1.. 3..' }, 'The digits in the compartment from r1c1 to r2c1 are too far apart.');
});

test('a solution has the digits of the black cells, and a digit must fit the grid', async () => {
  assert.equal((await solve(puzzle)).solutions[0].cells[0][2], 3);
  assert.throws(() => str8ts(['3x .', '. .']), /r1c1 holds 3, but its digits run from 1 to 2/);
});

test('grid text is written as it is read', () => {
  const text = '3 3\n- 1 3x\n- - -\nx - -';
  assert.equal(serialize(parse(text, { genre: 'str8ts' }), { format: 'text' }), text);
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('str8ts')).length, 1));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(gridsOf([...'.........xx1', '2x', '3x'], { rows: [4, 4] }).map(str8ts), 20));
