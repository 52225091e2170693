import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertRefused } from '../../support/samples.js';

const cluesOf = (data) => puzzleOf('nonogram', data).clues;
const CORNERS = cluesOf({ top: ['1 1', '0', '1'], left: ['1 1', '0', '1'] });
const KEYED = 'width 3\nheight 3\n\nrows\n1,1\n\n1\n\ncolumns\n1,1\n0\n1\n';
const HEADED = '3x3\ntitle\nCorners\nauthor\n\nrows\n1,1\n0\n1\ncolumns\n1, 1\n0\n1\n';

test('a blank line among the rows is an empty row, and unknown lines are ignored', () => {
  assert.deepEqual(parse(`catalogue "x"\n# note\n${KEYED}goal "101000100"`).clues, CORNERS);
  assert.deepEqual(parse(KEYED.toUpperCase().replaceAll('\n', '\r\n')).clues, CORNERS);
});

test('empty lines at the very end may have been trimmed, but lines with runs may not be missing', () => {
  assert.deepEqual(
    parse('width 2\nheight 1\nrows\n1\ncolumns\n1\n\n').clues,
    cluesOf({ top: ['1', '0'], left: ['1'] }),
  );
  assertRefused(KEYED.slice(0, -4), 'truncated', /cut off/);
});

test('credits are read with their entities, and survive every format that has a place for them', () => {
  const credits =
    'title "Caf&eacute; &quot;Z&#233;ro&quot;"\nby "A &amp; B"\ncopyright "&copy; 2020"\nlicense CC-BY-4.0\n';
  const puzzle = parse(credits + KEYED);
  const meta = { title: 'Café "Zéro"', author: 'A & B', copyright: '© 2020', license: 'CC-BY-4.0' };
  for (const format of ['non', 'compact']) assert.deepEqual(parse(serialize(puzzle, { format })).meta, meta);
  assert.match(serialize(puzzle, { format: 'non' }), /^license CC-BY-4.0$/m);
});

test('colours are numbered as they are declared, and undeclared ones get a colour', () => {
  const puzzle = parse('width 3\nheight 1\ncolor r #FF0000\ncolor g #00ff00\nrows\n1g,1r,1k\ncolumns\n1g\n1r\n1k');
  const colours = ['#ff0000', '#00ff00', '#d9413a'];
  assert.deepEqual(puzzle.clues, cluesOf({ top: ['1b', '1a', '1c'], left: ['1b 1a 1c'], colours }));
  assert.deepEqual(parse(serialize(puzzle, { format: 'non' })).clues, puzzle.clues);
});

test('the second dialect gives clues, title and progress', () => {
  const { clues, meta, progress } = parse(`${HEADED}grid\n# X .\n. . .\n. . .\nsolution\n# X #\nX X X\n# X X`);
  assert.deepEqual(
    { clues, meta, state: progress.state },
    {
      clues: CORNERS,
      meta: { title: 'Corners' },
      state: [
        [0, 1],
        [1, 0],
      ],
    },
  );
  assert.equal(parse(HEADED).progress, undefined);
});

test('the second dialect puts the width first', () => {
  assert.deepEqual(parse('3x1\nrows\n2\ncolumns\n1\n1\n0').clues, cluesOf({ top: ['1', '1', '0'], left: ['2'] }));
});

test('faults are named', () => {
  assertRefused(KEYED.replace('1,1', '1,x'), 'invalid', /Line 5 has "x"/);
  assertRefused(KEYED.replace('height 3\n', ''), 'invalid', /no "height"/);
  assertRefused(KEYED.replace('\n\n1', '\n1\n1\n1'), 'invalid', /"rows" on line 4 has 4 lines; expected 3/);
  assertRefused(KEYED.replace('3', '3000'), 'too-large', /limit is 200×200/);
  assertRefused(`${KEYED}====\n${KEYED}`, 'unsupported', /several nonograms/);
  assertRefused(`${HEADED}grid\n# #\n. . .\n. . .`, 'invalid', /Line 15 has "# #"/);
  assert.throws(() => serialize(puzzleOf('akari', { grid: ['.'] }), { format: 'non' }), { code: 'cannot-write' });
});
