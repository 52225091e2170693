import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse, serialize } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';
import { assertRefused } from '../../support/samples.js';

const futoshiki = (signs, grid = ['...', '...', '...']) => puzzleOf('futoshiki', { grid, signs });
const puzzle = futoshiki(['r1c1 < r1c2', 'r2c3 > r3c3']);
const asText = (source) => serialize(parse(source, { genre: 'futoshiki' }), { format: 'text' });
const TEXT = '3 3\n- < - - 2\n^ - - - -\n- - - > -\n- - - - v\n- - - - -';

test('no digit repeats in a row or column', () => {
  assertStatus(puzzle, { cells: '132 213 321' }, 'solved');
  assertBroken(puzzle, { cells: '1.1' }, 'Row 1 has more than one 1.');
  assertBroken(puzzle, { cells: '2.. 2..' }, 'Column 1 has more than one 2.');
});

test('a sign points at the smaller digit', () => {
  assertBroken(puzzle, { cells: '21.' }, 'r1c2 must be greater than r1c1.');
  assertBroken(puzzle, { cells: '... ..1 ..2' }, 'r2c3 must be greater than r3c3.');
});

test('a sign stands alone between two neighbours on the board', () => {
  assert.throws(() => futoshiki(['r1c1 > r2c2']), /two cells that share a side/);
  assert.throws(() => futoshiki(['r1c3 > r1c4']), /r1c4, which is outside the grid/);
  assert.throws(() => futoshiki(['r1c1 > r1c2', 'r1c1 < r1c2']), /two signs between/);
});

test('the order and the spelling of signs make no other puzzle', () => {
  assert.equal(serialize(futoshiki(['r3c3<r2c3', 'r1c2 > r1c1'])), serialize(puzzle));
});

test('grid text has the signs between the cells', () => {
  const expected = futoshiki(['r1c1 < r1c2', 'r1c1 < r2c1', 'r2c2 > r2c3', 'r2c3 > r3c3'], ['..2', '...', '...']);
  assert.equal(serialize(expected, { format: 'text' }), TEXT);
  assert.equal(asText(TEXT), TEXT);
  assertRefused(TEXT.replace('^', '<'), 'invalid', /Entry 1 of line 2 after the size is "<"/, 'futoshiki');
  assertRefused(TEXT.replace('^', '1'), 'invalid', /Digits stand in cells/, 'futoshiki');
});

test('a game ID of Unequal is read', () => {
  assert.equal(asText('3:0,0L,2,0U,0R,0D,0,0,0,'), TEXT);
  assertRefused('3:0,0L,2,', 'truncated', /has 3 cells; its size needs 9/, 'futoshiki');
  assertRefused('2:0U,0,0,0,', 'invalid', /Cell 1 of this Unequal ID/, 'futoshiki');
  assertRefused('2a:0R,0L,0,0,', 'unsupported', /Adjacent/, 'futoshiki');
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('futoshiki')).length, 1));

test('the solver agrees with the reference solver', () => {
  const signs = fc.subarray(['r1c1 > r1c2', 'r1c2 > r2c2', 'r2c2 > r2c3', 'r3c1 > r2c1', 'r3c3 > r3c2']);
  const clues = fc.tuple(signs, gridsOf([...'........12'], { rows: [3, 3] }));
  return assertSolversAlwaysAgree(
    clues.map((both) => futoshiki(...both)),
    30,
  );
});
