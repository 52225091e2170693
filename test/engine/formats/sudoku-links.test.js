import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import lzString from 'lz-string';
import { check, hint, parse, serialize, solve, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { foggedCells } from '../../../src/model/fog.ts';
import { toValues } from '../../../src/model/marks.ts';
import { sentence } from '../../../src/model/phrase.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import {
  FOUR,
  cellsOf,
  circle,
  dataOf,
  fpuzzlesLink,
  line,
  openPad,
  padJson,
  text,
} from '../../support/sudoku-links.js';

const solution = [...FOUR.replaceAll(' ', '')];
const openFPuzzles = (parts) => parse(fpuzzlesLink(parts));
const blankCells = (side) => Array(side).fill(Array(side).fill({}));

function clearAfter(puzzle, cells) {
  const fogged = foggedCells(puzzle, toValues(puzzle.board, puzzle.start, marksOf({ cells })));
  return puzzle.board.all('cells').filter((cell) => !fogged.has(cell));
}

test('the shortened JSON opens without a link around it, under the id of the link', () => {
  const short = "{id:'x',cs:50,ce:[[{v:2},,,],[,,,],[,,,],[,,,]],l:[{c:112233,th:1,wp:[[0,0],[4,4]]}]}";
  const linked = parse(`sudokupad.app/scl${lzString.compressToBase64(short)}`);
  for (const pasted of [short, lzString.compressToBase64(short), `\n  ${short.replaceAll('],', '],\n')}\n`]) {
    assert.equal(serialize(parse(pasted)), serialize(linked));
  }
});

test('JSON opens with a null for its first cell, and with our field names in its metadata', () => {
  const { cells, ...rest } = padJson(FOUR, { metadata: { genre: 'classic', data: 1 } });
  assert.equal(parse({ cells: cells.with(0, [null, {}, {}, {}]), ...rest }).verified, 'solution');
});

test('sizes and fills are as SudokuPad draws them', () => {
  const { drawings } = dataOf(
    openPad(FOUR, {
      lines: [{ ...line('r1c1 r2c2'), thickness: 1 }],
      overlays: [
        { ...text('r0c1', 'a'), fontSize: 12 },
        ...['#cccf', '#ff0000ff', 'rgba(0, 0, 255, 1)', '#ff000040', '#ff0000'].map((fill) => circle('r1c1', 1, fill)),
      ],
    }),
  );
  assert.deepEqual(
    drawings.map(({ fill, size, width }) => fill ?? size ?? width),
    [0.031, 0.25, '#cccccc', '#ff0000', '#0000ff', '#ff000040', '#ff000080'],
  );
  assert.equal(dataOf(openFPuzzles({ circle: [{ cells: ['R1C1'], baseC: '#F00F' }] })).drawings[0].fill, '#ff0000');
  const grid = blankCells(4).with(0, [{ c: '#ff0000ff' }, {}, {}, {}]);
  assert.equal(dataOf(openFPuzzles({ grid })).drawings[0].colour, '#ff0000');
});

test('texts are read whatever the case of their keys, and with their line breaks', () => {
  const cages = [{ value: 'Rules: One.\\nTwo.' }, { value: 'TITLE: Capitals' }];
  const meta = { title: 'Capitals', rules: 'One.\nTwo.' };
  assert.deepEqual(openPad(FOUR, { cages }).meta, meta);
  assert.deepEqual(openPad(FOUR, { metadata: { Title: 'Capitals', Rules: 'One.\\r\\nTwo.' } }).meta, meta);
  assert.deepEqual(openFPuzzles({ cage: cages, successMessage: 'Good' }).meta, { ...meta, message: 'Good' });
});

test('fog is read in all the ways that it is written', () => {
  const fogOf = (parts) => dataOf(openPad(FOUR, parts)).fog;
  assert.equal(fogOf({ cages: [{ value: 'foglight: r1c2r4c4' }] }), 'r1c2 r4c4');
  assert.equal(fogOf({ cages: [{ value: 'FOGLIGHT: r1c1-r2c2, r9c9' }] }), 'r1c1 r1c2 r2c1 r2c2');
  assert.equal(fogOf({ cages: [{ value: 'foglight: ' }] }), '');
  assert.equal(fogOf({ metadata: { foglight: 'r3c3' } }), 'r3c3');
  assert.equal(fogOf({ cages: [{ cells: cellsOf('r2c2') }], overlays: [text('r1.7c1.7', 'FOGLIGHT')] }), 'r2c2');
  assert.equal(dataOf(openFPuzzles({ cage: [{ cells: ['R2C1'], value: 'Foglight' }] })).fog, 'r2c1');
  assert.equal(dataOf(openFPuzzles({ cage: [{ value: 'foglight:' }] })).fog, '');
  assert.equal(dataOf(openFPuzzles({ killercage: [{ cells: ['R2C1'], value: 'FOGLIGHT' }] })).fog, 'r2c1');
  assert.equal(fogOf({ cages: [{ value: ' foglight : r1c2' }] }), 'r1c2');
  for (const foglight of ['r1c2r4c4', ['R1C2', 'R4C4']]) assert.equal(fogOf({ foglight }), 'r1c2 r4c4');
  assert.throws(() => fogOf({ foglight: [[0, 0]], foglink: [{}] }), { code: 'unsupported', message: /foglink/ });
});

test("an answer in a killer cage's total is not shown there", () => {
  const puzzle = openFPuzzles({ killercage: [{ cells: ['R1C1'], value: `solution: ${solution.join('')}` }] });
  assert.deepEqual([puzzle.verified, dataOf(puzzle).constraints], ['solution', undefined]);
});

test('a trigger lights its cells once all of its own are correct, and no digit lights those around it', () => {
  const trigger = (cell, cells) => ({ trigger: { type: 'cellvalue', cell }, effect: { type: 'foglight', cells } });
  const triggereffect = [trigger('r1c1r1c2', 'r4c1'), trigger('r4c1', 'r4c4')];
  const fromPad = openPad(FOUR, { givens: '. . . 4', foglight: [[0, 0]], triggereffect });
  assert.deepEqual(
    ['1', '13', '12'].map((cells) => clearAfter(fromPad, cells)),
    [[0], [0], [0, 12, 15]],
  );
  const fromFPuzzles = openFPuzzles({ solution, triggereffect });
  assert.deepEqual(clearAfter(fromFPuzzles, '12'), [12]);
  assert.equal(serialize(parse(serialize(fromFPuzzles, { format: 'fpuzzles' }))), serialize(fromFPuzzles));
});

test('a background image is not fetched, and that is said', () => {
  const puzzle = openPad(FOUR, { metadata: { bgimage: 'https://example.invalid/a.png' } });
  assert.match(sentence(parse(serialize(puzzle)).caveats[0]), /background image/);
  assert.ok(!toSvg(puzzle).includes('example'));
});

test('letters in an answer can be entered, and are judged', () => {
  const puzzle = openPad('x23q 3qx2 2xq3 q32x', { givens: 'X' });
  assert.deepEqual(puzzle.pens[0].symbols, { 1: 'Q', 4: 'X' });
  assertStatus(puzzle, { cells: '423. 3.42 24.3 .324' }, 'in-progress');
  assertStatus(puzzle, { cells: '4231 3142 2413 1324' }, 'solved');
  assertBroken(puzzle, { cells: '44' }, 'Row 1 has more than one X.', 'Box 1 has more than one X.');
  assert.deepEqual(openPad('1234 3412 2143 432a').pens[0].symbols, { 5: 'A' });
  assert.deepEqual(openFPuzzles({ solution: solution.map((digit) => digit.replace('4', '40')) }).pens[0].symbols, {
    4: '40',
  });
});

test('an answer is read with a tail, with spaces, and with numbers over 9 run together', () => {
  for (const written of [`${solution.join('')}....`, `${solution.join('')}1`, FOUR, solution.join(' ')]) {
    assert.deepEqual(dataOf(openPad(FOUR, { metadata: { solution: written } })).solution[1], '3 4 1 2');
  }
  assert.equal(openPad(FOUR, { metadata: { solution: solution.join('').repeat(2) } }).solution, undefined);
  const square = [...Array(144).keys()].map((cell) => ((5 * Math.floor(cell / 12) + cell) % 12) + 1);
  const puzzle = parse({ cells: blankCells(12), metadata: { solution: square.join('') } });
  assert.deepEqual([...puzzle.solution.slice(0, 144)], square);
});

test('digits outside the only region are a margin', () => {
  const cells = blankCells(5).with(4, [{ value: 2 }, { value: 2 }, {}, {}, {}]);
  const puzzle = parse({ cells, regions: [padJson(FOUR).regions.flat()] });
  assertStatus(puzzle, { cells: '.' }, 'in-progress');
  assertStatus(puzzle, { cells: '1234 2341 3412 4123' }, 'solved');
  assert.deepEqual(
    dataOf(puzzle).drawings.map((label) => label.text),
    ['2', '2'],
  );
});

test('a range of numbers is that of the digits only where the text speaks of the grid', () => {
  const digitsOf = (ruleset) => dataOf(openFPuzzles({ ruleset })).digits;
  assert.equal(digitsOf('Cage totals are numbers from 1 to 7.'), undefined);
  assert.equal(digitsOf('The numbers 1-7 are hidden in the outside clues.'), undefined);
  assert.equal(digitsOf('Thermometers use digits 1 to 7.'), undefined);
  assert.equal(digitsOf('The islands have the numbers 1 to 7.'), undefined);
  for (const rules of ['Digits 0-3.', 'Use the digits 0-3.']) assert.deepEqual(digitsOf(rules), [0, 3]);
  assert.deepEqual(digitsOf('Totals are numbers from 1 to 7. Fill each row with digits 0-5.'), [0, 5]);
});

test("another program's constraint is kept as drawn where each of its entries is drawn", () => {
  const [cells, other] = [
    ['R1C1', 'R2C1'],
    ['R1C2', 'R2C2'],
  ];
  const sign = { text: [{ cells, value: '>' }] };
  assert.equal(openFPuzzles({ greater: [{ cells }], ...sign }).verified, 'partial');
  assert.throws(() => openFPuzzles({ greater: [{ cells }, { cells: other }], ...sign }), { message: /"greater"/ });
});

test('the embedded answer is used when time runs out', async () => {
  const puzzle = puzzleOf('sudoku', { grid: Array(4).fill('....'), solution: FOUR.split(' ') });
  const { solutions, reason } = await solve(puzzle, { timeBudget: 0 });
  assert.deepEqual({ solutions, reason }, { solutions: [marksOf({ cells: FOUR })], reason: 'timed-out' });
  const [{ at, value }] = (await hint(puzzle, {}, { timeBudget: 0 })).moves;
  assert.equal(value, solutions[0].cells[at.row][at.col]);
});

test("a short link of any of SudokuPad's hosts says where its puzzle is", () => {
  const links = [
    'https://sudokupad.app/ab12cd?setting-nogrid=1',
    'beta.sudokupad.app/ab12cd',
    'https://app.crackingthecryptic.com/sudoku/ab12cd',
    'https://test.crackingthecryptic.com/sudoku/?puzzleid=ab12cd',
    'https://cracking-the-cryptic.web.app/sudoku/ab12cd',
    'https://sudokupad.svencodes.com/sudoku/ab12cd',
  ];
  for (const link of links) {
    assert.throws(() => parse(link), {
      code: 'short-link',
      message: /Open https:\/\/sudokupad.app\/api\/puzzle\/ab12cd /,
    });
  }
  assert.throws(() => parse('https://notcryptic.com/ab12cd'), { code: 'unknown-format' });
  assert.throws(() => parse('sudokupad.app/part.2.'), { message: /puzzle\/part\.2 / });
  assert.throws(() => parse('sudokupad.app/a-setter/a-name'), { message: /puzzle\/a-setter\/a-name / });
});

test("an export names its drawings as SudokuSolver's script does", () => {
  const lines = ['renban', 'whisper', 'region-sum', 'double-arrow'].map((type) => ({ type, cells: 'r1c1 r1c2' }));
  const constraints = [...lines, { type: 'x-sum', cells: 'r1c0', value: 1 }];
  const link = serialize(puzzleOf('sudoku', { grid: Array(4).fill('....'), constraints }), { format: 'fpuzzles' });
  const json = JSON.parse(lzString.decompressFromBase64(link.split('load=')[1]));
  assert.deepEqual(
    [...json.line, ...json.text].map(({ fromConstraint }) => fromConstraint),
    ['Renban', 'Whispers', 'Region Sum Line', 'Double Arrow', 'X Sum'],
  );
});

const FROZEN = readFileSync(new URL('../../frozen/version-1-sudoku-links.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((entry) => JSON.parse(entry));

test('frozen links and their strings keep their ids, and accept their answers', () => {
  for (const { name, link, compact, id, answer } of FROZEN) {
    for (const puzzle of [link, compact, serialize(parse(link), { format: 'json' })].map((source) => parse(source))) {
      assert.equal(puzzleId(puzzle), id, name);
      assert.equal(check(puzzle, answer).status, 'solved', name);
    }
  }
});

test('a pinned id outlasts a new title, but no change to the clues', () => {
  const puzzle = openPad(FOUR, { overlays: [text('r0c1', '7')] });
  const data = dataOf(puzzle);
  const idWith = (changes, meta) => puzzleId(parse({ genre: 'sudoku', data: { ...data, ...changes }, meta }));
  assert.equal(idWith({}, { title: 'New' }), puzzleId(puzzle));
  const edit = { grid: data.grid.with(0, '1 . . .') };
  assert.equal(idWith(edit), idWith({ ...edit, pinnedId: undefined }));
  assert.notEqual(idWith(edit), puzzleId(puzzle));
});

test('a pinned id outlasts an export to f-puzzles, which has its own order of cells', () => {
  const puzzle = openPad(FOUR, { cages: [{ value: 'foglight: r4c4r1c1' }] });
  const back = parse(serialize(puzzle, { format: 'fpuzzles' }));
  assert.deepEqual([puzzleId(back), dataOf(back).fog], [puzzleId(puzzle), 'r1c1 r4c4']);
});
