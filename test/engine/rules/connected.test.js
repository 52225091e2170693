import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { connected } from '../../../src/rules/regions/connected.ts';
import { given } from '../../../src/rules/values/given.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

/** `x` is outside the region, and a digit is given. */
function cellDesign(grid, value = 1) {
  const board = new Board(grid.length, grid[0].length);
  const tokens = grid.flatMap((row) => [...row]);
  const region = board.all('cells').filter((cell) => tokens[cell] !== 'x');
  board.setFloor(region);
  const givens = region
    .filter((cell) => tokens[cell] !== '.')
    .map((cell) => given({ region: [cell], value: Number(tokens[cell]), wording }));
  return { board, clues: grid, constraints: [connected({ board, region, value, wording }), ...givens] };
}

function deduce(grid, cell, value) {
  const engine = new Engine(finish(encode(cellDesign(grid))));
  engine.propagate();
  const literal = engine.is(cell, value);
  assert.ok(engine.isTrue(literal));
  const reason = [];
  engine.explain(literal, reason);
  const cells = reason.map((cause) => engine.variables.positionOf(cause)).sort((a, b) => a - b);
  return [engine.originOf(literal).argument, ...cells];
}

test('a cut point rests on the shortest fence and one cell from each side', () => {
  assert.deepEqual(deduce(['1.1..', '00...', '.0...', '....1'], 1, 1), ['cut-point', 0, 2, 5]);
});

test('a cell that is fenced off is ruled out', () => {
  assert.deepEqual(deduce(['.0..', '01..', '...0'], 0, 0), ['unreachable', 1, 4, 5]);
});

test('the solver agrees with the reference solver on cells', () => {
  const grids = gridsOf([...'.......x0011'], { rows: [1, 4] });
  const designs = fc.tuple(grids, fc.nat(1)).map(([grid, value]) => cellDesign(grid, value));
  return assertSolversAlwaysAgree(designs, 100);
});

test('the solver agrees with the reference solver on graphs', () => {
  const links = fc.array(fc.uniqueArray(fc.nat(3), { minLength: 2, maxLength: 2 }), { maxLength: 6, size: 'max' });
  const designs = links.map((ends) => {
    const board = new Board(2, 4);
    const region = board.all('edgesH').slice(0, ends.length);
    return {
      board: board.setFloor(region, 0, 2),
      constraints: [connected({ region, nodes: range(4), ends, wording })],
    };
  });
  return assertSolversAlwaysAgree(designs, 30);
});
