import assert from 'node:assert/strict';
import { test } from 'node:test';
import lzString from 'lz-string';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { dataOf } from '../../support/sudoku-links.js';

const ANSWER = '1234 3412 2143 4321';
const gridOf = (square = () => ({})) => [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((col) => square(row, col)));
const pack = (json) => lzString.compressToBase64(JSON.stringify({ size: 4, grid: gridOf(), ...json }));
const open = (json) => parse(`https://www.f-puzzles.com/?load=${pack(json)}`);
const killercage = [{ cells: ['R1C3', 'R1C4'], value: '7' }];
const line = [{ lines: [['R1C1', 'R1C2']], outlineC: '#60C060', width: 0.3 }];

test('every form of the link gives the same puzzle', () => {
  const json = {
    title: 'A <b> & "c"',
    author: 'The setter',
    killercage,
    grid: gridOf((row, col) => ({ value: row + col + 1, given: row + col === 0 })),
  };
  const data = pack(json);
  const forms = [
    `f-puzzles.com/?load=${encodeURIComponent(data)}&utm_source=x`,
    `https://sudokupad.app/fpuzzles${data.replaceAll('+', ' ')}`,
    `http://sudokupad.app/fpuz${data}?setting-nogrid=1`,
    `https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles${data}`,
    `https://app.crackingthecryptic.com/sudoku/fpuzzles${data.replace(/.{40}/g, '$&\n')}`,
    `fpuzzles${data}`,
    data,
    { size: 4, ...json },
  ];
  const puzzle = open(json);
  assert.deepEqual(puzzle.meta, { title: 'A <b> & "c"', author: 'The setter' });
  assert.deepEqual(dataOf(puzzle), {
    grid: ['1 . . .', '. . . .', '. . . .', '. . . .'],
    constraints: [{ type: 'cage', cells: 'r1c3 r1c4', value: 7 }],
  });
  for (const form of forms) assert.equal(serialize(parse(form)), serialize(puzzle));
});

test('a missing region is the usual box, and a null one is none', () => {
  const puzzle = open({ grid: gridOf((row, col) => (row + col === 0 ? { region: null } : {})) });
  assertStatus(puzzle, { cells: '1 .1' }, 'in-progress');
  assertBroken(puzzle, { cells: '.1 1' }, 'The region at r1c2 has more than one 1.');
});

test('a drawing that repeats a constraint is drawn once, in the colour of the drawing', () => {
  const { constraints, drawings } = dataOf(
    open({
      renban: [{ lines: [['R1C2', 'R1C1']] }],
      xsum: [{ cell: 'R0C1', value: '3' }],
      line,
      text: [
        { cells: ['R0C1'], value: '◯', fromConstraint: 'X Sum' },
        { cells: ['R0C1'], value: '3' },
      ],
    }),
  );
  assert.deepEqual([constraints[0].colour, drawings], ['#60c060', undefined]);
});

test('what cannot be played is refused by name', () => {
  const refusals = [
    [{ entangled: [{ cells: ['R1C1'] }] }, /constraint "entangled"/],
    [{ negative: ['sandwich'] }, /negative constraint "sandwich"/],
    [{ xv: [{ cells: ['R1C1', 'R1C2'], value: 'XV' }] }, /xv with the value "XV"/],
    [{ thermometer: 'R1C1' }, /"thermometer" is "R1C1"/],
    [{ thermometer: [{ lines: [['R1C1', 'R1C9']] }] }, /r1c9, which is outside/],
    [{ size: 5 }, /not 5 rows of 5/],
    [{ size: 900 }, /limit is 200×200/],
  ];
  for (const [json, message] of refusals) assert.throws(() => open(json), { name: 'PuzzleError', message });
  assert.throws(() => parse(`f-puzzles.com/?load=${pack({}).slice(0, -9)}`), { code: 'truncated' });
});

test('an unknown constraint that the link also draws is kept as drawn', async () => {
  const puzzle = open({
    parityline: [{ lines: line[0].lines }],
    line: [{ ...line[0], fromConstraint: 'Parity Line' }],
  });
  assert.deepEqual([puzzle.verified, dataOf(puzzle).drawings.length], ['partial', 1]);
  assert.equal((await solve(puzzle)).reason, 'unknown-rules');
});

test('the rules text decides how far the constraints are trusted', () => {
  const verified = (ruleset, json) => open({ ruleset, killercage, ...json }).verified;
  assert.equal(verified('Normal sudoku rules apply. Digits in a cage must sum to its clue. Have fun!'), 'rules');
  assert.equal(verified('Normal sudoku rules apply. The four corner cells must be odd.'), 'partial');
  assert.equal(verified("Cells a knight's move apart cannot contain the same digit."), 'partial');
  assert.equal(verified("Cells a knight's move apart cannot contain the same digit.", { antiknight: true }), 'rules');
  assert.equal(verified('No digit may repeat in a row. Digits lying in a cage sum to its clue.'), 'rules');
  const added = [
    "Normal sudoku rules apply, and cells a knight's move apart cannot contain the same digit.",
    'Normal sudoku rules apply and no two neighbours are consecutive.',
    'Normal sudoku rules apply. Both diagonals contain the digits 1 to 4.',
    'Each row contains exactly one pair of adjacent digits that differ by 3.',
    'Benachbarte Ziffern dürfen nicht aufeinander folgen.',
  ];
  for (const ruleset of added) assert.equal(verified(ruleset), 'partial', ruleset);
  assert.equal(verified('', { text: [{ cells: ['R1C3'], value: '>2' }] }), 'partial');
  assert.equal(verified('', { line }), 'partial');
  assert.equal(verified('', { line, solution: [...ANSWER.replaceAll(' ', '')] }), 'solution');
});

test('the rules text has no part in the id', () => {
  const ids = ['', 'The corners must be odd.', 'Every clue is a liar.'].map((ruleset) =>
    puzzleId(open({ ruleset, killercage })),
  );
  assert.equal(new Set(ids).size, 1);
});

test('a rule that the text changes is not held against the answer', () => {
  const accepts = (ruleset, json, cells = ANSWER) => assertStatus(open({ ruleset, ...json }), { cells }, 'solved');
  accepts('Each cage shows the product of its digits.', { killercage: [{ ...killercage[0], value: '12' }] });
  accepts('A cage shows the difference of its digits.', { killercage: [{ ...killercage[0], value: '1' }] });
  accepts('Digits may repeat in a cage.', { killercage: [{ cells: ['R1C2', 'R2C2', 'R2C3', 'R2C4'], value: '9' }] });
  accepts('Every clue is a liar.', { thermometer: [{ lines: [['R1C2', 'R1C1']] }] });
  accepts('Normal sudoku rules do not apply.', {}, '1111 2222 3333 4444');
  accepts('Place the digits 0-3 once in every row.', {}, '0123 2301 1032 3210');
  accepts('', { killercage: [{ ...killercage[0], value: '>6' }] });
});

test('fog comes from lamps, lit cells and the cages that stand for them', () => {
  assert.equal(dataOf(open({ fogofwar: ['R1C1'], foglight: ['R4C4'] })).fog, 'r1c1 r1c2 r2c1 r2c2 r4c4');
  assert.deepEqual(dataOf(open({ cage: [{ cells: ['R3C3'], value: 'FOGLIGHT' }] })), {
    ...dataOf(open({})),
    fog: 'r3c3',
  });
});

test('an export keeps fog, the answer, drawings and doubt, or says what it cannot hold', () => {
  const circle = [{ cells: ['R1C1', 'R1C2'], baseC: '#FF0000', width: 0.4, height: 0.4 }];
  const puzzle = open({
    line,
    circle,
    negative: ['foglight'],
    cage: [{ value: `solution: ${ANSWER.replaceAll(' ', '')}` }],
    grid: gridOf((row) => (row ? {} : { c: '#B0FFB0' })),
  });
  assert.deepEqual(Object.keys(dataOf(puzzle)), ['grid', 'drawings', 'fog', 'solution', 'otherRules']);
  assert.equal(serialize(parse(serialize(puzzle, { format: 'fpuzzles' }))), serialize(puzzle));
  const grid = Array(4).fill('....');
  for (const other of [puzzleOf('sudoku', { grid, digits: [0, 3] }), puzzleOf('akari', { grid })]) {
    assert.throws(() => serialize(other, { format: 'fpuzzles' }), { code: 'cannot-write' });
  }
});
