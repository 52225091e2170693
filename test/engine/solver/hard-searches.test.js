import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Board, range } from '../../../src/model/board.ts';
import { count } from '../../../src/rules/counting/count.ts';
import { postCountByHalves } from '../../../src/rules/counting/halves.ts';
import { claimed } from '../../../src/rules/regions/claimed.ts';
import { territoryOf } from '../../../src/rules/regions/territory.ts';
import { forbidden } from '../../../src/rules/values/forbidden.ts';
import { Encoding } from '../../../src/solver/encoding.ts';
import { Engine } from '../../../src/solver/engine.ts';
import { NO_PROBE, Probing } from '../../../src/solver/probing.ts';
import { Search } from '../../../src/solver/search.ts';
import { Solving, encode } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { puzzleOf, wording } from '../../support/boards.js';
import { assertSolversAgree, engineSolutions } from '../../support/properties.js';

/** Whether propagation alone refutes the marks, each a cell and its value. */
function refutes(encoding, marks) {
  for (const [cell, value] of marks) encoding.atLeastOne([encoding.is(cell, value)]);
  return new Engine(encoding).propagate() === 'conflict';
}

function forHints(design) {
  const encoding = new Encoding(design.board);
  finish(encoding.postAll([...design.constraints, ...design.implied()]));
  return encoding;
}

test('the search knows, and hints do not, that an island cannot come to the rim twice by any way', () => {
  const empty = '.'.repeat(7);
  const puzzle = puzzleOf('nurikabe', { grid: ['...?...', ...Array(6).fill(empty)] });
  const marks = [
    [2, 1],
    [4, 1],
    [45, 0],
  ];
  assert.deepEqual([refutes(finish(encode(puzzle)), marks), refutes(forHints(puzzle), marks)], [true, false]);
});

test('the search knows, and hints do not, that two islands from the rim cannot meet at a corner', () => {
  const puzzle = puzzleOf('nurikabe', { grid: ['...9.......', ...Array(9).fill('.'.repeat(11)), '........9..'] });
  const sizes = puzzle.constraints.find(claimed.made).sizes;
  const meet = (encoding) => {
    const [upper, lower] = [...sizes.keys()].map((clue) => territoryOf(encoding, clue, sizes));
    return [upper.get(puzzle.board.cell(4, 5)), lower.get(puzzle.board.cell(5, 6))];
  };
  const constraints = puzzle.constraints.filter((constraint) => !forbidden.made(constraint));
  const verdicts = [finish(encode({ ...puzzle, constraints })), forHints({ ...puzzle, constraints })].map(
    (encoding) => {
      for (const claim of meet(encoding)) encoding.atLeastOne([claim]);
      return refutes(encoding, []);
    },
  );
  assert.deepEqual(verdicts, [true, false]);
});

test('a count by halves allows what a plain count does', () => {
  for (const region of [[4], [0, 8], [0, 1, 2, 3, 5, 6, 7]]) {
    const board = new Board(3, 3).setFloor(region);
    for (const total of range(region.length + 3)) {
      const plain = count({ region, min: total, max: total, wording });
      const post = (_, network) =>
        postCountByHalves(network, new Map(region.map((cell) => [cell, network.is(cell, 1)])), total);
      assertSolversAgree({ board, constraints: [{ ...plain, rule: { ...plain.rule, post } }] }, 2);
    }
  }
});

test('counting large islands and the sea loses no solution', () => {
  for (const grid of [
    ['12 . . . .', '. . . . .', '. . . . .', '. . . . 2'],
    ['. . . . .', '. 13 . . .', '. . . . .', '. . . . ?'],
  ]) {
    const puzzle = puzzleOf('nurikabe', {
      grid: grid.map((row) => row.split(' ').map((token) => token.replace('.', ''))),
    });
    const [counted, plain] = [puzzle, { ...puzzle, implied: undefined }].map((design) =>
      engineSolutions(design).map(String).sort(),
    );
    assert.ok(plain.length > 1);
    assert.deepEqual(counted, plain);
  }
});

test('the search sees at once that islands need more cells than the board has', () => {
  const puzzle = puzzleOf('nurikabe', { grid: ['9....', '.....', '..9..', '.....', '....9'] });
  const plain = { ...puzzle, implied: undefined };
  assert.deepEqual(
    [puzzle, plain].map((design) => refutes(finish(encode(design)), [])),
    [true, false],
  );
});

test('probing tries each open mark once, but none that an earlier probe led to', () => {
  const board = new Board(1, 3);
  board.setFloor(board.all('cells'));
  const engine = new Engine(
    finish(encode({ board, constraints: [count({ region: [0, 1], min: 1, max: 1, wording })] })),
  );
  const probing = new Probing(engine);
  const probes = [];
  probing.resume(Infinity);
  for (let mark = probing.next(); mark !== NO_PROBE; mark = probing.next()) {
    probes.push([engine.variables.positionOf(mark), engine.variables.valueOf(mark)].join('='));
    engine.decide(mark);
    engine.propagate();
  }
  assert.deepEqual([probes, engine.trail.level], [['0=1', '0=0', '2=1', '2=0'], 0]);
});

test('a search that restarts and probes still finds every solution once', () => {
  const size = 9;
  const board = new Board(size, size);
  const cells = board.all('cells');
  board.setFloor(cells);
  const diagonals = (sign) =>
    range(3 * size, -size).map((offset) =>
      cells.filter((cell) => Math.floor(cell / size) + sign * (cell % size) === offset),
    );
  const constraints = [
    ...range(size)
      .flatMap((line) => [board.row(line), board.column(line)])
      .map((region) => count({ region, min: 1, max: 1, wording })),
    ...[...diagonals(1), ...diagonals(-1)].map((region) => count({ region, max: 1, wording })),
  ];
  const search = new Search(new Engine(finish(encode({ board, constraints }))));
  const queens = [];
  for (let found = finish(search.next()); found; found = finish(search.next())) queens.push(found.join(''));
  assert.deepEqual([queens.length, new Set(queens).size], [352, 352]);
  assert.ok(search.counts.restarts >= 4);
});

test('a hidden region may have a size between the usual ones and a large given', () => {
  const row = [20, ...Array(19).fill(20), 1, ...Array(17).fill(''), 1];
  const puzzle = puzzleOf('fillomino', { grid: [row.map(String)] });
  const region = range(17, 21);
  const noSmallRegions = range(15, 1).map((value) => count({ region, value, max: 0, wording }));
  const sketch = (breadth) => {
    const design = puzzle.sketch(breadth);
    return { ...design, constraints: [...design.constraints, ...noSmallRegions] };
  };
  const solutions = finish(new Solving({ ...puzzle, sketch }).run(2));
  assert.deepEqual([puzzle.sketch(0).standIn, solutions.map((values) => values[21])], [16, [17]]);
});
