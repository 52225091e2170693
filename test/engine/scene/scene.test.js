import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { textWidth } from '../../../src/scene/lettering.ts';
import { Scene } from '../../../src/scene/scene.ts';
import { puzzleOf } from '../../support/boards.js';
import { drawingOf, onSheet, puzzleWith, shapesOf, textsOf, valuesOf } from './scenes.js';

const SHADING = {
  type: 'paint',
  marks: [
    { value: 1, glyph: 'shade' },
    { value: 2, glyph: 'cross' },
  ],
  revealsPicture: true,
};
const cage = drawingOf([0, 1], { type: 'cage', label: '17' });
const clue = { ...drawingOf([2], { type: 'label', text: 'A', at: [2.5, 0.5], strikeKey: 'a' }), dims: true };
const textNamed = (shapes, name) => textsOf(shapes).find(({ text }) => text === name);

test('givens differ from entries in weight as well as in colour', () => {
  const puzzle = puzzleOf('takuzu', { grid: ['1.', '..'] });
  const [given, entry] = textsOf(shapesOf(puzzle, { values: valuesOf(puzzle, { 1: 0 }) }));
  assert.deepEqual(
    [given.style.fill, given.style.bold, entry.style.fill, entry.style.bold],
    ['ink', true, 'entry', false],
  );
});

test('a long label shrinks to fit its cell', () => {
  const drawings = [drawingOf([], { type: 'label', text: '1234', at: [0.5, 0.5] })];
  const [{ text, size }] = textsOf(shapesOf(puzzleWith({ drawings })));
  assert.ok(textWidth(text) * size < 0.9);
});

test('corner marks are all shown, in order, and keep clear of a cage sum', () => {
  const puzzle = puzzleWith({ drawings: [cage] });
  for (let count = 1; count <= 9; count++) {
    const corner = [1, 2, 3, 4, 5, 6, 7, 8, 9].slice(0, count);
    const marks = onSheet(shapesOf(puzzle, { notes: new Map([[0, { corner }]]) }), 'marks');
    assert.equal(marks.map(({ text }) => text).join(''), corner.join(''));
    assert.ok(marks.every(({ at: [x, y] }) => x > 0.6 || y > 0.4));
  }
});

test('a finished clue dims, and a struck or broken one gets a line too', () => {
  const puzzle = puzzleWith({ drawings: [clue] });
  const over = (state) => onSheet(shapesOf(puzzle, state), 'over');
  assert.equal(over({})[0].style.opacity, undefined);
  assert.ok(over({ isFinished: () => true })[0].style.opacity < 1);
  assert.deepEqual(
    [{}, { struck: new Set(['a']) }, { broken: new Set([clue]) }].map((state) => over(state).length),
    [1, 2, 2],
  );
  assert.equal(new Scene(puzzle).strikeKeyAt([2.7, 0.3]), 'a');
  assert.equal(new Scene(puzzle).strikeKeyAt([1.5, 0.5]), undefined);
});

test('writing turns light on a shaded cell', () => {
  const puzzle = puzzleWith({ drawings: [clue], pens: [SHADING] });
  assert.equal(textNamed(shapesOf(puzzle, { values: valuesOf(puzzle, { 2: 1 }) }), 'A').style.fill, 'paper');
});

test('the solved picture loses its notes and its ruled lines', () => {
  const puzzle = puzzleWith({ pens: [SHADING] });
  const sheets = (solved) => shapesOf(puzzle, { values: valuesOf(puzzle, [1, 2]), solved }).map(({ sheet }) => sheet);
  assert.deepEqual(sheets(false), ['grid', 'border', 'shade', 'marks']);
  assert.deepEqual(sheets(true), ['shade']);
});

test('borders part different numbers only', () => {
  const puzzle = puzzleWith({ pens: [{ type: 'digits', bordersBetweenNumbers: true }] });
  const [, between] = onSheet(shapesOf(puzzle, { values: valuesOf(puzzle, [2, 2, 3]) }), 'border');
  assert.equal(between.path, 'M200 0 200 100');
});

test('a bridge of two is two lines, and a span that is crossed out has one cross', () => {
  const board = new Board(1, 4);
  const span = board.innerEdges();
  board.setFloor(span, 0, 2);
  const puzzle = puzzleWith({ board, pens: [{ type: 'lines', route: 'across', names: [], spans: [span] }] });
  const strokes = (value) => {
    const values = puzzle.start.map((start) => (start < 0 ? value : start));
    return onSheet(shapesOf(puzzle, { values }), 'lines')[0].path.match(/M/g).length;
  };
  assert.deepEqual([0, 1, 2].map(strokes), [1, 3, 6]);
});

test('nothing that lies wholly under fog is in the picture', () => {
  const looks = [
    { type: 'cage', label: '9' },
    { type: 'fill', colour: 'green' },
    { type: 'line' },
    { type: 'dot', at: [1, 0.5], width: 0.3, fill: 'black' },
    { type: 'label', at: [0.5, 0.5], text: 'X' },
    { type: 'corner-label', cell: 1, text: '3' },
    { type: 'glyph', at: [1.5, 0.5], glyph: 'star' },
  ];
  const secret = puzzleWith({ drawings: [drawingOf([0, 1], ...looks)] });
  secret.start[1] = 5;
  const state = { fogged: new Set([0, 1]), notes: new Map([0, 1].map((cell) => [cell, { corner: [1] }])) };
  const highlights = { conflict: new Set([1]), cause: new Set([0, 1]) };
  assert.deepEqual(shapesOf(secret, { ...state, highlights }), shapesOf(puzzleWith(), state));
});

test('a cage that leaves the fog is drawn, clipped, and without its hidden sum', () => {
  const puzzle = puzzleWith({ drawings: [cage] });
  const scene = new Scene(puzzle);
  const shapes = [...scene.update({ values: puzzle.start, fogged: new Set([0]) }).values()].flat();
  assert.equal(onSheet(shapes, 'over').length, 1);
  assert.equal(textNamed(shapes, '17'), undefined);
  assert.match(scene.clearing, /M100 0 100 100 0 100 0 0z$/);
});

test('a move patches only the tiles that it touches', () => {
  const grid = Array.from({ length: 40 }, (_, row) => '..1.'.repeat(10).replaceAll('.', row % 4 === 2 ? 'x' : '.'));
  const puzzle = puzzleOf('akari', { grid });
  const scene = new Scene(puzzle);
  scene.update({ values: puzzle.start });
  assert.deepEqual(
    [...scene.update({ values: puzzle.start })],
    [
      ['overlay', []],
      ['highlights', []],
    ],
  );
  assert.deepEqual([...scene.update({ values: valuesOf(puzzle, [1]) }).keys()], ['tile 0 0', 'overlay', 'highlights']);
});

test('any run of states ends in the picture that the last one gives alone', () => {
  const live = { region: [4, 5], liveLooks: (values) => (values[4] === 1 ? [{ type: 'fill', colour: 'light' }] : []) };
  const cell = fc.nat(7);
  const cells = fc.uniqueArray(cell, { maxLength: 3 }).map((list) => new Set(list));
  const note = fc.record({ corner: fc.subarray([1, 2]), colours: fc.subarray([3, 4]) });
  const state = fc.record({
    entries: fc.array(fc.constantFrom(-1, 1, 2), { maxLength: 8 }),
    notes: fc.array(fc.tuple(cell, note), { maxLength: 2 }).map((list) => new Map(list)),
    highlights: fc.record({ selected: cells, conflict: cells, cause: cells }, { requiredKeys: [] }),
    fogged: fc.oneof(fc.constant(new Set([0, 1])), cells),
    struck: fc.constantFrom(undefined, new Set(['a'])),
    broken: fc.subarray([cage, clue]).map((list) => new Set(list)),
    isFinished: fc.constantFrom(undefined, () => true),
    tip: fc.constantFrom(undefined, { at: 3, text: '2' }),
    solved: fc.boolean(),
  });
  const pens = fc.constantFrom([SHADING], [{ type: 'digits', bordersBetweenNumbers: true }]);
  const pieces = (shapes) =>
    shapes
      .flatMap(({ path = '', ...rest }) =>
        path
          .split('M')
          .slice(path ? 1 : 0)
          .map((piece) => JSON.stringify(rest) + piece),
      )
      .sort();
  fc.assert(
    fc.property(pens, fc.array(state, { minLength: 2, maxLength: 4 }), (chosen, states) => {
      const puzzle = puzzleWith({ drawings: [cage, clue, live], pens: chosen });
      const whole = states.map(({ entries, ...rest }) => ({ ...rest, values: valuesOf(puzzle, entries) }));
      const scene = new Scene(puzzle);
      const groups = new Map(whole.flatMap((next) => [...scene.update(next)]));
      assert.deepEqual(pieces([...groups.values()].flat()), pieces(shapesOf(puzzle, whole.at(-1))));
    }),
    { numRuns: 300 },
  );
});
