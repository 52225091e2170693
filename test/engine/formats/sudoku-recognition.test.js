import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, grade, hint, parse, serialize, solve, toSvg } from '../../../src/engine.ts';
import { readPuzzle } from '../../../src/formats/read.ts';
import { MEANINGS } from '../../../src/formats/sudoku-import/recognition/meanings/index.ts';
import { sentencesOf, states } from '../../../src/formats/sudoku-import/recognition/wording.ts';
import { WHOLE_LIBRARY } from '../../../src/formats/whole-library.ts';
import { say } from '../../../src/model/phrase.ts';
import { assertBroken, assertStatus, marksOf } from '../../support/boards.js';
import {
  FOUR,
  SIX,
  arrow,
  cellsOf,
  circle,
  dataOf,
  fpuzzlesLink,
  line,
  openPad,
  text,
} from '../../support/sudoku-links.js';

const [GREY, GREEN, PINK, BLUE] = ['#cfcfcf', '#67f067', '#f067f0', '#2ecbff'];
const ROW = 'r1c1 r1c2 r1c3';

/** Each constraint as its type, its cells and its further fields. */
function cluesOf(puzzle) {
  return (dataOf(puzzle).constraints ?? []).map(({ type, cells, ...terms }) => {
    const further = Object.entries(terms).filter(([key]) => key !== 'readFrom');
    return [type, cells, ...further.map((term) => term.join('='))].filter(Boolean).join(' ');
  });
}

const reportOf = (puzzle) => Object.values(puzzle.clueReport()).map((names) => names.map((name) => say(name)));
const lined = (names, colour) => ({ lines: [line(names, colour)] });
const thermometer = (names) => ({ ...lined(names), underlays: [circle(names.split(' ')[0], 0.8, GREY)] });
const ringed = (names, parts) => ({
  ...lined(names),
  overlays: [0, -1].map((end) => circle(names.split(' ').at(end), 0.7, '#ffffff', parts)),
});
const shaded = (names) => ({ underlays: names.split(' ').map((name) => circle(name, 1, GREY, { rounded: false })) });
const caged = (names, value) => ({ cages: [{ cells: cellsOf(names), value }] });
const over = (...overlays) => ({ overlays });

/** Rules, what is drawn, and the clues that come of it. The answer is `SIX` unless a fourth entry gives another. */
const CASES = [
  ['Digits rise along a thermometer.', thermometer(ROW), `thermometer ${ROW}`],
  ['Standard thermo rules apply.', { ...thermometer(ROW), ...lined('r1c3 r1c1') }, `thermometer ${ROW}`],
  ['Normal thermo sudoku rules apply.', thermometer(ROW), `thermometer ${ROW}`],
  [
    'A digit in a circle appears around it.',
    over(circle('r1.5c1.5', 0.6, '#ffffff', { text: '1 ?' })),
    'quadruple r1c1 r1c2 r2c1 r2c2 digits=1',
  ],
  ['On a slow thermo digits never fall.', thermometer('r2c2 r3c4'), 'slow-thermometer r2c2 r3c4'],
  [
    'Digits increase away from a bulb.',
    { ...thermometer(ROW), lines: [line(ROW), line('r2c2 r1c2')] },
    [`thermometer ${ROW}`, 'thermometer r1c1 r1c2 r2c2'],
  ],
  [
    'An arrow adds up to its circle.',
    { arrows: [arrow('r1c2.6 r1c1.2')], ...over(circle('r1c3', 0.8)) },
    'arrow r1c3 r1c2 r1c1',
  ],
  [
    'A pill shows the sum of its arrow.',
    { arrows: [arrow('r1.3c2 r2c2 r2c4')], ...over(circle('r1c1.5', 1.8, '#ffffff', { height: 0.8 })) },
    'arrow r1c2 r2c2 r2c3 r2c4 pill=r1c1 r1c2',
  ],
  ['Digits on a line lie strictly between its circles.', ringed(ROW), `between ${ROW}`],
  ['Double arrow rules apply.', ringed('r1c1 r2c2 r2c1'), 'double-arrow r1c1 r2c2 r2c1'],
  [
    'The line with diamonds is a lockout line.',
    ringed('r1c1 r2c2 r2c1', { rounded: false, angle: 45 }),
    'lockout r1c1 r2c2 r2c1',
  ],
  ['A purple line holds consecutive digits in any order.', lined(ROW, PINK), `renban ${ROW}`],
  ['Renban lines may branch.', { lines: [line('r1c1 r1c3', PINK), line('r1c2 r2c1', PINK)] }, `renban ${ROW} r2c1`],
  ['Neighbours on a line differ by at least three.', lined('r1c1 r2c1', GREEN), 'whisper r1c1 r2c1 value=3'],
  ['Orange lines are Dutch whispers.', lined('r1c1 r2c2', '#ff9a00'), 'whisper r1c1 r2c2 value=4'],
  ['A blue line has the same total in every box.', lined('r1c3 r2c4 r2c5', BLUE), 'region-sum r1c3 r2c4 r2c5'],
  ['The gray line reads the same both ways.', lined('r2c2 r3c3 r3c4'), 'palindrome r2c2 r3c3 r3c4'],
  ['Gold lines are nabner lines.', lined('r1c1 r2c2 r1c3', '#e0c040'), 'nabner r1c1 r2c2 r1c3'],
  ['The line is entropic.', lined('r1c2 r1c3 r2c3'), 'entropic r1c2 r1c3 r2c3'],
  ['The line is modular.', lined(ROW), `modular ${ROW}`],
  ['Odd and even digits alternate on the red line.', lined(ROW, '#ff6666'), `parity ${ROW}`],
  ['Zipper lines are lavender.', lined('r2c1 r2c2 r1c1', '#cdb1ec'), 'zipper r2c1 r2c2 r1c1'],
  ['Each line is an arithmetic progression.', lined(ROW), `sequence ${ROW}`],
  ['A line is made of groups that each sum to ten.', lined('r1c1 r1c4'), `sum-line ${ROW} r1c4`],
  [
    'A digit in a circle says how many circles contain it.',
    over(...['r1c1', 'r1c2', 'r3c1'].map((name) => circle(name, 0.8))),
    'counting-circles r1c1 r1c2 r3c1',
  ],
  ['The grey areas are clones.', shaded('r1c1 r1c2 r2c4 r2c5'), 'clone r1c1 r1c2 copy=r2c4 r2c5'],
  ['Cages show their totals.', caged(ROW, 6), `cage ${ROW} value=6`],
  ['Cages show their totals. Digits may repeat in cages.', caged(ROW, 6), `cage ${ROW} value=6 repeats=true`],
  ['Digits may not repeat in a cage, which shows their product.', caged('r1c2 r1c3', 6), 'cage r1c2 r1c3'],
  ['Digits beside a white dot are consecutive.', over(circle('r1c1.5', 0.3)), 'difference r1c1 r1c2'],
  [
    'A dot shows the difference of its cells.',
    over(circle('r1.5c1', 0.3, '#ffffff', { text: 3 })),
    'difference r1c1 r2c1 value=3',
  ],
  ['Black dots mark a ratio of 1:4.', over(circle('r1.5c1', 0.3, '#000000')), 'ratio r1c1 r2c1 value=4'],
  [
    'An X joins a sum of ten, a V one of five.',
    over(text('r3c5.5', 'X'), text('r1c2.5', 'V')),
    ['x r3c5 r3c6', 'v r1c2 r1c3'],
  ],
  ['An inequality sign points to the smaller digit.', over(text('r1.5c1', '^')), 'inequality r1c1 r2c1 smaller=true'],
  [
    'Digits in a circle appear around it.',
    over(circle('r1.5c1.5', 0.7, '#ffffff', { text: '1 5' })),
    'quadruple r1c1 r1c2 r2c1 r2c2 digits=1,5',
  ],
  [
    'Circles are odd and squares are even.',
    over(circle('r1c1', 0.7, GREY), circle('r1c2', 0.7, GREY, { rounded: false })),
    ['odd r1c1', 'even r1c2'],
  ],
  ['No digit repeats in the grey area.', shaded(`${ROW} r1c4 r2c2 r2c3`), `extra-region ${ROW} r1c4 r2c2 r2c3`],
  ['A grey cell is greater than its neighbours.', shaded('r2c3'), 'maximum r2c3'],
  ['A grey cell is less than its neighbours.', shaded('r1c1'), 'minimum r1c1'],
  ['A grey cell in column 1 indicates the column of the 1.', shaded('r2c1'), 'column-indexer r2c1'],
  ['A grey cell in row 1 indicates the row of the 1.', shaded('r1c1'), 'row-indexer r1c1'],
  [
    'A clue outside gives the sum of its diagonal.',
    { arrows: [arrow('r0.2c4.2 r0.45c4.45')], ...over(text('r0c4', 8)) },
    'little-killer r0c4 direction=down-right value=8',
  ],
  ['Sandwich rules apply.', over(text('r1c0', 14)), 'sandwich r1c0 value=14'],
  ['Outside clues are X-sums.', over(text('r2c0', 16)), 'x-sum r2c0 value=16'],
  ['Outside clues count the skyscrapers in view.', over(text('r1c0', 6)), 'skyscraper r1c0 value=6'],
  ['Outside clues are numbered rooms.', over(text('r2c0', 1)), 'numbered-room r2c0 value=1'],
  [
    'Digits do not repeat on a marked diagonal.',
    { lines: [line('r0.5c0.5 r4.5c4.5', BLUE), line('r4.5c0.5 r0.5c4.5', BLUE)] },
    ['rising-diagonal', 'falling-diagonal'],
    '1234 3412 4321 2143',
  ],
  ["Cells a knight's move apart hold different digits.", {}, 'anti-knight', '1234 4321 3412 2143'],
  ["Identical digits may not be a king's move apart.", {}, 'anti-king', '123456 456123 214365 365214 541632 632541'],
  ['No digit has the same position in two boxes.', {}, 'disjoint-groups', FOUR],
  ['Adjacent cells are never consecutive.', {}, 'nonconsecutive', '135246 462513 246351 513624 351462 624135'],
  ['Consecutive digits cannot be neighbours.', {}, 'nonconsecutive', '135246 462513 246351 513624 351462 624135'],
  [
    'Every 2x2 square has a low, a middle and a high digit.',
    {},
    'group-squares',
    '123546 456123 231465 645231 314652 562314',
  ],
  ['All black dots are given.', {}, 'negative-ratio', '132546 546132 254613 613254 461325 325461'],
  ['No two adjacent digits add up to 9 or 8.', {}, 'negative-xv values=9,8', FOUR],
  [
    'Adjacent digits differ by at least two.',
    {},
    'nonconsecutive values=1',
    '135246 462513 246351 513624 351462 624135',
  ],
  ['All Xs are given.', {}, 'negative-xv values=10', FOUR],
];

for (const [rules, parts, clues, answer = SIX] of CASES) {
  test(`read from its drawing: ${rules}`, () => {
    const puzzle = openPad(answer, { rules, ...parts });
    assert.deepEqual(cluesOf(puzzle), [clues].flat());
    assertStatus(puzzle, { cells: answer }, 'solved');
    const { data } = JSON.parse(serialize(puzzle, { format: 'json' }));
    const drawnOnly = parse({ genre: 'sudoku', data: { ...data, constraints: [] } });
    assert.equal(toSvg(puzzle), toSvg(drawnOnly), 'the drawing is shown unchanged, and once');
  });
}

test('every meaning has a case', () => {
  const covered = CASES.flatMap(([, , clues]) => clues).map((clue) => clue.split(' ')[0]);
  assert.deepEqual(new Set(covered), new Set(MEANINGS.map(({ type }) => type)));
});

test('a rule is known in other words too', () => {
  const wordings = {
    thermometer: 'Digits go up from the round end (not necessarily by the same amount).',
    arrow: 'Arrows are standard.',
    cage: 'A dashed area adds up to its clue.',
    difference: 'Not all dots are given but a white dot joins consecutive digits.',
    renban: 'A line holds consecutive digits, which are allowed in any order.',
    entropic: 'Three cells on a line hold one of 123, one of 456 and one of 789.',
    'anti-king': 'Diagonally adjacent cells cannot hold the same digit.',
    'rising-diagonal': 'Each diagonal has every digit once.',
  };
  for (const [type, rules] of Object.entries(wordings)) {
    const [sentence] = sentencesOf(rules);
    assert.ok(
      MEANINGS.some((meaning) => meaning.type === type && states(meaning, sentence)),
      rules,
    );
  }
  for (const gap of ['more than 2', '3+', 'no less than 3']) {
    const puzzle = openPad(SIX, { rules: `Neighbours on a line differ by ${gap}.`, ...lined('r1c1 r2c1', GREEN) });
    assert.deepEqual(cluesOf(puzzle), ['whisper r1c1 r2c1 value=3'], gap);
  }
});

test('a colour goes to the nearest word that the text has for one', () => {
  const lines = [line(ROW, PINK), line('r1c5 r2c5', '#b8e060'), line('r3c1 r3c2 r4c2', BLUE)];
  const rules = 'Purple lines are renban lines. Green lines are German whispers. The blue line holds no prime.';
  const puzzle = openPad(SIX, { rules, lines });
  assert.deepEqual(cluesOf(puzzle), [`renban ${ROW}`, 'whisper r1c5 r2c5']);
  assert.deepEqual(reportOf(puzzle), [['renban line', 'whisper line'], ['line']]);
});

test("the setting programs' usual blue is not their teal", () => {
  const lines = [line(ROW, '#33bbaa'), line('r1c3 r2c4 r2c5', BLUE)];
  const puzzle = openPad(SIX, { rules: 'Teal lines are modular. Blue lines are region sum lines.', lines });
  assert.deepEqual(cluesOf(puzzle), [`modular ${ROW}`, 'region-sum r1c3 r2c4 r2c5']);
});

test('nothing is adopted that the text does not state, or that the answer does not bear out in every clue', () => {
  const twoCages = { cages: [...caged(ROW, 6).cages, ...caged('r2c1 r2c2', 20).cages] };
  const refusals = [
    ['Cages show their totals.', twoCages],
    ['The thermometer is just for show.', thermometer(ROW)],
    ['Digits rise along a thermometer. One cell in each box is a doubler.', thermometer(ROW)],
    ['Cages with the same letter have the same sum.', caged(ROW, 'A')],
    ['The difference at a white dot is odd.', over(circle('r1c1.5', 0.3))],
    ['Not all Xs are given.', {}],
    [
      'Each line is a renban line or a German whisper, and you must determine which.',
      { lines: [line(ROW, PINK), line('r1c5 r2c5', GREEN)] },
    ],
  ];
  for (const [rules, parts] of refusals) assert.deepEqual(cluesOf(openPad(SIX, { rules, ...parts })), [], rules);
});

/** The givens leave two solutions, and a thermometer from r1c1 to r1c2 picks one. */
const NEARLY = { givens: '..34 3412 ..43 4321', rules: 'Digits increase along the thermometer.' };

test('a puzzle whose constraints lead to its answer is understood in full', async () => {
  const puzzle = openPad(FOUR, { ...NEARLY, ...thermometer('r1c1 r1c2') });
  assertBroken(puzzle, { cells: '21' }, 'Digits must increase along the thermometer at r1c1, starting from the bulb.');
  assert.deepEqual(await solve(puzzle), { solutions: [marksOf({ cells: FOUR })], complete: true });
  assert.match((await hint(puzzle, {})).text, /thermometer/);
  assert.equal((await grade(puzzle)).status, 'solved');
  assert.deepEqual(reportOf(puzzle), [['thermometer'], []]);
});

test('our own string of it opens without recognition or a solver', () => {
  const puzzle = openPad(FOUR, { ...NEARLY, ...thermometer('r1c1 r1c2') });
  const back = readPuzzle(serialize(puzzle), { genre: WHOLE_LIBRARY.genre });
  assert.deepEqual([cluesOf(back), back.hasUnknownRules], [['thermometer r1c1 r1c2'], false]);
});

test('what was confirmed still shows conflicts where other rules are left', async () => {
  const puzzle = openPad(FOUR, { rules: NEARLY.rules, ...thermometer('r1c1 r1c2') });
  assert.equal(check(puzzle, marksOf({ cells: '21' })).status, 'contradicted');
  assert.equal((await solve(puzzle)).reason, 'unknown-rules');
});

test('without an answer or without a text, only what gives exactly one solution is adopted', () => {
  const read = (parts, names) => openPad(FOUR, { ...NEARLY, ...thermometer(names), ...parts });
  for (const parts of [{ hasAnswer: false }, { rules: undefined }, { hasAnswer: false, rules: undefined }]) {
    assert.deepEqual(cluesOf(read(parts, 'r1c1 r1c2')), ['thermometer r1c1 r1c2']);
    assert.deepEqual(cluesOf(read(parts, 'r1c3 r1c4')), [], 'two solutions');
    assert.deepEqual(cluesOf(read(parts, 'r1c4 r1c3')), [], 'none');
  }
  assert.equal(read({ hasAnswer: false }, 'r1c1 r1c2').verified, 'partial');
});

test('a cage that the text plainly calls a killer cage is one, even with no answer', () => {
  const read = (rules) => openPad(FOUR, { rules, hasAnswer: false, ...caged('r1c1 r1c2', 3) });
  const killer = read('Killer cages sum to their clue, without repeats.');
  assertBroken(killer, { cells: '43' }, 'The digits for the cage at r1c1 add up to more than 3.');
  assert.equal(killer.verified, 'partial');
  assertStatus(read('Killer cages sum to a multiple of their clue.'), { cells: '42' }, 'in-progress');
  for (const rules of [
    'Normal killer sudoku rules apply.',
    'Killer Sudoku',
    'Cages show sums. Digits cannot repeat.',
  ]) {
    assert.deepEqual(cluesOf(read(rules)), ['cage r1c1 r1c2 value=3'], rules);
  }
  assert.deepEqual(cluesOf(read('Killer cages show sums. Digits may repeat.')), [
    'cage r1c1 r1c2 value=3 repeats=true',
  ]);
});

test('a listed clue that the text gives another meaning is only drawn, if there is not exactly one solution', () => {
  const read = (ruleset, parts) => parse(fpuzzlesLink({ ruleset, ...parts }));
  const thermo = { thermometer: [{ lines: [['R1C1', 'R1C2']] }] };
  const sandwich = { sandwichsum: [{ cell: 'R0C1', value: '4' }] };
  const borrowed = [
    read('Each step up a thermometer is an increase of exactly 2.', thermo),
    read('Digits fall along a thermometer.', thermo),
    read('An outside clue counts the buildings in view.', sandwich),
    read('X-sums apply.', sandwich),
    read('Digits on a white dot differ by 2.', { difference: [{ cells: ['R1C2', 'R1C3'] }] }),
    read('Neighbours on a line differ by at least 1.', { whispers: thermo.thermometer }),
    read('An outside clue is the sum of the digits between the 1 and the 3.', sandwich),
    read('Killer cages\nThe clue in a cage is its largest digit.', {
      killercage: [{ cells: ['R1C1', 'R1C2'], value: '2' }],
    }),
  ];
  for (const puzzle of borrowed) {
    assert.equal(puzzle.verified, 'partial');
    assertStatus(puzzle, { cells: '2143 3412 1234 4321' }, 'solved');
    assert.equal(reportOf(puzzle)[1].length, 1);
  }
  assert.equal(read('Digits increase along a thermometer from its bulb.', thermo).verified, 'rules');
  assert.equal(read('An outside clue is the sum of the digits between the 1 and the 4.', sandwich).verified, 'rules');
});

test('"rules apply" states no rule by a word that is not its name', () => {
  for (const rules of ['Normal rules apply for adjacent cells.', 'Standard rules apply in every 2x2 box.']) {
    assert.deepEqual(cluesOf(openPad(SIX, { rules })), [], rules);
  }
});

test('a wrong guess at the negative rule leaves the listed dots checked', () => {
  const cellOf = (digit) => (digit === '.' ? {} : { value: Number(digit), given: true });
  const grid = ['..34', '3412', '2143', '4321'].map((row) => [...row].map(cellOf));
  const ruleset = 'Normal rules for sudoku and kropki apply.';
  const puzzle = parse(fpuzzlesLink({ size: 4, grid, ruleset, difference: [{ cells: ['R1C1', 'R1C2'] }] }));
  assert.deepEqual([cluesOf(puzzle), dataOf(puzzle).drawnOnly], [['difference r1c1 r1c2'], undefined]);
});

test("f-puzzles' drawings are read too, and are exported as the drawings that they were", () => {
  const puzzle = parse(
    fpuzzlesLink({
      ruleset: 'The purple line is a renban line.',
      line: [{ lines: [['R1C1', 'R1C2']], outlineC: PINK, width: 0.3 }],
      solution: [...FOUR.replaceAll(' ', '')],
    }),
  );
  assert.deepEqual(cluesOf(puzzle), ['renban r1c1 r1c2']);
  assert.equal(serialize(parse(serialize(puzzle, { format: 'fpuzzles' }))), serialize(puzzle));
  const untold = parse({ genre: 'sudoku', data: dataOf(puzzle), meta: { rules: 'It is a secret.' } });
  assert.throws(() => serialize(untold, { format: 'fpuzzles' }), { code: 'cannot-write', message: /only a drawing/ });
});
