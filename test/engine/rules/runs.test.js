import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { UNDECIDED, blankValues } from '../../../src/model/marks.ts';
import { given } from '../../../src/rules/values/given.ts';
import { runs, runsIn } from '../../../src/rules/runs/runs.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree, forAll } from '../../support/properties.js';

function lineOf(wanted, marks, highest = 1) {
  const board = new Board(1, marks.length);
  const region = board.row(0);
  const givens = marks.flatMap((value, cell) => (value === UNDECIDED ? [] : given({ region: [cell], value, wording })));
  return {
    board: board.setFloor(region, 0, highest),
    constraints: [runs({ region, runs: wanted, wording }), ...givens],
  };
}

function settled(design) {
  const engine = new Engine(finish(encode(design)));
  assert.equal(engine.propagate(), 'settled');
  return engine;
}

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(5)), { maxLength: 4 }),
        fc.integer({ min: 1, max: 9 }),
        fc.integer({ min: 1, max: 3 }),
      )
      .map(([pairs, cells, highest]) =>
        lineOf(
          pairs.map(([length, colour]) => ({ length, value: 1 + (colour % highest) })),
          new Array(cells).fill(UNDECIDED),
          highest,
        ),
      ),
  ));

test('on long lines it keeps just the values that the checker finds possible', () =>
  forAll(
    fc.array(fc.tuple(fc.constantFrom(0, 1, 1, 2), fc.boolean()), { minLength: 40, maxLength: 90, size: 'max' }),
    (cells) => {
      const marks = cells.map(([value, isShown]) => (isShown ? value : UNDECIDED));
      const design = lineOf(runsIn(cells.map(([value]) => value)), marks, 2);
      const [line] = design.constraints;
      const engine = settled(design);
      const values = blankValues(design.board);
      values.set(marks);
      for (const cell of line.region.filter((at) => marks[at] === UNDECIDED)) {
        for (const value of [0, 1, 2]) {
          assert.equal(
            engine.isFalse(engine.is(cell, value)),
            line.rule.check(line, values.with(cell, value)).length > 0,
          );
        }
      }
    },
    8,
  ));

test('each conclusion names its argument, and rests on just the marks that it needs', () => {
  const cases = [
    // The runs, the line, the cell, its value, the argument, and the cells of the reason.
    [[3], '....', 1, 1, 'overlap', []],
    [[3], '0.1...', 3, 1, 'overlap', [0]],
    [[2], '11...', 4, 0, 'line-finished', [0, 1]],
    [[2, 1], '11....', 2, 0, 'run-ends', [0]],
    [[3], '..0....', 0, 0, 'gap-too-small', [2]],
    [[2], '.1....', 5, 0, 'out-of-reach', [1]],
    [[2, 2], '...01..0...', 5, 1, 'every-placement', [3, 4]],
  ];
  for (const [lengths, line, cell, value, argument, causes] of cases) {
    const marks = [...line].map((mark) => (mark === '.' ? UNDECIDED : Number(mark)));
    const engine = settled(
      lineOf(
        lengths.map((length) => ({ length, value: 1 })),
        marks,
      ),
    );
    assert.equal(engine.values()[cell], value, line);
    const reason = [];
    engine.explain(engine.is(cell, value), reason);
    assert.deepEqual(
      [engine.originOf(engine.is(cell, value)).argument, reason.map((literal) => engine.variables.positionOf(literal))],
      [argument, causes],
      line,
    );
  }
});
