import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { given } from '../../../src/rules/values/given.ts';
import { same } from '../../../src/rules/values/same.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { maxLength: 2 }).map((givens) => ({
      board: new Board(1, 3).setFloor([0, 1, 2], 0, 2),
      constraints: [
        same({ region: [0, 1, 2], wording }),
        ...givens.map(([cell, value]) => given({ region: [cell], value, wording })),
      ],
    })),
    20,
  ));
