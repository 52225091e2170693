import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { visible } from '../../../src/rules/digits/visible.ts';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { between, faultsIn, rowsUnder } from '../../support/rows.js';

test('a view is judged as far as it is filled from the front', () => {
  assert.deepEqual(faultsIn(visible, { count: 2 }, '.123'), []);
  assert.deepEqual(faultsIn(visible, { count: 2 }, '123.'), ['too-many']);
  assert.deepEqual(faultsIn(visible, { count: 3 }, '321.'), ['too-few']);
});

test('in a house, the tallest is always seen and hides the rest', () => {
  assert.deepEqual(faultsIn(visible, { count: 1, isHouse: true }, '3...'), ['too-many']);
  assert.deepEqual(faultsIn(visible, { count: 2, isHouse: true }, '4...'), ['too-few']);
});

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(rowsUnder(visible, fc.record({ count: between(0, 4) }))));
