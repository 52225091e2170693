import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { say } from '../../../src/model/phrase.ts';
import { linesOf } from '../../../src/genres/shared/clues.ts';
import { house } from '../../../src/genres/shared/houses.ts';
import { impliedSums } from '../../../src/rules/sums/implied-sums.ts';
import { sum } from '../../../src/rules/sums/sum.ts';
import { assertSolversAgree, forAll } from '../../support/properties.js';
import { between } from '../../support/rows.js';

const ANSWER = [1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1];

/** A 4×4 Latin square with sums that hold in the answer, named A, B, and so on. */
function squareWith(...clues) {
  const board = new Board(4, 4);
  board.setFloor(board.all('cells'), 1, 4);
  const sums = clues.map(({ region, weights, distinct }, index) => {
    const total = region.reduce((total, cell, place) => total + (weights?.[place] ?? 1) * ANSWER[cell], 0);
    return sum({ region, weights, distinct, total, wording: () => ({ name: 'ABCDEFGH'[index], demand: '' }) });
  });
  const constraints = [...linesOf(board).map((line) => house(line)), ...sums];
  return { board, constraints, implied: () => impliedSums(board, constraints) };
}

function assertImplies(clues, demand) {
  const demands = squareWith(...clues)
    .implied()
    .map(({ wording }) => say(wording().demand));
  assert.ok(demands.includes(demand), demands.join('\n'));
}

test('innies, outies and their difference are found and worded', () => {
  const cages = (...regions) => regions.map((region) => ({ region }));
  assertImplies(cages([0], [1]), 'the digits of row 1 add up to 10, and those of A and B to 3, so r1c3 + r1c4 = 7.');
  assertImplies(cages([0, 1], [2, 3, 7]), 'the digits of row 1 add up to 10, and those of A and B to 12, so r2c4 = 2.');
  assertImplies(cages([0, 1, 2, 6]), 'the digits of row 1 add up to 10, and those of A to 7, so r1c4 = r2c3 + 3.');
  assertImplies(
    cages([0, 4], [1, 5], [2], [6]),
    'the digits of row 1 and row 2 add up to 20, and those of the cages wholly in there to 14, so r1c4 + r2c4 = 6.',
  );
});

test('an arrow is taken away like a cage', () => {
  const arrow = { region: [8, 1, 2], weights: [-1, 1, 1] };
  assertImplies([arrow], 'the digits of row 1 add up to 10; with A, that means r1c1 + r1c4 + r3c1 = 7.');
});

test('nothing implied loses a solution, however the clues overlap', () => {
  const clue = fc
    .record({
      cells: fc.uniqueArray(fc.constantFrom(0, 1, 2, 4, 5), { minLength: 1, maxLength: 4 }),
      shift: between(0, 10),
      weights: fc.option(fc.array(fc.constantFrom(1, 1, -1, 2), { minLength: 4, maxLength: 4 }), {
        nil: undefined,
        freq: 2,
      }),
    })
    .map(({ cells, shift, weights }) => {
      const region = cells.map((cell) => cell + shift);
      return { region, weights, distinct: new Set(region.map((cell) => ANSWER[cell])).size === region.length };
    });
  return forAll(
    fc.array(clue, { minLength: 4, maxLength: 8 }),
    (clues) => assertSolversAgree(squareWith(...clues), 3),
    25,
  );
});
