import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withClues } from '../../../src/editor/draft.ts';
import { draftOf } from '../../../src/editor/opening.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { FOUR, cellsOf, circle, line, openPad } from '../../support/sudoku-links.js';
import { setterAt } from './support.js';

const imported = openPad(FOUR, {
  rules: 'Digits increase along the thermometer. The cage shows its sum.',
  underlays: [circle('r1c1', 0.8, '#cfcfcf')],
  lines: [line('r1c1 r1c2')],
  cages: [{ cells: cellsOf('r4c1 r4c2'), value: 7 }],
});
const [thermometer, cage] = [
  { type: 'thermometer', cells: 'r1c1 r1c2' },
  { type: 'cage', cells: 'r4c1 r4c2', value: 7 },
];
const typesOf = ({ drawings = [] }) => drawings.map(({ type }) => type);

test('an imported link keeps its id in the editor until its clues change', () => {
  const setter = setterAt(draftOf(imported));
  assert.equal(puzzleId(setter.workshop.puzzle), puzzleId(imported));
  setter.use('Given').drag('r1c1').type('1');
  assert.notEqual(puzzleId(setter.workshop.puzzle), puzzleId(imported));
  assert.deepEqual([setter.data.pinnedId, typesOf(setter.data)], [undefined, ['dot', 'line', 'cage']]);
});

test('a clue that was read from a drawing takes the drawing with it', () => {
  const { data } = setterAt(draftOf(imported)).use('Thermometer').erase('r1c2');
  assert.deepEqual([data.constraints, typesOf(data)], [[{ ...cage, readFrom: [0] }], ['cage']]);
});

test('once it is changed, or its drawing is removed, it has its own looks', () => {
  const { data } = setterAt(draftOf(imported)).use('Cage').drag('r4c1').type('6');
  assert.deepEqual([data.constraints[1], typesOf(data)], [{ ...cage, value: 6 }, ['dot', 'line']]);
  const setter = setterAt(draftOf(imported));
  setter.workshop.edit((draft) => withClues(draft, { drawings: undefined }));
  assert.deepEqual(setter.data.constraints, [thermometer, cage]);
});
