import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import lzString from 'lz-string';
import { PuzzleError, check, parse, serialize, solve, toSvg } from '../../../src/engine.ts';
import { flattenPath } from '../../../src/formats/sudokupad/path.ts';
import { assertBroken, assertStatus, marksOf } from '../../support/boards.js';
import { forAll } from '../../support/properties.js';
import { dataOf } from '../../support/sudoku-links.js';

const ANSWER = '1234 3412 2143 4321';
const solution = ANSWER.replaceAll(' ', '');
const cellsOf = (side) => Array(side).fill(Array(side).fill({}));
const box = (top, left) => [0, 1, 2, 3].map((index) => [top + (index >> 1), left + (index & 1)]);
const boxesAt = (start) => box(0, 0).map(([row, col]) => box(start + 2 * row, start + 2 * col));
const link = (text) => `https://sudokupad.app/scl${lzString.compressToBase64(text)}`;
const open = (json) => parse(link(JSON.stringify({ cells: cellsOf(4), regions: boxesAt(0), ...json })));
const lines = [
  {
    color: '#112233',
    thickness: 16,
    wayPoints: [
      [0.5, 0.5],
      [0.5, 1.5],
    ],
  },
];

test('the shortened dialect gives the same puzzle as JSON', () => {
  const short = `{ce:[[{v:1},,,],[,,,],[,,,],[,,,]],re:${JSON.stringify(boxesAt(0))},ca:[{v:'title: It\\'s [1], {t:f}\\n\\u00e9'}],
    l:[{c:112233,th:16,wp:[[0.5,0.5],[0.5,1.5]]}],o:[{c1:#0,c2:#F,ct:[1,0.5],r:t,w:0.3,h:0.3,te:''}],__proto__:{fog:t}}`;
  const puzzle = open({
    cells: cellsOf(4).with(0, [{ value: '1' }, {}, {}, {}]),
    metadata: { title: "It's [1], {t:f}\né" },
    lines,
    overlays: [
      { borderColor: '#000000', backgroundColor: '#FFFFFF', center: [1, 0.5], rounded: true, width: 0.3, height: 0.3 },
    ],
  });
  assert.equal(serialize(parse(link(short).replace('/scl', '/ctc'))), serialize(puzzle));
  assert.deepEqual(dataOf(puzzle).drawings[0], {
    type: 'line',
    points: [
      [0.5, 0.5],
      [1.5, 0.5],
    ],
    colour: '#112233',
    width: 0.25,
    plane: 'under',
  });
});

test('the dialect is parsed within the limits, never run', () => {
  assert.throws(() => parse(link('{ce:alert(1)}')), { code: 'invalid', message: /unexpected "\(1\)}"/ });
  assert.throws(() => parse(link("{ce:[[,,,]],t:'unfinished")), { code: 'truncated' });
  assert.throws(() => parse(link(`{ce:${'['.repeat(9000)}`)), { code: 'too-large' });
  assert.throws(() => parse(link(`{ce:[[${','.repeat(300)}]]}`)), { code: 'too-large' });
  assert.throws(() => parse(link(`{ce:[[,]],ca:[${','.repeat(10_000)}]}`)), { message: /10000 items in a list/ });
});

test('colours and paths are validated, and text stays text', () => {
  const svg = toSvg(
    open({ overlays: [{ center: [1, 1], width: 1, text: '<script>', backgroundColor: 'url(//x)', color: '"><a' }] }),
  );
  assert.ok(svg.includes('script') && !/<script|url\(\/\/x|"><a/.test(svg));
  assert.throws(() => open({ lines: [{ d: 'M0 0"/><script>' }] }), { code: 'invalid', message: /not a path/ });
});

test('paths become straight pieces', () => {
  const rounded = (path) =>
    flattenPath(path).map(({ points }) => points.map((point) => point.map((place) => Math.round(place) + 0)));
  assert.deepEqual(rounded('m1 1 2 0v2H1zM5 5l-1-1'), [
    [
      [1, 1],
      [3, 1],
      [3, 3],
      [1, 3],
    ],
    [
      [5, 5],
      [4, 4],
    ],
  ]);
  assert.deepEqual(rounded('M0 0Q50 100 100 0')[0][6], [50, 50]);
  const middles = ['0 1', '0 0', '1 1', '1 0'].map((flags) => rounded(`M0 0A50 50 0 ${flags} 80 0`)[0][12]);
  assert.deepEqual(middles, [
    [40, -20],
    [40, 20],
    [40, -80],
    [40, 80],
  ]);
});

test('with an answer, that alone solves it', () => {
  const puzzle = open({ lines, cages: [{ value: `solution: ${solution}` }] });
  assert.equal(puzzle.verified, 'solution');
  assertStatus(puzzle, { cells: ANSWER }, 'solved');
  assertBroken(puzzle, { cells: '1..1' }, 'Row 1 has more than one 1.');
  assert.equal(check(puzzle, marksOf({ cells: '2134 3421 1243 4312' })).status, 'contradicted');
});

test('without one, drawn rules make the verdict partial', async () => {
  assert.equal(open({}).verified, 'rules');
  assert.equal(open({ lines }).verified, 'partial');
  assert.equal((await solve(open({ lines }))).reason, 'unknown-rules');
  assert.equal(open({ global: ['antiteleport'] }).verified, 'partial');
});

test('a cage is a rule only as far as the link says so', () => {
  const cells = [
    [0, 0],
    [1, 2],
  ];
  const killer = open({ cages: [{ cells, value: '5', sum: 5, unique: true }] });
  assertBroken(
    killer,
    { cells: '1 ..1' },
    'The cage at r1c1 has more than one 1.',
    'The digits for the cage at r1c1 add up to less than 5.',
  );
  assertStatus(open({ cages: [{ cells, value: '5' }] }), { cells: ANSWER }, 'solved');
});

test('an unusual answer is accepted: repeats, zeros, high digits, empty cells, a margin, no regions', () => {
  const accepts = (cells, json) =>
    assertStatus(open({ metadata: { solution: cells.replaceAll(' ', '') }, ...json }), { cells }, 'solved');
  accepts('1122 1122 3344 3344');
  accepts('0123 2301 1032 3210');
  accepts('6789 8967 7698 9876');
  accepts('12.. 34.. ..12 ..34');
  accepts('...... .1234. .3412. .2143. .4321. ......', { cells: cellsOf(6), regions: boxesAt(1) });
  assertStatus(open({ cells: cellsOf(6), regions: boxesAt(1) }), { cells: '. .1234 .3412 .2143 .4321' }, 'solved');
  assertStatus(
    open({ regions: [], metadata: { rules: 'Fill the Latin square.' } }),
    { cells: '1234 2341 3412 4123' },
    'solved',
  );
});

test('scf holds a classic grid, with diagonals, windows and a title', () => {
  const grid = `1Y${'o'.repeat(12)}H79`;
  const puzzle = parse(`https://sudokupad.app/scf${grid}*xwtTwo**stars*aThe%20setter`);
  assert.deepEqual(puzzle.meta, { title: 'Two*stars', author: 'The setter' });
  assert.deepEqual([dataOf(puzzle).grid[0], dataOf(puzzle).grid[8]], ['1 4 . . . . . . .', '. . . . . 7 . 7 9']);
  assert.equal(dataOf(puzzle).constraints.length, 6);
  assert.throws(() => parse(`sudokupad.app/scf${grid.slice(0, -1)}`), { code: 'truncated' });
  assert.throws(() => parse('sudokupad.app/scfabc12'), { code: 'short-link' });
});

test('any value in any field of either format gives a puzzle that survives JSON, or a PuzzleError', () => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      'R1C1',
      'constructor',
      ['R0C1'],
      [['R1C1', 'R2C2']],
      [
        [0, 0],
        [1, 9],
      ],
      [1, 1],
      '7',
      1e99,
    ),
  );
  const objectOf = (keys, value) =>
    fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { minKeys: 1, maxKeys: 4 });
  const entry = objectOf(
    'cell cells lines value values direction cloneCells center wayPoints d text width color unique sum style fontSize angle outlineC',
    odd,
  );
  const keys =
    'arrow clone quadruple littlekillersum xv renban cage line text circle fogofwar solution metadata cages lines overlays regions foglight global';
  return forAll(
    objectOf(keys, fc.oneof(odd, fc.array(entry, { maxLength: 2 }), fc.array(entry, { maxLength: 2 }))),
    (json) => {
      for (const base of [{ grid: cellsOf(4) }, { cells: cellsOf(4) }]) {
        let puzzle;
        try {
          puzzle = parse(JSON.stringify({ ...base, ...json }));
        } catch (error) {
          assert.ok(error instanceof PuzzleError, error);
          continue;
        }
        assert.equal(toSvg(parse(serialize(puzzle, { format: 'json' }))), toSvg(puzzle));
      }
    },
    150,
  );
});

test('fog may be lit by a cage, as converters from Penpa+ write it', () => {
  const { fog, constraints } = dataOf(
    open({ cages: [{ cells: [[0, 1]], value: 'FOGLIGHT', unique: true }], metadata: { solution } }),
  );
  assert.deepEqual({ fog, constraints }, { fog: 'r1c2', constraints: undefined });
});
