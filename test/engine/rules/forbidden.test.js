import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { ANY, forbidden } from '../../../src/rules/values/forbidden.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

test('forbidden: the solver agrees with the checker', () => {
  const pattern = fc.array(fc.constantFrom(ANY, ANY, 0, 1), { minLength: 3, maxLength: 3 });
  const designs = fc.array(pattern, { maxLength: 6 }).map((patterns) => {
    const board = new Board(1, 3).setFloor([0, 1, 2]);
    return { board, constraints: [forbidden({ region: [0, 1, 2], patterns, wording })] };
  });
  return assertSolversAlwaysAgree(designs);
});
