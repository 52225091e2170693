import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { increasing } from '../../../src/rules/digits/increasing.ts';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { faultsIn, rowsUnder } from '../../support/rows.js';

test('a strict rise needs room for the cells between', () => {
  assert.deepEqual(faultsIn(increasing, { strict: true }, '2.4'), []);
  assert.deepEqual(faultsIn(increasing, { strict: true }, '2.3'), ['too-close']);
  assert.deepEqual(faultsIn(increasing, { strict: true }, '22.'), ['out-of-order']);
  assert.deepEqual(faultsIn(increasing, {}, '2.2'), []);
});

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(rowsUnder(increasing, fc.record({ strict: fc.boolean() }))));
