import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { unlike } from '../../../src/rules/values/unlike.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

test('unlike: the solver agrees with the checker', () => {
  const designs = fc.constantFrom([2, 4], [3, 3], [4, 2], [5, 2], [3, 1]).map(([rows, cols]) => {
    const board = new Board(rows, cols);
    const region = board.all('cells');
    const lines = range(rows).map((row) => board.row(row));
    return { board: board.setFloor(region), constraints: [unlike({ region, lines, wording })] };
  });
  return assertSolversAlwaysAgree(designs, 15);
});
