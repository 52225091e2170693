import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { range } from '../../../src/model/board.ts';
import { learnTiles, tile, tilesFromEdges } from '../../../src/tiles.ts';
import { forAll } from '../../support/properties.js';
import { isTiling } from '../../support/tilings.js';

const ROADS = tilesFromEdges([
  { name: 'grass', edges: ['g', 'g', 'g', 'g'], weight: 4 },
  { name: 'straight', edges: ['r', 'g', 'r', 'g'], rotate: true },
  { name: 'bend', edges: ['r', 'r', 'g', 'g'], rotate: true },
  { name: 'fork', edges: ['r', 'r', 'g', 'r'], rotate: true },
]);
const named = (set, cells) => cells.map((line) => line.map((index) => set.tiles[index].name));
const howMany = (cells, wanted) => cells.flat().filter((index) => index === wanted).length;

async function tiled(set, options) {
  const { status, cells } = await tile(set, { seed: 1, ...options });
  assert.equal(status, 'tiled');
  assert.ok(isTiling(set, cells, options.periodic === true));
  return cells;
}

function pieceCount(cells, isOn, joins = () => true) {
  const left = new Set(cells.flatMap((line, row) => line.flatMap((one, col) => (isOn(one) ? `${row} ${col}` : []))));
  const flood = (row, col) => {
    [
      [-1, 0],
      [0, 1],
      [1, 0],
      [0, -1],
    ].forEach(([down, right], side) => {
      if (joins(cells[row][col], side) && left.delete(`${row + down} ${col + right}`)) flood(row + down, col + right);
    });
  };
  let count = 0;
  for (const place of left) {
    left.delete(place);
    flood(...place.split(' ').map(Number));
    count++;
  }
  return count;
}

test('a seed gives one tiling, and another seed another', async () => {
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => tiled(ROADS, { rows: 9, cols: 14, seed })));
  assert.deepEqual([first.length, first[0].length], [9, 14]);
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
});

test('tiles come as often as their weights say', async () => {
  const all = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  const set = { tiles: [{ name: 'a', weight: 9 }, { name: 'b' }], right: all, below: all };
  assert.ok(Math.abs(howMany(await tiled(set, { rows: 50, cols: 50 }), 1) - 250) < 50);
});

test('fixed and forbidden tiles, and the border', async () => {
  const fixed = [{ row: 2, col: 3, tile: 'bend' }];
  const forbidden = ['straight', { row: 0, col: 0, tile: 'grass' }];
  const names = named(ROADS, await tiled(ROADS, { rows: 6, cols: 6, fixed, forbidden, border: 'grass' }));
  assert.deepEqual([names[2][3], names[0][0]], ['bend', 'bend 90']);
  assert.ok(!names.flat().includes('straight'));
  assert.equal((await tiled(ROADS, { rows: 2, cols: 2, fixed: [[null, 2]] }))[0][1], 2);
});

test('wrapping and mirrors', async () => {
  const cells = await tiled(ROADS, { rows: 12, cols: 11, periodic: true, mirror: 'both' });
  const image = (axis) => cells.map((line) => line.map((index) => ROADS.tiles[index].mirror[axis]));
  assert.deepEqual(
    image('leftRight').map((line) => line.toReversed()),
    cells,
  );
  assert.deepEqual(image('topBottom').toReversed(), cells);
  assert.notDeepEqual(image('leftRight'), cells);
});

test('counts hold, and are spread over the grid', async () => {
  const cells = await tiled(ROADS, { rows: 30, cols: 30, counts: [{ tile: 'grass', min: 40, max: 40 }] });
  assert.equal(howMany(cells, 0), 40);
  assert.ok(howMany(cells.slice(15), 0) > 10);
});

test('a path hangs together through its exits', async () => {
  const leads = (index, side) =>
    !ROADS[side % 2 ? 'right' : 'below'].some((pair) => String(pair) === String(side % 3 ? [index, 0] : [0, index]));
  const sides = ['top', 'right', 'bottom', 'left'];
  const path = range(ROADS.tiles.length - 1, 1).map((index) => ({
    tile: index,
    exits: sides.filter((_, side) => leads(index, side)),
  }));
  for (const seed of range(5)) {
    const cells = await tiled(ROADS, {
      rows: 24,
      cols: 24,
      border: 'grass',
      path,
      seed,
      counts: [{ tile: 0, max: 400 }],
    });
    assert.equal(pieceCount(cells, Boolean, leads), 1);
  }
});

test('an odd ring cannot be chequered, though no cell rules it out', async () => {
  const set = learnTiles([
    [0, 1],
    [1, 0],
  ]);
  assert.deepEqual(await tile(set, { rows: 20, cols: 21, periodic: true }), { status: 'impossible', cells: [] });
  await tiled(set, { rows: 20, cols: 20, periodic: true });
});

test('it finds a tiling exactly when trying all grids does', async () => {
  const pairs = fc.subarray(
    range(9).map((pair) => [pair % 3, Math.floor(pair / 3)]),
    { minLength: 2, maxLength: 6 },
  );
  const cases = fc.record({
    right: pairs,
    below: pairs,
    periodic: fc.boolean(),
    min: fc.nat(4),
    hasPath: fc.boolean(),
  });
  const statuses = new Set();
  await forAll(
    cases,
    async ({ right, below, periodic, min, hasPath }) => {
      const set = { tiles: [...'abc'].map((name) => ({ name })), right, below };
      const path = hasPath && !periodic ? [1] : undefined;
      const fits = (cells) =>
        isTiling(set, cells, periodic) &&
        howMany(cells, 1) >= min &&
        (!path || pieceCount(cells, (one) => one === 1) < 2);
      const digits = (number) => [...number.toString(3).padStart(6, '0')].map(Number);
      const exists = range(3 ** 6).some((number) => fits([digits(number).slice(0, 3), digits(number).slice(3)]));
      const { status, cells } = await tile(set, {
        rows: 2,
        cols: 3,
        seed: 1,
        periodic,
        path,
        counts: [{ tile: 1, min }],
      });
      assert.equal(status, exists ? 'tiled' : 'impossible');
      assert.ok(!exists || fits(cells));
      statuses.add(status);
    },
    150,
  );
  assert.equal(statuses.size, 2);
});

test('it reports progress, runs out of time and can be cancelled', async () => {
  const reports = [];
  await tiled(ROADS, { rows: 5, cols: 5, onProgress: ({ placed }) => reports.push(placed) });
  assert.equal(reports.at(-1), 25);
  assert.equal((await tile(ROADS, { rows: 200, cols: 200, timeBudget: 0 })).status, 'timed-out');
  await assert.rejects(tile(ROADS, { rows: 9, cols: 9, signal: AbortSignal.abort() }), { name: 'AbortError' });
});

test('edges are read clockwise, and equal variants count once', () => {
  assert.equal(ROADS.tiles.length, 11);
  const shore = tilesFromEdges([
    { name: 'shore', edges: ['sea', ['sea', 'land'], 'land', ['land', 'sea']], rotate: true },
  ]);
  assert.deepEqual(
    shore.right.filter(([left]) => left === 0),
    [[0, 0]],
  );
  const hook = tilesFromEdges([{ name: 'hook', edges: ['a', 'b', 'c', 'c'], rotate: true, reflect: true }]);
  assert.deepEqual([hook.tiles.length, hook.tiles[hook.tiles[0].mirror.leftRight].name], [8, 'hook flipped']);
});

test('every window of a learnt tiling is in the sample', async () => {
  const sample = ['00000', '01110', '01210', '01110', '00000'].map((line) => [...line].map(Number));
  const windows = (grid) =>
    range(grid.length - 1).flatMap((row) =>
      range(grid.length - 1).map((col) =>
        grid
          .slice(row, row + 2)
          .map((line) => line.slice(col, col + 2))
          .join('/'),
      ),
    );
  const set = learnTiles(sample, { window: 2, symmetry: 8, periodic: true });
  const values = (await tiled(set, { rows: 20, cols: 20 })).map((line) => line.map((index) => set.tiles[index].value));
  assert.deepEqual(
    windows(values).filter((one) => ![...windows(sample), '0,0/0,0'].includes(one)),
    [],
  );
  assert.ok(values.flat().includes(2));
  assert.deepEqual(learnTiles([[7, 3, 3]]).right, [
    [1, 0],
    [0, 0],
  ]);
  assert.deepEqual(learnTiles([[7, 3]], { symmetry: 2 }).right, [
    [1, 0],
    [0, 1],
  ]);
});

test('bad input is refused by name', async () => {
  const size = { rows: 3, cols: 3 };
  for (const [set, options, message] of [
    [null, size, /needs `tiles`/],
    [{ ...ROADS, right: [[0, 99]] }, size, /right\[0\] must be two indexes from 0 to 10/],
    [{ ...ROADS, tiles: [{ name: 'a', weight: -1 }] }, size, /weight of "a"/],
    [ROADS, { rows: 201, cols: 3 }, /limit is 200×200/],
    [ROADS, {}, /at least one row/],
    [ROADS, { ...size, fixed: [{ row: 3, col: 0, tile: 0 }] }, /not on a 3×3 grid/],
    [ROADS, { ...size, fixed: [{ x: 0, y: 0, tile: 0 }] }, /where it needs \{ row, col, tile \}/],
    [ROADS, { ...size, counts: [{ min: 1 }] }, /An entry of counts lacks its `tile`/],
    [ROADS, { ...size, forbidden: ['lava'] }, /"lava", which is no tile/],
    [ROADS, { ...size, counts: [{ tile: 0, min: 0.5 }] }, /whole numbers/],
    [ROADS, { ...size, mirror: 'diagonal' }, /mirror must be/],
    [ROADS, { ...size, border: { north: 0 } }, /border has the sides/],
    [ROADS, { ...size, seed: 'x' }, /seed/],
  ]) {
    await assert.rejects(tile(set, options), { name: 'PuzzleError', message });
  }
  assert.throws(() => learnTiles([[1], [1, 2]]), /all of one length/);
  assert.throws(() => learnTiles([[1]], { window: 2 }), /from 1 to 1/);
  assert.throws(() => tilesFromEdges([{ name: 'a', edges: ['x'] }]), /needs four `edges`/);
});
