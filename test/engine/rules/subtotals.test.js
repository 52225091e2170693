import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { distinct } from '../../../src/rules/digits/distinct.ts';
import { selfCounting } from '../../../src/rules/digits/self-counting.ts';
import { impliedSums } from '../../../src/rules/sums/implied-sums.ts';
import { impliedTallies } from '../../../src/rules/sums/implied-tallies.ts';
import { sum } from '../../../src/rules/sums/sum.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

/** What propagation alone comes to, with the implied constraints and without. */
function outcomesWithAndWithout(design) {
  return [design, { ...design, implied: undefined }].map((each) => new Engine(finish(encode(each))).propagate());
}

/** Two rows without repeats, and one sum over all of their cells. */
function twoRows(cols, [lowest, highest], weights, total) {
  const board = new Board(2, cols);
  const region = board.all('cells');
  board.setFloor(region, lowest, highest);
  const rows = [0, 1].map((row) => distinct({ region: board.row(row), wording }));
  const constraints = [...rows, sum({ region, weights, total, wording })];
  return { board, constraints, implied: () => impliedSums(board, constraints) };
}

test('subtotals change no solution, and their reasons hold', () => {
  const weights = fc.array(fc.constantFrom(1, 1, 1, 1, -1, -1, 2), { minLength: 6, maxLength: 6 });
  const designs = fc
    .tuple(fc.nat(1), weights, fc.integer({ min: -2, max: 14 }))
    .map(([lowest, ...terms]) => twoRows(3, [lowest, lowest + 3], ...terms));
  return assertSolversAlwaysAgree(designs, 25);
});

test('subtotals see at once that digits which differ cannot be as small as each alone', () => {
  const design = twoRows(3, [1, 9], [1, 1, 1, 1, 1, 1], 11);
  assert.deepEqual(outcomesWithAndWithout(design), ['conflict', 'settled']);
});

/** A Latin square of 3×3 in which some cells count their own digits. */
function circled(region) {
  const board = new Board(3, 3);
  board.setFloor(board.all('cells'), 1, 3);
  const lines = [...range(3).map((row) => board.row(row)), ...range(3).map((col) => board.column(col))];
  const constraints = [...lines.map((line) => distinct({ region: line, wording })), selfCounting({ region, wording })];
  return { board, constraints, implied: () => impliedTallies(board, constraints) };
}

test('tallies by house change no solution, and their reasons hold', () =>
  assertSolversAlwaysAgree(fc.subarray(range(9), { minLength: 1, maxLength: 7 }).map(circled), 25));

test('tallies by house see at once that three 3s need three rows', () => {
  const design = circled(range(6));
  assert.deepEqual(outcomesWithAndWithout(design), ['conflict', 'settled']);
});
