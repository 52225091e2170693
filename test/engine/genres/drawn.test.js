import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, genres, grade, hint, parse, serialize, solve, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { sentence } from '../../../src/model/phrase.ts';
import { sceneToSvg } from '../../../src/scene/svg.ts';
import { INKS } from '../../../src/scene/palette.ts';
import { DRAWN, EVERYTHING } from '../../support/penpa-puzzles.js';
import { assertRefused } from '../../support/samples.js';

const drawn = (data) => ({ genre: 'drawn', data: { grid: ['. .', '. .'], ...data } });
const statusOf = (source, marks) => check(parse(source), marks).status;
const blank = (marks) => JSON.parse(JSON.stringify(marks).replace(/\d+/g, 'null'));

test('it is not among the genres that programs loop over', () => {
  assert.ok(genres.length > 20 && genres.every(({ name }) => name !== 'drawn'));
});

for (const [name, link] of Object.entries({ ...DRAWN, everything: EVERYTHING })) {
  if (name === 'no answer') continue;
  test(`${name}: the answer solves it, hints lead there, and it survives our formats`, async () => {
    const puzzle = parse(link);
    assert.deepEqual([puzzle.genre, puzzle.verified], ['drawn', 'solution']);
    const { solutions, complete, reason } = await solve(puzzle);
    assert.deepEqual([solutions.length, complete, reason], [1, false, 'unknown-rules']);
    assert.equal(check(puzzle, solutions[0]).status, 'solved');
    const marks = blank(solutions[0]);
    for (let step; (step = await hint(puzzle, marks));) {
      assert.equal(check(puzzle, marks).status, 'in-progress');
      assert.equal(step.kind, 'reveal');
      assert.match(step.text, /from the setter's answer/);
      for (const { at, value } of step.moves) marks[at.layer][at.row][at.col] = value;
    }
    assert.equal(check(puzzle, marks).status, 'solved');
    for (const format of ['json', 'compact'])
      assert.equal(puzzleId(parse(serialize(puzzle, { format }))), puzzleId(puzzle));
  });
}

test('an answer of one pen uses the layers as the genres do, and takes nothing extra', () => {
  assert.equal(
    statusOf(DRAWN.shading, {
      cells: [
        [1, 1],
        [0, null, 1],
      ],
    }),
    'solved',
  );
  assert.equal(
    statusOf(DRAWN.shading, {
      cells: [
        [1, 1],
        [1, null, 1],
      ],
    }),
    'in-progress',
  );
  assert.equal(statusOf(DRAWN.digits, { cells: [[4], [null, 12]] }), 'solved');
  assert.equal(
    statusOf(DRAWN.digits, {
      cells: [
        [4, 1],
        [null, 12],
      ],
    }),
    'contradicted',
  );
  assert.equal(statusOf(DRAWN.letters, { cells: [[3, 1]] }), 'solved');
  assert.equal(statusOf(DRAWN.lines, { edgesV: [[0, 1, 1]], edgesH: [[], [0, 0, 1]] }), 'solved');
  assert.equal(statusOf(DRAWN.borders, { edgesV: [[0, 1]], edgesH: [[], [0, 1]] }), 'solved');
});

test('only a full board is called wrong, and no cell is named', () => {
  const { status, violations } = check(parse(drawn({ answers: [{ shading: ['1 .', '. .'] }] })), {
    cells: [
      [0, 1],
      [0, 0],
    ],
  });
  assert.deepEqual([status, violations.map(({ at }) => at)], ['contradicted', [[]]]);
});

test('either alternative solves it, whatever the other pen has marked, and hints follow the one in hand', async () => {
  const source = DRAWN['digits or borders'];
  const borders = { edgesV: [[0, 1]], edgesH: [[], [0, 1]] };
  assert.equal(statusOf(source, { ...borders, cells: [[9]] }), 'solved');
  assert.equal(statusOf(source, { cells: [[4], [null, 12]], edgesV: [[0, 0, 1]] }), 'solved');
  assert.match((await hint(parse(source), { edgesV: [[null, 1]] })).text, /the edge above r2c2 is a border/);
  assert.match((await hint(parse(source), { cells: [[4]] })).text, /r2c2 is 12/);
});

test('a hint points out a wrong mark first', async () => {
  const step = await hint(parse(DRAWN.shading), { cells: [[null, null, null, 1]] });
  assert.deepEqual([step.kind, step.text], ['mistake', 'r1c4 is marked as shaded, and that is a mistake.']);
});

test('without an answer it has every pen, says so, and is never solved or graded', async () => {
  const puzzle = parse(DRAWN['no answer']);
  assert.deepEqual(
    puzzle.pens.map(({ title }) => sentence(title)),
    ['Shading', 'Digits', 'Lines', 'Borders', 'Symbols'],
  );
  assert.equal(check(puzzle, {}).status, 'in-progress');
  assert.deepEqual((await hint(puzzle, {})).moves, []);
  assert.deepEqual(await solve(puzzle), { solutions: [], complete: false, reason: 'unknown-rules' });
  assert.equal((await grade(puzzle)).status, 'stuck');
});

test('the pad does not give the answer away', () => {
  const penOf = (digits) => parse(drawn({ answers: [{ digits }] })).pens[0];
  assert.deepEqual(penOf(['1 2', '2 1']).range, [1, 9]);
  assert.deepEqual(penOf(['0 14', '. .']).range, [0, 99]);
  assert.equal(Object.values(penOf(['O X', '. .']).symbols).length, 26);
  assert.deepEqual(penOf(['3 TH', '★ .']).symbols, { 10: 'TH', 11: '★' });
  assert.equal(parse(DRAWN.arrows).pens[0].marks.length, 9);
});

test('black and white stay what they are in the dark, and so does what is written on them', () => {
  const symbols = [1, 2].map((variant) => ({ name: 'circle_L', variant, at: [variant - 0.5, 0.5] }));
  const texts = [
    { text: 'A', at: [0.5, 0.5] },
    { text: 'B', at: [1.5, 0.5], colour: '#ffffff' },
    { text: 'C', at: [0.5, 1.5] },
  ];
  const puzzle = parse(drawn({ symbols, texts }));
  const svg = sceneToSvg(puzzle, { values: puzzle.start }, 'dark');
  for (const [text, ink] of Object.entries({ A: 'black', B: 'white', C: 'ink' })) {
    assert.match(svg, new RegExp(`fill="${INKS[ink][1]}"[^>]*>${text}<`));
  }
  for (const ink of ['black', 'white']) assert.match(svg, new RegExp(`<path [^>]*fill="${INKS[ink][1]}"`));
});

test('every variant of a symbol is drawn or named, and never drawn with a hole in its numbers', () => {
  const names = `circle_L square_LL triup_S hexflat_M diamond_SS ox_B tri line frameline bars_W inequality math pills
    arrow_B_W arrow_GP_C arrow_tri_G kakuro compass star tents battleship_W battleship_B+ angleloop firefly sun_moon
    pencils slovak arc neighbors sudokuetc sudokumore`.split(/\s+/);
  const answers = [{ shading: ['1 .', '. .'] }];
  const empty = toSvg(parse(drawn({ answers })));
  for (const name of names) {
    for (let variant = 0; variant < 11; variant++) {
      const puzzle = parse(drawn({ answers, symbols: [{ name, variant, at: [0.5, 0.5] }] }));
      const svg = toSvg(puzzle);
      assert.doesNotMatch(svg, /NaN|undefined/);
      assert.equal(svg === empty, puzzle.caveats.length > 0, `${name} ${variant}`);
      if (variant === 1) assert.notEqual(svg, empty, name);
    }
  }
});

test('the clues at a cell and around it are put into words', () => {
  const { cluesNear, board } = parse(EVERYTHING);
  const said = (row, col) =>
    cluesNear(board.cell(row, col))
      .map((clue) => sentence(clue))
      .join(' ');
  assert.equal(said(0, 0), 'The edge left of r1c2 has an inequality sign with its tip right.');
  assert.equal(said(0, 3), 'r1c4 has 2 with an arrow down and a dark cell.');
  assert.match(said(1, 2), /The edge left of r2c3 has a line and a bold border/);
  assert.match(said(2, 2), /^r3c3 has arrows left and right/);
});

test('an answer that does not fit is refused', () => {
  assertRefused(drawn({ answers: [{ shading: ['1 .'] }] }), 'invalid', /shading of an answer must have 2 rows of 2/);
  assertRefused(drawn({ answers: [{ shading: ['. .', '. .'] }] }), 'invalid', /at least one mark/);
  assertRefused(drawn({ answers: [{ symbols: ['moon .', '. .'] }] }), 'invalid', /expected a mark \(black, white/);
  const lines = { edgesH: ['..', '3.', '..'], edgesV: ['...', '...'] };
  assertRefused(drawn({ answers: [{ lines }] }), 'invalid', /have "3"/);
});
