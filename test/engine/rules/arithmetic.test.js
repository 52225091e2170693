import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { arithmetic } from '../../../src/rules/arithmetic.ts';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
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
