import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { count } from '../../../src/rules/counting/count.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

test('count: the solver agrees with the checker', () => {
  const terms = fc.record({
    cells: fc.integer({ min: 1, max: 8 }),
    highest: fc.constantFrom(1, 1, 2),
    min: fc.nat(5),
    spread: fc.nat(2),
  });
  const designs = terms.map(({ cells, highest, min, spread }) => {
    const board = new Board(1, highest > 1 ? Math.min(cells, 6) : cells);
    const region = board.all('cells');
    board.setFloor(region, 0, highest);
    return { board, constraints: [count({ region, min, max: min + spread, wording })] };
  });
  return assertSolversAlwaysAgree(designs, 40);
});
