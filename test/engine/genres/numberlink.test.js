import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, forAll } from '../../support/properties.js';
import { Solving } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { referenceSolutions } from '../../support/reference-solver.js';

const numberlink = (...grid) => puzzleOf('numberlink', { grid });

/** One to three pairs on a 3×4 board. */
const puzzles = fc.shuffledSubarray([...Array(12).keys()], { minLength: 2, maxLength: 6 }).map((cells) => {
  const ends = cells.slice(cells.length % 2);
  return numberlink(
    ...[0, 4, 8].map((first) => [0, 1, 2, 3].map((col) => (ends.indexOf(first + col) >> 1) + 1 || null)),
  );
});

test('the lines need not fill the board', () => {
  const puzzle = numberlink('1.1', '...');
  assertStatus(puzzle, { edgesV: '.1..' }, 'in-progress');
  assertStatus(puzzle, { edgesV: '.11.' }, 'solved');
});

test('one line leaves each number', () => {
  assertBroken(
    numberlink('1..', '..1'),
    { edgesH: '... 1..', edgesV: '.1..' },
    'Exactly one line must leave the 1 at r1c1.',
  );
});

test('a line neither branches nor ends on its way', () => {
  const puzzle = numberlink('1..', '..1');
  assertBroken(puzzle, { edgesH: '... .1.', edgesV: '.11.' }, 'The line branches at r1c2.');
  assertBroken(puzzle, { edgesH: '... .0.', edgesV: '.10.' }, 'The line at r1c2 comes to a dead end.');
});

test('a line joins equal numbers', () => {
  assertBroken(numberlink('1.2', '1.2'), { edgesV: '.11.' }, 'A line joins the 1 at r1c1 to the 2 at r1c3.');
});

test('no line closes into a loop', () => {
  assertBroken(
    numberlink('..1', '..1'),
    { edgesH: '... 111', edgesV: '.1.. .1..' },
    'The line through r1c1 closes into a loop.',
  );
});

test('a number comes no more than twice', () => assert.throws(() => numberlink('111'), /The 1 at r1c3 is the third/));

test('grid text and links', () => {
  assertSameWriting('numberlink', '2 3\n1 - 16\n1 - 16', 'numlin/3/2/1g-101g-10');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('numberlink'), pzprAccepts));

test('the solver agrees with the reference solver', () => assertSolversAlwaysAgree(puzzles, 25));

test('searching for taut lines first loses no solution, and finds none twice', () =>
  forAll(
    puzzles,
    (puzzle) => {
      const inOrder = (solutions) => solutions.map(String).sort();
      assert.deepEqual(inOrder(finish(new Solving(puzzle).run(Infinity))), inOrder(referenceSolutions(puzzle)));
    },
    40,
  ));

test('a board with very many pairs is solved, with their numbers spelt in binary', () => {
  const rows = Array.from({ length: 70 }, (_, row) =>
    Array.from({ length: 70 }, (_, col) => 1 + 35 * row + (col >> 1)),
  );
  assert.equal(finish(new Solving(numberlink(...rows)).run(2)).length, 1);
});
