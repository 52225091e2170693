import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pair } from '../../../src/rules/digits/pair.ts';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { between, faultsIn, rowsUnder } from '../../support/rows.js';

test('a pair is judged once both cells are filled, in order', () => {
  const allows = (first, second) => first < second;
  assert.deepEqual(
    ['9.', '12', '21'].map((written) => faultsIn(pair, { allows }, written)),
    [[], [], ['broken']],
  );
});

test('the solver agrees with the reference solver', () => {
  const terms = fc
    .array(between(0, 35), { maxLength: 20, size: 'max' })
    .map((pairs) => ({ allows: (a, b) => pairs.includes(6 * a + b) }));
  return assertSolversAlwaysAgree(rowsUnder(pair, terms, [2, 2]));
});
