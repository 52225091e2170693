import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { arithmetic } from '../../../src/rules/sums/arithmetic.ts';
import { given } from '../../../src/rules/values/given.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree, engineSolutions } from '../../support/properties.js';
import { between, faultsIn, rowUnder } from '../../support/rows.js';

test('subtraction and division start from the largest value', () => {
  assert.deepEqual(faultsIn(arithmetic, { operators: ['-'], result: 2 }, '163'), []);
  assert.deepEqual(faultsIn(arithmetic, { operators: ['/'], result: 2 }, '36'), []);
  assert.deepEqual(faultsIn(arithmetic, { operators: ['/'], result: 2 }, '37'), ['broken']);
});

test('a digit that does not divide the product is at fault at once', () => {
  assert.deepEqual(faultsIn(arithmetic, { operators: ['*'], result: 12 }, '5..'), ['broken']);
  assert.deepEqual(faultsIn(arithmetic, { operators: ['*', '+'], result: 12 }, '5..'), []);
});

test('the solver agrees with the reference solver', () => {
  const terms = fc.record({ operators: fc.subarray([...'+-*/'], { minLength: 1 }), result: between(1, 12) });
  const ranges = fc.array(fc.tuple(fc.constant(1), between(2, 6)), { minLength: 1, maxLength: 3 });
  return assertSolversAlwaysAgree(fc.tuple(ranges, terms).map((drawn) => rowUnder(arithmetic, ...drawn)));
});

test('a cage with too many products to map out is still enforced', () => {
  const result = 963761198400;
  const design = rowUnder(arithmetic, Array(40).fill([1, 25]), { operators: ['*'], result });
  const digits = [16, 20, 9, 9, 5, 7, 11, 13, 17, 19, 23, ...Array(28).fill(1)];
  design.constraints.push(...digits.map((value, cell) => given({ region: [cell], value, wording })));
  assert.equal(
    digits.reduce((a, b) => a * b),
    result,
  );
  assert.deepEqual(
    engineSolutions(design).map((values) => values[39]),
    [1],
  );
});
