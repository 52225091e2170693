import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { table } from '../../../src/rules/values/table.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

function design(allows, floor = [0, 1, 2, 3]) {
  const board = new Board(1, 4).setFloor(floor);
  return { board, constraints: [table({ region: board.row(0), allows, wording })] };
}

test('a reason holds no more than it needs', () => {
  const engine = new Engine(finish(encode(design((a, b, c, d) => b === 1 || !(a || (c && d))))));
  for (const cell of [3, 2]) {
    engine.decide(engine.is(cell, 1));
    engine.propagate();
  }
  const reason = [];
  engine.explain(engine.is(1, 1), reason);
  assert.deepEqual(reason, [engine.is(2, 1), engine.is(3, 1)]);
});

test('the solver agrees with the reference solver, also where a position has no floor', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(fc.array(fc.nat(15)), fc.constantFrom([0, 1, 2, 3], [0, 2, 3]))
      .map(([rows, floor]) => design((...values) => rows.includes(parseInt(values.join(''), 2)), floor)),
  ));
