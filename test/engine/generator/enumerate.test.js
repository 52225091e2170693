import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enumerate } from '../../../src/engine.ts';
import { puzzleOf } from '../../support/boards.js';
import { referenceSolutions } from '../../support/reference-solver.js';

/** The same string for all turns and flips of a grid. */
function classOf(grid) {
  const flips = (rows) => [rows, rows.toReversed()].flatMap((g) => [g, g.map((row) => row.toReversed())]);
  const transposed = grid[0].map((_, col) => grid.map((row) => row[col]));
  const images = grid.length === grid[0].length ? [...flips(grid), ...flips(transposed)] : flips(grid);
  return images.map((image) => JSON.stringify(image)).sort()[0];
}

function bruteForce(genre, rows, cols, tokens) {
  const classes = new Map();
  for (let code = 0; code < tokens.length ** (rows * cols); code++) {
    const tokenAt = (cell) => tokens[Math.floor(code / tokens.length ** cell) % tokens.length];
    const grid = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: cols }, (_, col) => tokenAt(row * cols + col)),
    );
    classes.set(classOf(grid), grid);
  }
  const isUnique = ([, grid]) => referenceSolutions(puzzleOf(genre, { grid }), 2).length === 1;
  return [...classes].filter(isUnique).map(([name]) => name);
}

async function collect(genre, options) {
  const classes = [];
  let last;
  for await (const puzzle of enumerate(genre, { ...options, onProgress: (progress) => (last = progress) })) {
    classes.push(classOf(puzzle.clues.grid));
  }
  assert.equal(last.found, classes.length);
  return { classes, stopped: last.stopped };
}

const TINY_BOARDS = [
  ['akari', 2, 2, ['', ...'x012']],
  ['akari', 1, 5, ['', ...'x012']],
  ['slitherlink', 2, 2, ['', ...'01234']],
  ['slitherlink', 1, 4, ['', ...'01234']],
  ['takuzu', 2, 2, ['', ...'01']],
];

for (const [genre, rows, cols, tokens] of TINY_BOARDS) {
  test(`${rows}×${cols} ${genre} agrees with brute force`, async () => {
    const { classes, stopped } = await collect(genre, { rows, cols });
    assert.ok(classes.length > 0);
    assert.deepEqual(classes.sort(), bruteForce(genre, rows, cols, tokens).sort());
    assert.equal(stopped, 'exhausted');
  });
}

test('it stops at the limit, with no class twice', async () => {
  const { classes, stopped } = await collect('takuzu', { rows: 6, cols: 6, limit: 200 });
  assert.deepEqual([new Set(classes).size, stopped], [200, 'limit']);
});

test('it stops when the time is up', async () => {
  assert.equal((await collect('akari', { rows: 6, cols: 6, timeBudget: 20 })).stopped, 'timed-out');
});

test('it refuses a large board', () => assert.rejects(collect('akari', { rows: 20, cols: 20 }), /limit is 100 cells/));
