import assert from 'node:assert/strict';
import { test } from 'node:test';
import lzString from 'lz-string';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { CONSTRAINTS } from '../../../src/formats/sudokumaker/constraints.ts';
import { assertStatus } from '../../support/boards.js';
import { FOUR, dataOf, makerLink } from '../../support/sudoku-links.js';

const open = (constraints, parts) => parse(makerLink(FOUR, constraints, parts));
const ROW = 'r1c1 r1c2 r1c3';
const lines = [[0, 1, 2]];
const outside = { clues: [{ outerCell: 6, value: 3 }] };

/** An element of a 4×4 puzzle, and our constraints for it. */
const CASES = [
  [{ type: 10 }, { type: 'falling-diagonal' }],
  [
    { type: 11, style: { color: '#ff0000ff' } },
    { type: 'rising-diagonal', colour: '#ff0000' },
  ],
  [{ type: 12 }, { type: 'anti-king' }],
  [{ type: 13 }, { type: 'anti-knight' }],
  [{ type: 14 }, { type: 'disjoint-groups' }],
  [{ type: 15 }, { type: 'nonconsecutive' }],
  [
    { type: 16, groups: [0b110, 0b11000] },
    { type: 'group-squares', groups: '1 2, 3 4' },
  ],
  [
    { type: 100, cells: [1, 15] },
    { type: 'even', cells: 'r1c2 r4c4' },
  ],
  [
    { type: 101, cells: [0], style: { color: '#00000000' } },
    { type: 'odd', cells: 'r1c1', hidden: true },
  ],
  [
    { type: 102, cells: [3] },
    { type: 'maximum', cells: 'r1c4' },
  ],
  [
    { type: 103, cells: [0] },
    { type: 'minimum', cells: 'r1c1' },
  ],
  [
    { type: 200, clues: [{ edge: 1, value: 1 }], negative: [3] },
    { type: 'difference', cells: 'r1c1 r1c2', value: 1 },
    { type: 'nonconsecutive', values: [3] },
  ],
  [
    { type: 201, clues: [{ edge: 13, value: 4 }], negative: [] },
    { type: 'ratio', cells: 'r2c2 r3c2', value: 4 },
  ],
  [
    {
      type: 202,
      clues: [
        { edge: 2, value: 5 },
        { edge: 3, value: 7 },
      ],
      negative: [5, 10],
    },
    { type: 'v', cells: 'r1c2 r1c3' },
    { type: 'pair-sum', cells: 'r1c3 r1c4', value: 7 },
    { type: 'negative-xv' },
  ],
  [
    { type: 300, thermometers: lines },
    { type: 'thermometer', cells: ROW },
  ],
  [
    { type: 300, thermometers: lines, slow: true },
    { type: 'slow-thermometer', cells: ROW },
  ],
  [
    { type: 301, cages: [{ cells: lines[0], value: 0 }] },
    { type: 'cage', cells: ROW },
  ],
  [
    { type: 302, groups: [[0, 6]] },
    { type: 'clone', cells: 'r1c1', copy: 'r2c3' },
  ],
  [
    { type: 303, clues: [{ corner: 6, digits: [1, 4] }] },
    { type: 'quadruple', cells: 'r1c1 r1c2 r2c1 r2c2', digits: [1, 4] },
  ],
  [
    { type: 305, cells: lines[0] },
    { type: 'extra-region', cells: ROW },
  ],
  [
    { type: 400, lines },
    { type: 'renban', cells: ROW },
  ],
  [
    { type: 401, lines, minDifference: 1 },
    { type: 'whisper', cells: ROW, value: 1 },
  ],
  [
    { type: 402, lines },
    { type: 'palindrome', cells: ROW },
  ],
  [
    { type: 403, lines, style: { lines: { color: '#123456' } } },
    { type: 'between', cells: ROW, colour: '#123456' },
  ],
  [
    { type: 404, lines, singleRegionTotals: true },
    { type: 'region-sum', cells: ROW, wholeBoxes: true },
  ],
  [
    { type: 405, lines },
    { type: 'sequence', cells: ROW },
  ],
  [
    { type: 406, lines, groups: [0b1010, 0b10100] },
    { type: 'group-line', cells: ROW, groups: '1 3, 2 4' },
  ],
  [
    { type: 407, lines },
    { type: 'lockout', cells: ROW },
  ],
  [
    { type: 408, bulbsWithArrows: [{ bulbCells: [0, 1], arrows: [[1, 5, 4]] }] },
    { type: 'arrow', cells: 'r1c2 r2c2 r2c1', pill: 'r1c1 r1c2' },
  ],
  [
    { type: 409, lines },
    { type: 'double-arrow', cells: ROW },
  ],
  [
    { type: 500, clues: [{ outerCell: 18, value: 5, diagonal: 1 }] },
    { type: 'little-killer', cells: 'r3c0', direction: 'up-right', value: 5 },
  ],
  [
    { type: 501, ...outside },
    { type: 'sandwich', cells: 'r1c0', value: 3 },
  ],
  [
    { type: 502, ...outside },
    { type: 'x-sum', cells: 'r1c0', value: 3 },
  ],
  [
    { type: 503, ...outside },
    { type: 'skyscraper', cells: 'r1c0', value: 3 },
  ],
  [
    { type: 504, ...outside },
    { type: 'numbered-room', cells: 'r1c0', value: 3 },
  ],
  [
    { type: 600, cells: [0] },
    { type: 'row-indexer', cells: 'r1c1' },
  ],
  [
    { type: 601, cells: [0] },
    { type: 'column-indexer', cells: 'r1c1' },
  ],
];

test('each of its constraints becomes ours, unless it is switched off', () => {
  assert.deepEqual(new Set(CASES.map(([{ type }]) => String(type))), new Set(Object.keys(CONSTRAINTS)));
  for (const [element, ...clues] of CASES) {
    assert.deepEqual(dataOf(open([element])).constraints, clues);
    assert.equal(dataOf(open([{ ...element, disabled: true }])).constraints, undefined);
  }
});

test('every form of the link gives the same puzzle', () => {
  const link = makerLink(FOUR, [], { name: 'A', author: 'B', comment: 'C', messages: { completion: 'D' } });
  const [, packed] = link.split('=');
  const forms = [
    `sudokumaker.app/?puzzle=${encodeURIComponent(packed)}&utm_source=x`,
    `Try this: <${link}>`.replace(/[<>]/g, ''),
    link.replace(/.{50}/g, '$&\n'),
    packed,
    lzString.decompressFromEncodedURIComponent(packed),
  ];
  assert.deepEqual(parse(link).meta, { title: 'A', author: 'B', rules: 'C', message: 'D' });
  for (const form of forms) assert.equal(serialize(parse(form)), serialize(parse(link)));
  assert.throws(() => parse(link.slice(0, -20)), { code: 'truncated' });
});

test('a full grid is the answer, and a part of one is neither that nor progress', () => {
  const full = open();
  assert.deepEqual([dataOf(full).grid[0], full.verified, full.progress], ['1 . . .', 'solution', undefined]);
  const gappy = '1234 34.. .... ....';
  const begun = parse(makerLink(gappy));
  assert.deepEqual([dataOf(begun), begun.progress], [{ grid: dataOf(full).grid }, undefined]);
  const meant = parse(makerLink(gappy, [], { export: { sudokuPad: { useIncompleteGridAsSolution: true } } }));
  assertStatus(meant, { cells: gappy }, 'solved');
});

test('a script is never run, and leaves the rules partly unknown', async () => {
  const definition = { name: 'Mine', backend: { type: 'code', code: 'globalThis.hasRun = true' } };
  const cells = [...FOUR.replaceAll(' ', '')].map((digit, cell) => ({ value: Number(digit), given: cell > 0 }));
  assert.equal((await solve(open([], { cells }))).complete, true);
  assert.equal((await solve(open([{ type: 1000, definition }], { cells }))).reason, 'unknown-rules');
  assert.equal(globalThis.hasRun, undefined);
});

test('a custom puzzle has its own digits, and rows and columns only if it says so', () => {
  const custom = (constraints) => open(constraints, { type: 'custom', minDigit: 0, maxDigit: 5, cells: [] });
  assert.deepEqual(dataOf(custom([])).digits, [0, 5]);
  assertStatus(custom([]), { cells: '0..0' }, 'in-progress');
  assert.equal(custom([{ type: 2003 }]).verified, 'rules');
  assert.equal(dataOf(custom([{ type: 2003, areas: [{ x: 1, y: 0, width: 3, height: 2 }] }])).constraints.length, 5);
});

test('drawings keep their places and styles, and are recognised', () => {
  const style = { stroke: '#112233', strokeWidth: 0.05, fill: '#ffffff' };
  const params = [
    { type: 'ellipse', rx: 0.4, ry: 0.3, ...style },
    { type: 'text', text: 'a', size: 0.5, fill: '#000000' },
    { type: 'arrow', length: 0.5, headSize: 0.2, angle: 90, ...style },
  ];
  const path = [
    { x: 0.5, y: 0.5 },
    { x: 2.5, y: 0.5 },
  ];
  const elements = [
    { type: 2000, lines: [path], style: { color: '#f067f0', thickness: 0.15 } },
    { type: 2001, cages: [{ cells: [15], value: '?' }] },
    {
      type: 2002,
      params,
      symbols: [
        [1, 1],
        [-0.5, 0.5, 1],
        [3.5, 2.5, 2],
      ],
    },
  ];
  const { drawings, constraints } = dataOf(open(elements, { comment: 'The pink line is a renban line.' }));
  assert.deepEqual(drawings, [
    {
      type: 'line',
      points: [
        [0.5, 0.5],
        [2.5, 0.5],
      ],
      colour: '#f067f0',
      width: 0.15,
      plane: 'under',
    },
    { type: 'cage', cells: 'r4c4', label: '?' },
    { type: 'dot', at: [1, 1], width: 0.8, height: 0.6, fill: '#ffffff', outline: '#112233', outlineWidth: 0.05 },
    { type: 'label', text: 'a', at: [-0.5, 0.5], size: 0.5, colour: '#000000' },
    {
      type: 'line',
      points: [
        [3.5, 2.25],
        [3.5, 2.75],
      ],
      colour: '#112233',
      width: 0.05,
      arrowHead: 0.2,
    },
  ]);
  assert.deepEqual(constraints, [{ type: 'renban', cells: ROW, readFrom: [0] }]);
});

test('fog has its lights, its triggers and its patterns', () => {
  const triggers = { type: 4001, triggers: [{ label: 'A', cells: [0, 1] }], effects: [{ label: 'A', cells: [15] }] };
  const { fog, fogTriggers } = dataOf(open([{ type: 4000, cells: [0] }, triggers]));
  assert.deepEqual({ fog, fogTriggers }, { fog: 'r1c1', fogTriggers: [{ cells: 'r1c1 r1c2', clears: 'r4c4' }] });
  assert.equal(dataOf(open([{ type: 2001, cages: [{ cells: [5], value: 'foglight' }] }])).fog, 'r2c2');
  const [first] = dataOf(open([{ type: 4001, patterns: [0, 3], overrides: [0] }])).fogTriggers;
  assert.deepEqual(first, { cells: 'r1c2', clears: 'r1c2 r2c4 r3c1 r3c3' });
});

test('what cannot be played is refused by name', () => {
  assert.throws(() => open([{ type: 777, name: 'Portals' }]), { code: 'unsupported', message: /"Portals"/ });
  assert.throws(() => open([{ type: 100, cells: [16] }]), {
    code: 'invalid',
    message: /cell.* is 16; expected 0 to 15/,
  });
  assert.throws(() => open([], { size: 300 }), { code: 'too-large' });
});
