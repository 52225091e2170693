import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../../src/formats/parse.ts';
import { Solving } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const heyawake = (grid, rooms) => puzzleOf('heyawake', { grid: grid.split(' '), rooms: rooms.split(' ') });
const puzzle = heyawake('1... .... ....', 'aabc aabc aabc');

test('blank cells count as unshaded only once the board is solved', () => {
  assertStatus(puzzle, { cells: '.... .... ....' }, 'in-progress');
  assertStatus(puzzle, { cells: '...1 .1.. ...1' }, 'solved');
});

test('a room has its number of shaded cells', () => {
  assertBroken(puzzle, { cells: '1... .... 1...' }, 'The room at r1c1 has too many shaded cells.');
  assertBroken(puzzle, { cells: '00.. 00.. 00..' }, 'The room at r1c1 has too few shaded cells.');
});

test('no unshaded run crosses two borders', () => {
  const message = 'The stretch from r1c2 to r1c4 crosses two borders, so it needs a shaded cell.';
  assertBroken(puzzle, { cells: '.000 .... ....' }, message);
});

test('shaded cells neither share a side nor cut the rest in two', () => {
  assertBroken(puzzle, { cells: '..11 .... ....' }, 'r1c3 and r1c4 are both shaded, and share a side.');
  assertBroken(puzzle, { cells: '..1. ...1 ....' }, 'Some unshaded cells are cut off from the rest.');
});

test('clues must fit the rooms', () => {
  assert.throws(() => heyawake('11', 'aa'), { name: 'PuzzleError', message: /r1c2 is the second in its room/ });
  assert.throws(() => heyawake('.1', 'a.'), { name: 'PuzzleError', message: /is in no room/ });
  assert.throws(() => heyawake('1.', 'aab'), { name: 'PuzzleError', message: /differ in size/ });
});

test('grid text and links, wherever in its room a clue is written', () => {
  const { clues } = assertSameWriting('heyawake', '2 3\n1 - ?\n- - -\n1 1 2\n1 1 2', 'heyawake/3/2/a01./');
  assert.deepEqual(parse('2 3\n- - -\n- 1 ?\na a b\na a b', { genre: 'heyawake' }).clues, clues);
});

test('a room that is one too full is refuted by counting, not by search', () => {
  const rooms = ['aaaaaaaaaaa', ...Array(9).fill('abbbbbbbbba'), 'aaaaaaaaaaa'];
  const grid = rooms.map((_, row) => Array.from({ length: 11 }, (_, col) => (row === 1 && col === 1 ? 34 : null)));
  const solving = new Solving(puzzleOf('heyawake', { grid, rooms }));
  assert.deepEqual([finish(solving.run(1)).length, solving.counts.decisions], [0, 0]);
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('heyawake'), pzprAccepts));

test('the solver agrees with the reference solver, also in full rooms', () => {
  const layouts = [
    'aaab aaab aaab cccb',
    'aaaa abba abba aaaa',
    'aab aab ccb ccd',
    'aabbb aabbb',
    'aaab',
    'aaa aaa aaa',
  ];
  const clues = fc.array(fc.constantFrom(...'....12233445'), { minLength: 4, maxLength: 4 });
  const puzzles = fc.tuple(fc.constantFrom(...layouts), clues).map(([rooms, numbers]) => {
    const grid = rooms.replace(/\w/g, (room, at) => (rooms.indexOf(room) === at ? numbers['abcd'.indexOf(room)] : '.'));
    return heyawake(grid, rooms);
  });
  return assertSolversAlwaysAgree(puzzles, 40);
});
