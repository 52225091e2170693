import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const ROOMS = ['aab', 'cdb', 'cdd'];
const kenken = ([a, b, c, d]) =>
  puzzleOf('kenken', {
    grid: [
      [a, '', b],
      [c, d, ''],
      ['', '', ''],
    ],
    rooms: ROOMS,
  });
const puzzle = kenken(['3+', '3/', '1-', '6*']);

test('each operation is checked', () => {
  assertStatus(puzzle, { cells: '123 231 312' }, 'solved');
  assertBroken(puzzle, { cells: '13.' }, 'The 3+ cage at r1c1 needs a sum of 3.');
  assertBroken(puzzle, { cells: '..2 ..1' }, 'The 3÷ cage at r1c3 needs a quotient of 3.');
  assertBroken(puzzle, { cells: '... 1.. 3..' }, 'The 1− cage at r2c1 needs a difference of 1.');
  assertBroken(puzzle, { cells: '... .2. .12' }, 'The 6× cage at r2c2 needs a product of 6.');
});

test('digits may repeat in a cage, but not in a line', () => {
  assertStatus(kenken(['', '', '', '4*']), { cells: '... .2. .12' }, 'in-progress');
  assertBroken(puzzle, { cells: '1.1' }, 'Row 1 has more than one 1.');
});

test('a hidden operation may be any, but only a sum or a product for more than two cells', () => {
  for (const result of [4, 2, 3]) assertStatus(kenken([result]), { cells: '13.' }, 'in-progress');
  assertBroken(kenken([5]), { cells: '13.' }, 'The 5 cage at r1c1 needs a result of 5.');
  assertBroken(kenken(['', '', '', 1]), { cells: '... .1. .31' }, 'The 1 cage at r2c2 needs a result of 1.');
});

test('the usual signs are read, and grid text is written back', () => {
  assert.deepEqual(kenken(['3+', '3÷', '1−', '6x']).clues, puzzle.clues);
  const text = '3 3\n3+ - 3/\n1- 6* -\n- - -\n1 1 2\n3 4 2\n3 4 4';
  assert.deepEqual(parse(text, { genre: 'kenken' }).clues, puzzle.clues);
  assert.equal(serialize(puzzle, { format: 'text' }).trim(), text);
});

test('clues that do not fit together are refused', () => {
  const refused = (grid, rooms, message) =>
    assert.throws(() => puzzleOf('kenken', { grid, rooms }), { name: 'PuzzleError', message });
  refused(['12', '..'], ['aa', 'bb'], 'The clue at r1c2 is the second in its room.');
  refused(['1.', '..'], ['.a', 'bb'], 'The clue at r1c1 is in no room.');
  refused(['..', '..'], ['aa'], /differ in size/);
  refused(['..'], ['aa'], /is a square/);
});

test('only its answer solves the demo puzzle', () => assertOnlyAnswerPasses(demoPuzzle('kenken')));

test('the solver agrees with the reference solver', () => {
  const clues = gridsOf(['', '', '', '3+', '4+', '5+', '1-', '2/', '6*', '3', '6'], { rows: [1, 1], cols: [4, 4] });
  return assertSolversAlwaysAgree(clues.map(([row]) => kenken(row)));
});
