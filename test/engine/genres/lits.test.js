import { test } from 'node:test';
import fc from 'fast-check';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const lits = (rooms) => puzzleOf('lits', { rooms: rooms.split(' ') });
const puzzle = lits('aaaa aaaa bbbb bbbb');

test('blank cells count as unshaded', () => {
  assertStatus(puzzle, { cells: '111. 1... .... ....' }, 'in-progress');
  assertStatus(puzzle, { cells: '111. 1... 1111 ....' }, 'solved');
});

test('a room has one tetromino', () => {
  const message = 'The room at r1c1 needs one L, I, T or S of four shaded cells.';
  assertBroken(puzzle, { cells: '1111 1... .... ....' }, message);
  assertBroken(puzzle, { cells: '11.1 1... .... ....' }, message);
  assertBroken(puzzle, { cells: '10.. .0.. .... ....' }, message);
});

test('equal shapes do not share a side, however they are turned', () => {
  const message = (shape) => `Two ${shape} tetrominoes share a side, in the rooms at r1c1 and r3c1.`;
  assertBroken(puzzle, { cells: '111. 1... 111. ..1.' }, message('L'));
  assertBroken(puzzle, { cells: '111. .1.. .1.. 111.' }, message('T'));
  assertBroken(puzzle, { cells: '11.. .11. ..11 .11.' }, message('S'));
  assertBroken(
    lits('aaaabbbb'),
    { cells: '11111111' },
    'Two I tetrominoes share a side, in the rooms at r1c1 and r1c5.',
  );
});

test('the shaded cells are connected and fill no 2×2 block', () => {
  assertBroken(puzzle, { cells: '1... 0000 1... ....' }, 'Some shaded cells are cut off from the rest.');
  assertBroken(puzzle, { cells: '.... 11.. 11.. ....' }, 'Shaded cells fill the 2×2 block at r2c1.');
});

test('grid text and links', () => {
  assertSameWriting('lits', '2 4\n1 1 1 2\n1 2 2 2', 'lits/4/2/60c');
});

test('the demo puzzle has one answer, and pzpr agrees', () => assertOnlyAnswerPasses(demoPuzzle('lits'), pzprAccepts));

test('the solver agrees with the reference solver', () => {
  const strays = fc.array(fc.tuple(fc.nat(13), fc.constantFrom(...'abc.')), { maxLength: 2 });
  const layouts = fc.constantFrom('aabb aabb aabb', 'aaaa abba bbbb', 'aaab aabb acbb cccc');
  const puzzles = fc.tuple(layouts, strays).map(([rooms, changes]) => {
    const changed = new Map(changes);
    return lits(rooms.replace(/\w/g, (room, at) => changed.get(at) ?? room));
  });
  return assertSolversAlwaysAgree(puzzles, 20);
});
