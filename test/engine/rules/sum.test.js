import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { increasing } from '../../../src/rules/increasing.ts';
import { pair } from '../../../src/rules/pair.ts';
import { sum } from '../../../src/rules/sum.ts';
import { tuples } from '../../../src/rules/tuples.ts';
import { visible } from '../../../src/rules/visible.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const int = (min, max) => fc.integer({ min, max });
const on = (make, terms, n = int(1, 4)) =>
  fc.tuple(n, int(0, 1), int(1, 4), terms).map(([size, low, spread, terms]) => ({
    board: new Board(1, size).setFloor(range(size), low, low + spread),
    constraints: [make({ region: range(size), wording, ...terms })],
  }));
const four = (item) => fc.array(item, { minLength: 4, maxLength: 4 });

test('sum', () =>
  assertSolversAlwaysAgree(
    on(
      sum,
      fc.record({
        total: int(0, 12),
        distinct: fc.boolean(),
        weights: fc.option(four(int(-3, 3)), { nil: undefined, freq: 2 }),
      }),
    ),
  ));
test('visible', () => assertSolversAlwaysAgree(on(visible, fc.record({ count: int(0, 4) }))));
test('increasing', () => assertSolversAlwaysAgree(on(increasing, fc.record({ strict: fc.boolean() }))));
test('tuples', () => assertSolversAlwaysAgree(on(tuples, fc.record({ tuples: fc.array(four(int(0, 3))) }), int(4, 4))));
test('pair', () =>
  assertSolversAlwaysAgree(
    on(
      pair,
      int(0, 4).map((gap) => ({ allows: (a, b) => a - b >= gap })),
      int(2, 2),
    ),
  ));
