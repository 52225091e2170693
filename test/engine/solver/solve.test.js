import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, solve } from '../../../src/engine.ts';
import { Board, range } from '../../../src/model/board.ts';
import { count } from '../../../src/rules/counting/count.ts';
import { solve as solveDesign } from '../../../src/solver/solve.ts';
import { puzzleOf, wording } from '../../support/boards.js';

const blankSudoku = puzzleOf('sudoku', { grid: Array(4).fill('....') });

/** One piece in every row and at most one in every column, which no clause refutes briefly. */
function pigeonholes(rows, cols) {
  const board = new Board(rows, cols);
  board.setFloor(board.all('cells'));
  const constraints = [
    ...range(rows).map((row) => count({ region: board.row(row), min: 1, wording })),
    ...range(cols).map((col) => count({ region: board.column(col), max: 1, wording })),
  ];
  return { board, constraints };
}

test('one solution and complete prove uniqueness, and the solution has 0 where no mark goes', async () => {
  const result = await solve(puzzleOf('akari', { grid: ['.2.'] }));
  assert.deepEqual(result, { solutions: [{ cells: [[1, 0, 1]] }], complete: true });
});

test('an impossible puzzle has no solution', async () => {
  assert.deepEqual(await solve(puzzleOf('akari', { grid: ['.3.'] })), { solutions: [], complete: true });
});

test('it stops at the limit, and without one finds all 288 small Sudoku grids', async () => {
  assert.equal((await solve(blankSudoku)).solutions.length, 2);
  const { solutions, complete } = await solve(blankSudoku, { limit: Infinity });
  assert.deepEqual(
    [new Set(solutions.map((marks) => JSON.stringify(marks))).size, solutions.length, complete],
    [288, 288, true],
  );
  assert.ok(solutions.every((marks) => check(blankSudoku, marks).status === 'solved'));
});

test('an empty board, where leaving cells blank leads into a pigeonhole argument, takes few conflicts', async () => {
  let counts;
  const empty = puzzleOf('akari', { grid: Array(16).fill('.'.repeat(16)) });
  const { solutions } = await solve(empty, { timeBudget: 20_000, onProgress: (progress) => (counts = progress) });
  assert.ok(solutions.length === 2 && counts.conflicts < 2000, JSON.stringify(counts));
});

test('results are the same every time', async () => {
  assert.deepEqual(await solve(blankSudoku, { limit: 9 }), await solve(blankSudoku, { limit: 9 }));
});

test('a search long enough to restart and forget clauses still ends right', async () => {
  let counts;
  const result = await solveDesign(pigeonholes(9, 8), { onProgress: (progress) => (counts = progress) });
  assert.deepEqual(result, { solutions: [], complete: true });
  assert.ok(counts.conflicts > 3000 && counts.restarts > 0, JSON.stringify(counts));
});

test('no solution is lost or repeated when clauses are forgotten', async () => {
  const { solutions } = await solveDesign(pigeonholes(7, 7), { limit: Infinity });
  assert.deepEqual([solutions.length, new Set(solutions.map((marks) => marks.cells.join())).size], [5040, 5040]);
});

test('running out of time is not "no solution"', async () => {
  const result = await solveDesign(pigeonholes(20, 19), { timeBudget: 20 });
  assert.deepEqual(result, { solutions: [], complete: false, reason: 'timed-out' });
});

test('a signal stops it, whether aborted before or from a timer', async () => {
  await assert.rejects(solve(blankSudoku, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  await assert.rejects(solveDesign(pigeonholes(20, 19), { signal: AbortSignal.timeout(10) }), { name: 'TimeoutError' });
});

test('bad arguments are named', async () => {
  await assert.rejects(solve(blankSudoku, { limit: 0 }), { code: 'invalid-option', message: /limit/ });
  await assert.rejects(solve(blankSudoku, { timeBudget: -1 }), { code: 'invalid-option', message: /timeBudget/ });
  await assert.rejects(solve({ genre: 'sudoku' }), { name: 'PuzzleError', message: /parse\(\)/ });
});
