import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { range } from '../../../src/model/board.ts';
import { distinct } from '../../../src/rules/digits/distinct.ts';
import { listDigits } from '../../../src/rules/shared/candidates.ts';
import { sum } from '../../../src/rules/sums/sum.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAgree, assertSolversAlwaysAgree } from '../../support/properties.js';
import { between, faultsIn, rowUnder, rowsUnder } from '../../support/rows.js';

const withTotals = (terms) => fc.record({ total: between(-2, 12), ...terms });

function candidatesLeft(design) {
  const engine = new Engine(finish(encode(design)));
  assert.equal(engine.propagate(), 'settled');
  return design.board.floor().map((cell) => listDigits(engine.candidates(cell)));
}

test('a partial sum is at fault only when open cells cannot bring it back', () => {
  assert.deepEqual(faultsIn(sum, { total: 9 }, '2.1'), []);
  assert.deepEqual(faultsIn(sum, { total: 9 }, '9.1'), ['too-large']);
  assert.deepEqual(faultsIn(sum, { total: 9 }, '231'), ['too-small']);
  assert.deepEqual(faultsIn(sum, { total: 0, weights: [-1, 1, 1] }, '.99'), []);
  assert.deepEqual(faultsIn(sum, { total: 9, distinct: true }, '2.2'), ['repeat']);
});

test('a cage keeps only the digits of its combinations', () => {
  const [left] = candidatesLeft(rowUnder(sum, Array(4).fill([1, 9]), { total: 12, distinct: true }));
  assert.deepEqual(left, [1, 2, 3, 4, 5, 6]);
  assert.deepEqual(candidatesLeft(rowUnder(sum, Array(2).fill([1, 9]), { total: 6, distinct: true }))[0], [1, 2, 4, 5]);
});

test('so does a cage with too many combinations to list', () => {
  // 1 to 11 add up to 66, so the twelfth digit is at most 24.
  const [left] = candidatesLeft(rowUnder(sum, Array(12).fill([1, 25]), { total: 90, distinct: true }));
  assert.deepEqual(left, range(24, 1));
  assertSolversAgree(rowUnder(sum, Array(3).fill([1, 20]), { total: 31, distinct: true }), 3);
});

test('cages: the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(rowsUnder(sum, withTotals({ distinct: fc.constant(true) }))));

test('weights: the solver agrees with the reference solver', () => {
  const weights = fc.array(fc.constantFrom(1, 1, -1, -1, 0, 2, -3, 10, -20), { minLength: 4, maxLength: 4 });
  return assertSolversAlwaysAgree(rowsUnder(sum, withTotals({ weights, distinct: fc.boolean() })));
});

test('a cell that is listed twice counts twice', () => {
  const design = rowUnder(sum, Array(2).fill([1, 4]), { region: [0, 1, 0], total: 7 });
  assert.deepEqual(
    assertSolversAgree(design).map((values) => values.slice(0, 2).join()),
    ['2,3', '3,1'],
  );
});

test('cells that are known to differ are not given the same digit', () => {
  const design = rowUnder(sum, Array(3).fill([1, 4]), { total: 4, sees: (a, b) => Math.abs(a - b) === 1 });
  design.constraints.push(distinct({ region: [0, 1], wording }), distinct({ region: [1, 2], wording }));
  assert.deepEqual(candidatesLeft(design), [[1], [2], [1]]);
});
