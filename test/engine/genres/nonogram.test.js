import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { createPuzzle } from '../../../src/genres/genre.ts';
import { cluesOfPicture } from '../../../src/genres/nonogram/clues.ts';
import { nonogram } from '../../../src/genres/nonogram/index.ts';
import { toValues } from '../../../src/model/marks.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAgree, engineSolutions, forAll, gridsOf } from '../../support/properties.js';

const COLOURS = ['#ff0000', '#0000ff'];
const clued = (top, left, colours) => puzzleOf('nonogram', { top, left, colours });
const puzzle = clued(['1', '1', '1', '1', '1'], ['2 1', '1 1']);

test('blank cells count as empty', () => {
  assertStatus(puzzle, { cells: '11.1. ..1.1' }, 'solved');
  assertStatus(puzzle, { cells: '1....' }, 'in-progress');
});

test('a line that cannot be completed is a conflict', () => {
  assertBroken(puzzle, { cells: '111..' }, 'Row 1 does not fit its clue: runs of 2 and 1.');
  assertBroken(puzzle, { cells: '0.... 0....' }, 'Column 1 does not fit its clue: one run of 1.');
  assertBroken(clued(['0', '1'], ['1']), { cells: '1.' }, 'Column 1 must stay empty.');
});

test('runs of different colours may touch', () => {
  const flag = clued(['1a', '1b'], ['1a 1b'], COLOURS);
  assertStatus(flag, { cells: '12' }, 'solved');
  const messages = [
    'Row 1 does not fit its clue: runs of 1 in colour a and 1 in colour b.',
    'Column 2 does not fit its clue: one run of 1 in colour b.',
  ];
  assertBroken(flag, { cells: '11' }, ...messages);
  assert.throws(() => serialize(flag, { format: 'puzzlink' }), { code: 'cannot-write' });
});

test('a run dims once it is tied to an end, or the whole line reads right', () => {
  const row = clued(new Array(9).fill('1'), ['2 1 2']);
  const dimmed = (cells) =>
    row.constraints[0]
      .liveLooks(toValues(row.board, row.start, marksOf({ cells })))
      .map(({ dim }) => Number(dim))
      .join('');
  const cases = { '.11......': '000', '011......': '100', '0111.....': '000', '11.....11': '101', '.11.1.11.': '111' };
  for (const [cells, expected] of Object.entries(cases)) assert.equal(dimmed(cells), expected, cells);
});

test('clues that cannot fit are refused', () => {
  assert.throws(() => clued(['1', '1'], ['1 1']), { message: 'The runs of row 1 need 3 cells, but it has 2.' });
  assert.throws(() => clued(['1c'], ['1c'], COLOURS), { message: /1c of row 1 needs 3 colours/ });
  assert.throws(() => clued(['1'], ['1'], ['red']), { message: /colours\[0\] is "red"/ });
  assert.throws(() => parse('https://puzz.link/p?nonogram/1/1/.1'), { code: 'unsupported' });
});

test('rows and columns that disagree on their total are found to have no solution', () => {
  assert.deepEqual(engineSolutions(clued(new Array(30).fill('1'), new Array(31).fill('1'))), []);
});

test('grid text and links', () => {
  assertSameWriting('nonogram', '2 4\n1\n1\n0\n2\n2 1\n1', 'nonogram/4/2/11g2121g');
});

test('the demo puzzles have one answer each', () => {
  for (const name of ['nonogram', 'nonogram-colour']) assertOnlyAnswerPasses(demoPuzzle(name));
});

test('the solver agrees with the reference solver', () =>
  forAll(
    fc.oneof(gridsOf([0, 1], { rows: [1, 5] }), gridsOf([0, 0, 1, 2], { rows: [1, 4] })),
    (picture) => {
      const colours = picture.flat().includes(2) ? COLOURS : [];
      assert.ok(assertSolversAgree(createPuzzle(nonogram, cluesOfPicture(picture, colours))).length > 0);
    },
    30,
  ));
