import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { bridges } from '../../../src/rules/counting/bridges.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

test('bridges: the solver agrees with the checker', () => {
  const designs = fc.tuple(fc.nat(4), fc.integer({ min: 1, max: 8 })).map(([ways, total]) => {
    const board = new Board(1, 4);
    const region = board.all('cells').slice(0, ways);
    board.setFloor(region, 0, 2);
    return { board, constraints: [bridges({ region, total, wording })] };
  });
  return assertSolversAlwaysAgree(designs, 60);
});
