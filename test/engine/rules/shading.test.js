import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { DIRECTIONS } from '../../../src/model/coord.ts';
import { arcs } from '../../../src/rules/regions/arcs.ts';
import { cover } from '../../../src/rules/counting/cover.ts';
import { given } from '../../../src/rules/values/given.ts';
import { groupSize } from '../../../src/rules/regions/group-size.ts';
import { island } from '../../../src/rules/regions/island.ts';
import { oneGroup } from '../../../src/rules/regions/one-group.ts';
import { ray } from '../../../src/rules/counting/ray.ts';
import { tetromino } from '../../../src/rules/shapes/tetromino.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

/** One rule alone on random boards with givens. `termsFor` also gets a number to vary the rule by. */
function agreesAlone(rule, tokens, size, termsFor, [lowest, highest] = [0, 1]) {
  const designs = fc.tuple(gridsOf([...tokens], size), fc.nat(59)).map(([grid, variant]) => {
    const board = new Board(grid.length, grid[0].length);
    const region = board.all('cells');
    board.setFloor(region, lowest, highest);
    const constraint = rule({ board, region, wording, ...termsFor(board, variant) });
    const givens = grid
      .flat()
      .flatMap((token, cell) =>
        token !== '.' && board.isFloor(cell) ? given({ region: [cell], value: Number(token), wording }) : [],
      );
    return { board, clues: [grid, variant], constraints: [constraint, ...givens] };
  });
  return assertSolversAlwaysAgree(designs, 30);
}

test('arcs', () => agreesAlone(arcs, '...01', { rows: [2, 3] }, () => ({})));

test('tetromino', () => agreesAlone(tetromino, '......01', { rows: [2, 4], cols: [2, 3] }, () => ({})));

test('cover', () =>
  agreesAlone(cover, '..001', { rows: [2, 3] }, (board, variant) => ({
    groups: board.innerEdges().map((edge) => board.cellsBeside(edge)),
    spare: variant % 4,
  })));

test('ray', () =>
  agreesAlone(ray, '....01', { rows: [2, 2], cols: [3, 4] }, (board, variant) => ({
    about: variant % 4,
    arms: DIRECTIONS.map((step) => board.ray(variant % 4, step)).filter((arm) => arm.length > 0),
    value: 0,
    length: variant % 3 || undefined,
  })));

test('group size, with a value that stands for all larger ones', () =>
  agreesAlone(groupSize, '.....123', { rows: [2, 3] }, () => ({ standIn: 3 }), [1, 3]));

test('group size, with larger values that are listed or left out', () =>
  agreesAlone(
    groupSize,
    '.....1234',
    { rows: [2, 2], cols: [2, 3] },
    () => ({ standIn: 2, listed: new Set([4]) }),
    [1, 4],
  ));

test('island', () =>
  agreesAlone(island, '....0111', { rows: [3, 4] }, (board, variant) => {
    const about = variant % 5;
    board.setMaterial(about, 'label');
    return { about, sizes: new Map([[about, variant % 8]]) };
  }));

test('one group', () =>
  agreesAlone(
    oneGroup,
    '..2223',
    { rows: [3, 3], cols: [3, 4] },
    (board, variant) => {
      board.setFloor([variant % 9], 3, 3);
      return { about: variant % 9, value: 3 };
    },
    [2, 3],
  ));
