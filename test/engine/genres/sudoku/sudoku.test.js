import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import pzpr from 'pzpr';
import { check, parse, serialize, solve, toSvg } from '../../../../src/engine.ts';
import { LACKING } from '../../../../src/formats/fpuzzles/names.ts';
import { VARIANTS } from '../../../../src/genres/sudoku/variants/index.ts';
import { foggedCells, isHiddenByFog } from '../../../../src/model/fog.ts';
import { toValues } from '../../../../src/model/marks.ts';
import { say } from '../../../../src/model/phrase.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../../support/properties.js';

const blank = (rows, cols = rows) => Array(rows).fill('.'.repeat(cols));
const sudoku = (data) => puzzleOf('sudoku', { grid: blank(4), ...data });
const dataOf = (puzzle) => JSON.parse(serialize(puzzle, { format: 'json' })).data;
const ANSWER = '1234 3412 2143 4321';
const solution = ANSWER.split(' ');

test('no digit repeats in a row, a column, a box or a region', () => {
  assertBroken(sudoku(), { cells: '1..1' }, 'Row 1 has more than one 1.');
  assertBroken(sudoku(), { cells: '.2 . .2' }, 'Column 2 has more than one 2.');
  assertBroken(sudoku({ grid: blank(6) }), { cells: '...3 .....3' }, 'Box 2 has more than one 3.');
  assertBroken(sudoku({ grid: blank(6), box: [3, 2] }), { cells: '3 . .3' }, 'Box 1 has more than one 3.');
  const jigsaw = sudoku({ rooms: ['aaab', 'cabb', 'ccdb', 'cddd'] });
  assertBroken(jigsaw, { cells: '..4 .4' }, 'The region at r1c1 has more than one 4.');
  assertStatus(jigsaw, { cells: '.4 4' }, 'in-progress');
});

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'............1234'], { rows: [4, 4] }).map((grid) => sudoku({ grid })),
    20,
  ));

test('overlapping grids have rows of their own, and share a box', () => {
  const twins = sudoku({ grid: blank(6), grids: 'r1c1 r3c3', size: 4 });
  assertStatus(twins, { cells: '. . 1....1' }, 'in-progress');
  assertBroken(twins, { cells: '. . ..1..1' }, 'Row 3 of the grid at r3c3 has more than one 1.');
  assertBroken(twins, { cells: '. . ..1 ...1' }, 'Box 4 of the grid at r1c1 has more than one 1.');
  assert.equal(twins.board.floor().length, 28);
});

test('each text layout survives a round trip', () => {
  const lines = (...rows) => rows.join('\n');
  const texts = {
    sudoku: lines('4 4', '1 - - -', '- - - 2', '- - - -', '- 3 - -'),
    jigsaw: lines('4 4', '1 - - -', '- - - -', '- - - -', '- - - -', '1 1 1 2', '3 1 2 2', '3 3 4 2', '3 4 4 4'),
    killer: lines('4 4', '3 - 7 -', '- - - -', '- - - -', '- - - -', '1 1 2 2', '3 3 - -', '- - - -', '- - - -'),
    samurai: lines('21 33', `5${' -'.repeat(32)}`, ...Array(20).fill(`-${' -'.repeat(32)}`)),
  };
  for (const [genre, text] of Object.entries(texts)) {
    assert.equal(serialize(parse(serialize(parse(text, { genre }))), { format: 'text' }).trim(), text);
  }
  assert.equal(parse(texts.samurai, { genre: 'samurai' }).clues.grids.length, 8);
  assert.throws(() => serialize(parse(texts.killer, { genre: 'killer' }), { format: 'puzzlink' }), {
    code: 'cannot-write',
  });
});

test('boxes are the same data however they were given', () => {
  assert.deepEqual(dataOf(sudoku({ rooms: ['bbaa', 'bbaa', 'ccdd', 'ccdd'] })), dataOf(sudoku()));
  assert.deepEqual(dataOf(sudoku({ box: [2, 2], digits: [1, 4], constraints: [] })), dataOf(sudoku()));
});

test('pzpr reads our link, and agrees on the answer', () => {
  const judge = new pzpr.Puzzle().open(
    serialize(sudoku({ grid: ['1...', '...2', '.1..', '....'] }), { format: 'puzzlink' }),
  );
  assert.deepEqual(
    [0, 7, 9].map((cell) => judge.board.cell[cell].qnum),
    [1, 2, 1],
  );
  [...solution.join('')].forEach(
    (digit, cell) => judge.board.cell[cell].qnum < 0 && judge.board.cell[cell].setAnum(Number(digit)),
  );
  assert.ok(judge.check().complete);
});

test("puzz.link's ? stands for any digit, and only formats that have one can hold it", () => {
  const puzzle = parse('https://puzz.link/p?sudoku/4/4/1.t');
  assert.equal(dataOf(puzzle).grid[0], '1 ? . .');
  assertStatus(puzzle, { cells: ANSWER }, 'solved');
  assert.match(toSvg(puzzle), />\?</);
  assert.deepEqual(dataOf(parse(serialize(puzzle, { format: 'puzzlink' }))), dataOf(puzzle));
  for (const format of ['fpuzzles', 'text'])
    assert.throws(() => serialize(puzzle, { format }), { code: 'cannot-write' });
});

test('clues that do not fit are refused with the cause', () => {
  const one = (type, fields) => ({ constraints: [{ type, ...fields }] });
  const refusals = [
    [{ grid: blank(4, 5) }, /square from 4×4 to 25×25, not 4×5/],
    [{ grid: ['5...', ...blank(3, 4)] }, /r1c1 holds 5, but the digits run from 1 to 4/],
    [{ box: [3, 2] }, /do not tile/],
    [{ rooms: ['ab', 'ab'] }, /rooms are 2×2/],
    [{ grids: 'r2c2', size: 4 }, /grid at r2c2 does not fit/],
    [{ grid: ['2...', ...blank(3, 4)], solution }, /solution differs from the given at r1c1/],
    [one('teleporter'), /type is "teleporter"/],
    [one('cage', { cells: 'r1c1', sum: 3 }), /no field "sum"/],
    [one('cage', { cells: 'r1c1 r5c1' }), /cage at r1c1 has r5c1, which is outside/],
    [one('cage', { cells: '' }), /cage has no cells/],
    [{ grid: ['_...', ...blank(3, 4)], ...one('odd', { cells: 'r1c1' }) }, /is a hole/],
    [one('ratio', { cells: 'r1c1 r2c2' }), /two cells side by side/],
    [one('quadruple', { cells: 'r1c1 r1c3', digits: [1] }), /around one corner/],
    [one('sandwich', { cells: 'r1c1', value: 2 }), /just outside the grid/],
    [one('clone', { cells: 'r1c1', copy: 'r2c3 r2c4' }), /differ in size/],
    [one('arrow', { cells: 'r3c3 r3c4', pill: 'r1c1 r1c2' }), /start in its pill/],
    [one('renban', { cells: 'r1c1', colour: 'url(x)' }), /expected a colour/],
    [{ constraints: Array(2001).fill({ type: 'odd', cells: 'r1c1' }) }, /limit of 2000 constraints/],
  ];
  for (const [data, message] of refusals) assert.throws(() => sudoku(data), { name: 'PuzzleError', message });
});

test('an answer that breaks one cage switches off all cages, and nothing else', async () => {
  const constraints = [
    { type: 'cage', cells: 'r1c3 r1c4', value: 12 },
    { type: 'cage', cells: 'r1c1 r1c2', value: 3 },
  ];
  const puzzle = sudoku({ constraints, solution });
  assertStatus(puzzle, { cells: ANSWER }, 'solved');
  assertStatus(puzzle, { cells: '43' }, 'in-progress');
  assertBroken(puzzle, { cells: '4..4' }, 'Row 1 has more than one 4.');
  assert.equal(check(puzzle, marksOf({ cells: '2134 3421 1243 4312' })).status, 'contradicted');
  assert.deepEqual(await solve(puzzle), {
    solutions: [marksOf({ cells: ANSWER })],
    complete: false,
    reason: 'unknown-rules',
  });
});

test('correct digits lift fog, and constraints under it stay secret', () => {
  const constraints = [
    { type: 'palindrome', cells: 'r1c1 r2c2 r2c3' },
    { type: 'v', cells: 'r3c2 r3c3' },
  ];
  const puzzle = sudoku({ grid: ['....', '....', '....', '...1'], fog: 'r1c1 r2c3', constraints, solution });
  const fogAfter = (cells) => foggedCells(puzzle, toValues(puzzle.board, puzzle.start, marksOf({ cells })));
  const secrets = (fogged) =>
    puzzle.constraints
      .filter((constraint) => isHiddenByFog(constraint, fogged))
      .map(({ wording }) => say(wording().name));
  assert.deepEqual(
    ['.', '2', '1'].map((cells) => fogAfter(cells).size),
    [14, 14, 11],
  );
  assert.deepEqual(secrets(fogAfter('.')), ['the given at r4c4', 'the palindrome line at r1c1', 'the V at r3c2']);
  assert.deepEqual(secrets(fogAfter('1')), ['the given at r4c4', 'the V at r3c2']);
});

test('the documentation has an example of every constraint, and all its examples are puzzles', () => {
  const page = readFileSync(new URL('../../../../docs/sudoku.md', import.meta.url), 'utf8');
  const examples = [...page.matchAll(/`(\{ "type": .*?)`/g)].map(([, json]) => JSON.parse(json));
  const [constraints, drawings] = page
    .split('## Drawings')
    .map((part) => examples.splice(0, part.split('`{ "type": ').length - 1));
  assert.deepEqual(new Set(constraints.map(({ type }) => type)), new Set(Object.keys(VARIANTS)));
  const puzzle = sudoku({ grid: blank(9), constraints, drawings });
  assert.deepEqual(dataOf(parse(serialize(puzzle))), dataOf(puzzle));
  const linked = sudoku({ grid: blank(9), constraints: constraints.filter(({ type }) => !LACKING.test(type)) });
  assert.deepEqual(dataOf(parse(serialize(linked, { format: 'fpuzzles' }))), dataOf(linked));
  assert.equal(parse(/```json\n([^`]*)/.exec(page)[1]).verified, 'rules');
});
