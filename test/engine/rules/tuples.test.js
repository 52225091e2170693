import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { tuples } from '../../../src/rules/digits/tuples.ts';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { between, faultsIn, rowsUnder } from '../../support/rows.js';

test('a partial reading must fit some tuple', () => {
  const terms = {
    tuples: [
      [1, 2, 3],
      [3, 2, 1],
    ],
  };
  assert.deepEqual(faultsIn(tuples, terms, '3.1'), []);
  assert.deepEqual(faultsIn(tuples, terms, '3.3'), ['broken']);
});

test('the solver agrees with the reference solver', () => {
  const tuple = fc.array(between(0, 3), { minLength: 3, maxLength: 3 });
  return assertSolversAlwaysAgree(rowsUnder(tuples, fc.record({ tuples: fc.array(tuple) }), [3, 3]));
});
