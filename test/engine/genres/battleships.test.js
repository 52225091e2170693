import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'node:test';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';
import { parse } from '../../../src/formats/parse.ts';
import { toValues } from '../../../src/model/marks.ts';
import { finishedLengths } from '../../../src/genres/battleships/tally.ts';

const battleships = (fleet, grid, counts) =>
  puzzleOf('battleships', { fleet, grid, top: [...grid[0]].fill(null), left: grid.map(() => null), ...counts });
const OPEN = ['....', '....', '....'];

test('the whole fleet solves it, and water needs no mark', () => {
  assertStatus(battleships([1, 1], OPEN), { cells: '11..' }, 'in-progress');
  assertStatus(battleships([1, 1], OPEN), { cells: '11.1' }, 'solved');
});

test('ships never touch', () => {
  assertBroken(battleships([2, 1], OPEN), { cells: '1... .1..' }, 'The pieces at r1c1 and r2c2 touch diagonally.');
});

test('a number counts the pieces in its line', () => {
  const puzzle = battleships([1, 1], OPEN, { left: '1 . .' });
  assertBroken(puzzle, { cells: '11..' }, 'Row 1 has too many pieces of ships.');
  assertBroken(puzzle, { cells: '0000' }, 'Row 1 has too few pieces of ships.');
});

test('the ships are those of the fleet', () => {
  const puzzle = battleships([1, 1], OPEN);
  assertBroken(puzzle, { cells: '111.' }, 'The ship at r1c1 is longer than any in the fleet.');
  assertBroken(puzzle, { cells: '1010 0.0.' }, 'There are too many ships of length 1.');
  assertBroken(puzzle, { cells: '.0.0 0.0. .0.0' }, 'There are too few ships of length 2.');
});

test('a given piece keeps its shape', () => {
  const given = (row) => battleships([1, 1, 1], ['.....', row, '.....']);
  assertBroken(given('.o...'), { cells: '..... ..1..' }, 'r2c2 must be a whole ship.');
  assertBroken(given('.w...'), { cells: '..... ..0..' }, 'r2c2 must be the left end of a ship.');
  assertBroken(given('.m...'), { cells: '.0... ..0..' }, 'r2c2 must be the middle of a ship.');
});

test('a ship is ticked off once it can grow no further', () => {
  const ticked = (cells, grid, counts) => {
    const { board, clues, start } = battleships([2, 1, 1], grid, counts);
    return finishedLengths(board, clues, toValues(board, start, marksOf({ cells })));
  };
  assert.deepEqual(ticked('11..', OPEN), []);
  assert.deepEqual(ticked('110.', OPEN), [2]);
  assert.deepEqual(ticked('11..', OPEN, { left: '2 . .' }), [2]);
  assert.deepEqual(ticked('111.', OPEN), [3]);
  assert.deepEqual(ticked('....', ['o...', '...m', '....']), [1]);
});

test('grid text and links, with a usual fleet and with any other', () => {
  const board = '1 - 2\n? 0\nx o m\nn ? e';
  assertSameWriting('battleships', `2 3 3 2 1\n${board}`, 'battleship/3/2/1g2.00651.4//c');
  assertSameWriting(
    'battleships',
    `2 3 11 0 0 0 0 1\n${board}`,
    `battleship/3/2/1g2.00651.4/12/${'11g/'.repeat(11)}61vg`,
  );
  assert.deepEqual(parse(`2 3 3 2 1 0\n${board}`, { genre: 'battleships' }).clues.fleet, [3, 2, 1]);
});

test('a missing or crooked fleet is refused', () => {
  assert.throws(() => parse('1 1\n-\n-\n-', { genre: 'battleships' }), /must go on with the number of ships/);
  for (const fleet of ['//p', '/1/22u']) {
    assert.throws(() => parse(`https://puzz.link/p?battleship/2/2/jj${fleet}`), {
      code: 'unsupported',
      message: /straight/,
    });
  }
  assert.throws(() => parse('https://puzz.link/p?battleship/2/2/jj/2/11g'), { code: 'truncated' });
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('battleships')));

test('the solver agrees with the reference solver', () => {
  const grids = gridsOf([...'.'.repeat(60), ...'xomnw?'], { rows: [3, 3], cols: [3, 4] });
  const fleets = fc.constantFrom([], [2], [1, 1], [0, 2], [1, 0, 1]);
  return assertSolversAlwaysAgree(
    fc.tuple(fleets, grids).map(([fleet, grid]) => battleships(fleet, grid)),
    30,
  );
});
