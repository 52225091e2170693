import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  check,
  generate,
  genres,
  grade,
  hint,
  moveGenres,
  parse,
  plan,
  replay,
  serialize,
  solve,
} from '../../../src/engine.ts';
import { Random } from '../../../src/generator/random.ts';
import { shortestTilePath } from '../../../src/moves/sliding/tile-search.ts';
import { Blockades } from '../../../src/moves/sokoban/blockades.ts';
import { levelOf } from '../../../src/moves/sokoban/planner.ts';
import { finish } from '../../../src/solver/work.ts';
import { lengthIfSolved, shortestLength } from '../../support/plain-moves.js';
import { forAll } from '../../support/properties.js';

const CORRIDOR = '######\n#@$ .#\n######';

const randoms = fc.integer({ min: 0 }).map((seed) => new Random(seed));
const inRows = (signs, cols, between = '') =>
  Array.from({ length: signs.length / cols }, (_, row) => signs.slice(row * cols, (row + 1) * cols).join(between)).join(
    '\n',
  );

/** Boxes keep off the rim more often than by chance, so that many levels can be solved. */
function randomLevel(random) {
  const signs = Array.from({ length: 20 }, () => (random.chance(0.1) ? '#' : ' '));
  const count = random.between(1, 3);
  const boxes = random.shuffled([6, 7, 8, 11, 12, 13, random.below(5)]).slice(0, count);
  const cells = random.shuffled([...signs.keys()]);
  for (const cell of boxes) signs[cell] = '$';
  signs[cells.findLast((cell) => !boxes.includes(cell))] = '@';
  for (const cell of cells.slice(0, count)) signs[cell] = { $: '*', '@': '+' }[signs[cell]] ?? '.';
  return [
    '#######',
    ...inRows(signs, 5)
      .split('\n')
      .map((row) => `#${row}#`),
    '#######',
  ].join('\n');
}

/** `first` are the cells of piece A. */
function randomBlocks(random, [rows, cols], first, shapes) {
  const signs = Array.from({ length: rows * cols }, (_, cell) => (first.includes(cell) ? 'A' : '.'));
  for (const label of 'BCDEFGHI') {
    const [height, width] = random.pick(shapes);
    const corner = random.below(rows - height + 1) * cols + random.below(cols - width + 1);
    const cells = Array.from({ length: height * width }, (_, index) => corner + index * (height > 1 ? cols : 1));
    if (cells.every((cell) => signs[cell] === '.')) for (const cell of cells) signs[cell] = label;
  }
  return inRows(signs, cols);
}

function randomTiles(random, rows, cols) {
  const shuffled = () => inRows(random.shuffled([...Array(rows * cols).keys()]), cols, ' ');
  return `${shuffled()}\n\n${shuffled()}`;
}

const BARS = [
  [1, 2],
  [2, 1],
];
const TEXTS = {
  sokoban: [randomLevel, 30],
  rushhour: [(random) => randomBlocks(random, [5, 5], [10, 11], [...BARS, [3, 1]]), 25],
  klotski: [(random) => randomBlocks(random, [3, 4], [0, 1, 4, 5], [...BARS, [1, 1]]), 25],
  fifteen: [
    (random) =>
      randomTiles(
        random,
        ...random.pick([
          [2, 2],
          [2, 3],
          [3, 2],
        ]),
      ),
    25,
  ],
};

for (const [genre, [textOf, runs]] of Object.entries(TEXTS)) {
  test(`${genre}: plans are legal, and as short as a plain search finds`, async () => {
    const outcomes = new Set();
    const agrees = async (text) => {
      const [puzzle, shortest] = [parse(text, { genre }), shortestLength(genre, text)];
      const { status, moves, optimal } = await plan(puzzle, { optimal: true });
      outcomes.add(status);
      assert.deepEqual([status, optimal], shortest === undefined ? ['unsolvable', false] : ['solved', true]);
      if (shortest === undefined) return;
      assert.equal(lengthIfSolved(genre, text, moves), shortest);
      assert.equal(replay(puzzle, moves).status, 'solved');
    };
    await forAll(randoms.map(textOf), agrees, runs);
    assert.equal(outcomes.size, 2);
  });
}

test('the greedy searches of Sokoban agree with A* on which levels can be solved', () =>
  forAll(
    randoms.map(randomLevel),
    (text) => {
      const { mechanics } = parse(text);
      const level = finish(levelOf(mechanics.warehouse, mechanics.start));
      const shortest = finish(level.shortest(Infinity));
      for (const by of ['hauls', 'pushes']) {
        const any = finish(level.any(by, Infinity));
        assert.equal(any.status, shortest.status);
        if (any.status === 'solved') assert.notEqual(lengthIfSolved('sokoban', text, any.moves), undefined);
      }
    },
    300,
  ));

test('hauls fill a room of goals within few states', () => {
  const text = [
    '#################',
    '#########     ###',
    '#########$$ $ ###',
    '######### $ $$###',
    '#... # $   $  $@#',
    '#...         $ ##',
    '#...     ####   #',
    '#...    $####$###',
    '######        # #',
    '#############   #',
    '#################',
  ].join('\n');
  const { mechanics } = parse(text);
  const { moves } = finish(finish(levelOf(mechanics.warehouse, mechanics.start)).any('hauls', 20_000));
  assert.notEqual(lengthIfSolved('sokoban', text, moves), undefined);
});

test('a box that is frozen on a goal may bar the way to another', () => {
  const isBlocked = (...rows) => {
    const { warehouse, start } = parse(rows.join('\n')).mechanics;
    return new Blockades(warehouse).isBlocked(String.fromCharCode(...start), warehouse.occupied(start.slice(1)));
  };
  assert.equal(isBlocked('########', '#.** $@#', '########'), true);
  assert.equal(isBlocked('########', '#**. $@#', '########'), false);
});

test('tables of tiles give the lengths that distances alone do', async () => {
  const { mechanics } = parse('1 2 3\n4 5 6\n7 8 0', { genre: 'fifteen' });
  const agrees = ([gapHome, walk]) => {
    const tiles = [...Array(9).keys()];
    for (const direction of walk) {
      const gap = tiles.indexOf(gapHome);
      const from = mechanics.steps[4 * gap + direction];
      if (from >= 0) [tiles[gap], tiles[from]] = [tiles[from], gapHome];
    }
    const board = { rows: 3, cols: 3, steps: mechanics.steps, tiles, gapHome };
    const [plain, tabled] = [1, 3].map((size) => finish(shortestTilePath(board, size, Infinity)));
    assert.equal(tabled.length, plain.length);
  };
  await forAll(fc.tuple(fc.nat(8), fc.array(fc.nat(3), { minLength: 150, maxLength: 200 })), agrees, 30);
});

test('a large board of tiles gets some plan, whatever its goal', async () => {
  const statuses = [];
  for (let seed = 0; seed < 6; seed++) {
    const text = randomTiles(new Random(seed), 4 + (seed % 2), 6 - (seed % 2));
    const { status, moves, optimal } = await plan(parse(text, { genre: 'fifteen' }));
    statuses.push(status);
    if (status === 'solved') assert.deepEqual([lengthIfSolved('fifteen', text, moves), optimal], [moves.length, false]);
  }
  assert.deepEqual([...new Set(statuses)].sort(), ['solved', 'unsolvable']);
});

test('a plan goes on from the moves made', async () => {
  const puzzle = parse(CORRIDOR);
  assert.deepEqual(await plan(puzzle, { from: ['R', 'l'] }), { status: 'solved', moves: ['r', 'R'], optimal: true });
  assert.deepEqual((await plan(puzzle, { from: ['R', 'R'] })).moves, []);
  await assert.rejects(plan(puzzle, { from: ['R', 'u'] }), /Move 2 .*"u"/);
  assert.equal((await plan(puzzle, { timeBudget: 0 })).status, 'timed-out');
});

test('replay holds each genre to its own kind of move', () => {
  const statuses = (text, genre, ...lines) => lines.map((line) => replay(parse(text, { genre }), line).status);
  const expected = ['solved', 'in-progress', 'illegal', 'illegal'];
  assert.deepEqual(statuses(CORRIDOR, 'sokoban', ['R', 'r'], [], ['R', 'R', 'R'], ['RR']), expected);
  assert.deepEqual(statuses('AA..\n....', 'rushhour', ['A:rr'], ['A:r'], ['A:d'], ['A:rl']), expected);
  assert.deepEqual(statuses('AA..\nAA..\n....', 'klotski', ['A:rd'], ['A:r'], ['A:rrr'], ['B:r']), expected);
  assert.deepEqual(statuses('1 2\n0 3', 'fifteen', ['3:l'], ['1:d'], ['3:lr'], [7]), expected);
});

test('each kind of puzzle is refused by the functions for the other, which name the right one', async () => {
  const [moves, marks] = [parse(CORRIDOR), parse('12.43..2.14.4..1')];
  const naming = (name) => ({ name: 'PuzzleError', message: new RegExp(`Use ${name}`) });
  assert.throws(() => check(moves, {}), naming('replay'));
  for (const refusing of [solve, hint, grade]) await assert.rejects(refusing(moves, {}), naming('plan'));
  assert.throws(() => replay(marks, []), naming('check'));
  await assert.rejects(plan(marks), naming('solve'));
  assert.deepEqual(
    moveGenres.map(({ name }) => name),
    ['sokoban', 'sliding'],
  );
  assert.ok(genres.every(({ name }) => !moveGenres.some((genre) => genre.name === name)));
});

const ORDERS = {
  sokoban: { rows: 6, length: 7 },
  rushhour: { rows: 5, length: 6 },
  klotski: { rows: 4, length: 6 },
  fifteen: { rows: 3, length: 7 },
};

for (const [kind, order] of Object.entries(ORDERS)) {
  test(`${kind} is generated by its seed, with a shortest plan of the length that is asked for`, async () => {
    const textFor = async (seed) => serialize(await generate(kind, { ...order, seed }), { format: 'text' });
    const [first, again, other] = [await textFor(1), await textFor(1), await textFor(2)];
    assert.equal(first, again);
    assert.notEqual(first, other);
    for (const text of [first, other]) assert.equal(shortestLength(kind, text), order.length);
  });
}

test('wishes that a puzzle of moves cannot meet are refused', async () => {
  await assert.rejects(generate('sokoban', { tier: 'hard' }), /takes no tier/);
  await assert.rejects(generate('sokoban', { length: 0 }), /length is 0/);
  await assert.rejects(generate('akari', { length: 5 }), /puzzles of moves/);
  await assert.rejects(generate('sliding', { choices: { variant: 'chess' } }), /rushhour, klotski, fifteen/);
  await assert.rejects(generate('fifteen', { rows: 2, length: 30, timeBudget: 20 }), { code: 'timed-out' });
});
