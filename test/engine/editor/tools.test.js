import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile } from '../../../src/editor/draft.ts';
import { withCategories, withItem } from '../../../src/genres/logic/editing/edits.ts';
import { blankDraft, firstDraft, kindsWhere } from '../../../src/editor/opening.ts';
import { isBlank, resized } from '../../../src/editor/sizing.ts';
import { sizeOf } from '../../../src/editor/slots.ts';
import { backdropOf } from '../../../src/editor/stage/backdrop.ts';
import { readDraft, writeDraft } from '../../../src/editor/stored-draft.ts';
import { constraintName } from '../../../src/genres/sudoku/editing/tools.ts';
import { middleOf } from '../../../src/editor/tools/tool.ts';
import { Random } from '../../../src/generator/random.ts';
import { blankSamurai } from '../../../src/genres/sudoku/editing/layout.ts';
import { VARIANTS } from '../../../src/genres/sudoku/variants/index.ts';
import { MOVE_CATALOGUE } from '../../../src/genres/move-catalogue.ts';
import { toSvg } from '../../../src/scene/svg.ts';
import { dataOf, draftFrom, setterAt } from './support.js';

describe('every genre', () => {
  for (const { genre } of kindsWhere(({ isImportOnly }) => !isImportOnly)) {
    test(`${genre.name} starts blank at any size`, () => {
      for (const size of [undefined, [1, 1], [3, 7], [26, 26]]) {
        const draft = blankDraft(genre, size);
        // Without pieces and a goal there is no puzzle of moves.
        if (genre.name in MOVE_CATALOGUE) assert.equal(compile(draft).code, 'invalid');
        else assert.equal(compile(draft).genre, genre.name, `${size}: ${compile(draft).message}`);
        assert.ok(isBlank(draft));
      }
    });

    if (['logic', 'cryptarithm'].includes(genre.name)) continue;
    test(`${genre.name} can be drawn, stored and undone after any input`, () => {
      const random = new Random(Number(process.env.SEED ?? 1));
      const { hand, workshop } = setterAt(genre.name, [6, 6]);
      const first = workshop.draft;
      const actions = [
        () => hand.choose(random.pick(hand.tools).name),
        () => hand.step([random.below(3) - 1, random.below(3) - 1], true),
        () => hand.type(random.pick([...'0123459?x_wn+,é'])),
        () => hand.erase(),
        () => hand.press(hand.cursor),
        () => hand.moveTo(middleOf([random.below(8) - 1, random.below(8) - 1])),
        () => random.below(5) || workshop.replace(() => resized(workshop.draft, [4 + random.below(3), 5])),
      ];
      for (let count = 0; count < 100 * Number(process.env.RUNS ?? 1); count++) {
        const before = workshop.draft;
        random.pick(actions)();
        const { draft, puzzle } = workshop;
        if (draft === before) continue;
        assert.deepEqual(dataOf(readDraft(writeDraft({ draft })).draft), dataOf(draft));
        assert.match(toSvg(backdropOf(draft, puzzle, hand.tool.sides ?? [])), /^<svg/);
      }
      assert.notEqual(workshop.draft, first);
      while (workshop.history.canUndo) workshop.undo();
      assert.equal(workshop.draft, first);
    });
  }
});

describe('typing', () => {
  const typed = (genre, size, keys) =>
    setterAt(genre, [size, size]).drag('r1c1').type(keys).workshop.draft.clues.grid[0][0];
  for (const [genre, size, keys, token] of [
    ['sudoku', 9, '12', '2'],
    ['sudoku', 16, '12', '12'],
    ['sudoku', 6, '7', ''],
    ['nurikabe', 5, '26', '6'],
    ['nurikabe', 6, '26', '26'],
    ['akari', 5, '35', '3'],
    ['yajilin', 5, '2e', '2e'],
    ['yajilin', 5, 's3', '3s'],
    ['kenken', 5, '120*', '120*'],
    ['kenken', 5, '12**', '12'],
    ['masyu', 5, 'wb', 'b'],
  ]) {
    test(`${keys} in a ${genre} of ${size} gives "${token}"`, () => assert.equal(typed(genre, size, keys), token));
  }

  test('starts again where a number would outgrow its cage or its room', () => {
    assert.equal(setterAt('sudoku').use('Cage').drag('r1c1 r1c2').type('1716').data.constraints[0].value, 16);
    assert.match(setterAt('heyawake').drag('r1c1 r3c3').type('54').data.grid[0], /^4 /);
  });

  test('reaches the clues beside the grid', () => {
    const { data } = setterAt('skyscrapers', [3, 3]).drag('r0c2').type('2').drag('r3c4').type('3');
    assert.deepEqual([data.top, data.right], ['. 2 .', '. . 3']);
  });

  test('sets each Kakuro total on its own', () => {
    const setter = setterAt('kakuro', [4, 4]).use('Across total').drag('r2c2').type('16');
    assert.equal(setter.use('Down total').type('4').data.grid[1], 'x 4,16 . .');
    assert.equal(setter.erase('r2c2').data.grid[1], 'x ,16 . .');
  });
});

test('a drag paints with the action of its first cell, as one step', () => {
  const setter = setterAt('akari', [2, 3]).drag('r1c1 r1c2 r1c3').drag('r1c2 r2c2');
  assert.deepEqual(setter.data.grid, ['x . x', '. . .']);
  setter.workshop.undo();
  assert.deepEqual(setter.data.grid, ['x x x', '. . .']);
});

test('an abandoned stroke leaves nothing, not even a step', () => {
  const { hand, workshop } = setterAt('akari');
  hand.press(middleOf([0, 0]));
  hand.abandon();
  assert.deepEqual([isBlank(workshop.draft), workshop.history.canUndo], [true, false]);
});

describe('rooms', () => {
  test('a room that is cut in two becomes two, and a clue belongs to its room', () => {
    const setter = setterAt('heyawake', [2, 4]).drag('r1c2 r2c3').type('2');
    assert.deepEqual(setter.data, { grid: ['. 2 . .', '. . . .'], rooms: ['1 2 2 3', '1 2 2 3'] });
    setter.use('Move border').drag('r2c2 r2c1 r1c1');
    assert.deepEqual(setter.data, { grid: ['2 . . .', '. . . .'], rooms: ['1 1 1 2', '1 1 1 2'] });
    assert.deepEqual(setter.erase('r1c4').data.rooms, ['1 1 1 1', '1 1 1 1']);
  });

  test('a scattered room that is not touched stays one', () => {
    const setter = setterAt(draftFrom('lits', { rooms: ['aba', 'ccc'] })).drag('r2c1');
    assert.deepEqual(setter.data.rooms, ['1 2 1', '3 4 4']);
  });
});

describe('Sudoku', () => {
  const STROKES = { outside: 'r0c2', corner: 'r2c2' };
  for (const [type, { picks }] of Object.entries(VARIANTS).filter(([, { picks }]) => picks !== 'grid')) {
    test(`${type} is drawn and erased`, () => {
      const cells = STROKES[picks] ?? 'r2c2 r2c3 r2c4';
      const setter = setterAt('sudoku').use(constraintName(type)).drag(cells);
      assert.equal(setter.workshop.puzzle.clues.constraints[0].type, type);
      assert.equal(setter.erase(cells).data.constraints, undefined);
    });
  }

  test('a cage takes its cells from others, and grows from inside', () => {
    const setter = setterAt('sudoku').use('Cage').drag('r1c1 r1c2 r1c3').type('12');
    setter.drag('r2c3 r1c3').type('9').drag('r1c1 r2c1');
    assert.deepEqual(setter.data.constraints, [
      { type: 'cage', cells: 'r1c1 r1c2 r2c1', value: 12 },
      { type: 'cage', cells: 'r1c3 r2c3', value: 9 },
    ]);
  });

  test('going back along a line shortens it', () => {
    const { data } = setterAt('sudoku').use('Thermometer').drag('r1c1 r2c2 r2c3 r2c2 r3c2');
    assert.equal(data.constraints[0].cells, 'r1c1 r2c2 r3c2');
  });

  test('a twin is dragged into place, and a little killer turned', () => {
    const setter = setterAt('sudoku').use('Clone').drag('r1c1 r1c2').drag('r9c9 r5c5');
    const [clone, killer] = setter.use('Little killer').drag('r0c2').type('15').drag('r0c2').data.constraints;
    assert.deepEqual([clone.copy, killer.direction, killer.value], ['r5c4 r5c5', 'down-right', 15]);
  });

  test('an edit that cannot be is refused with the reason', () => {
    const { workshop } = setterAt('sudoku').use('Cage').drag('r1c1 r1c2').use('Hole').drag('r1c2');
    assert.match(workshop.notice, /r1c2, which is a hole/);
    assert.equal(workshop.draft.clues.grid[0][1], '');
  });

  test('a carried answer goes with an edit, unless other rules depend on it', () => {
    const data = { grid: ['1...', '....', '....', '....'], solution: ['1234', '3412', '2143', '4321'] };
    const caged = (more) =>
      setterAt(draftFrom('sudoku', { ...data, ...more }))
        .use('Cage')
        .drag('r1c1 r1c2 r1c3').data;
    assert.equal(caged().solution, undefined);
    assert.equal(caged({ otherRules: 'yes' }).solution.length, 4);
  });

  test('imported lines of any colour are left as they are by other edits', () => {
    const constraints = [{ type: 'whisper', cells: 'r1c1 r1c2', value: 2, colour: '#ff8800' }];
    const draft = draftFrom('sudoku', { grid: ['....', '....', '....', '....'], constraints });
    assert.deepEqual(setterAt(draft).drag('r4c4').type('1').data.constraints, constraints);
  });

  test('a Samurai takes the digits of its grids', () => {
    assert.match(setterAt(blankSamurai(firstDraft())).drag('r21c21').type('12').data.grid[20], / 2$/);
  });
});

describe('resizing', () => {
  test('keeps the clues that fit', () => {
    const setter = setterAt('sudoku').drag('r1c1').type('3').drag('r1c2').type('9');
    setter.use('Cage').drag('r2c1 r2c2').drag('r4c4 r4c5');
    const { grid, constraints } = dataOf(resized(setter.workshop.draft, [4, 4]));
    assert.deepEqual([grid[0], constraints], ['3 . . .', [{ type: 'cage', cells: 'r2c1 r2c2' }]]);
  });

  test('keeps to the sizes that the genre has', () => {
    const sizeFor = (genre, size) => sizeOf(resized(setterAt(genre).workshop.draft, size));
    assert.deepEqual(sizeFor('takuzu', [5, 1e9]), [6, 200]);
    assert.deepEqual(sizeFor('akari', [NaN, -3]), [1, 1]);
  });

  test('never paints over clues whose picture is not known', () => {
    const draft = draftFrom('nonogram', { top: ['2', '0'], left: ['0', '1'] });
    assert.deepEqual(setterAt(draft).drag('r1c1').data, dataOf(draft));
    assert.deepEqual(dataOf(resized(draft, [2, 3])), { top: ['2', '0', '0'], left: ['0', '1'] });
  });
});

describe('a logic grid', () => {
  const draft = draftFrom('logic', {
    categories: [
      { name: 'Name', items: ['Ann', 'Ben', 'Cy'] },
      { name: 'Age', items: [7, 8, 9] },
    ],
    clues: [
      { type: 'before', items: ['Ann', 'Ben'] },
      { type: 'not', items: ['Cy', 9] },
    ],
  });
  const [names, ages] = draft.clues.categories;

  test('has clues that follow a renamed item, even to a name that is taken elsewhere', () => {
    const renamed = withCategories(draft, [withItem(names, 0, '9'), ages]);
    assert.deepEqual(
      compile(renamed).clues.clues.map(({ items }) => items.join()),
      ['Name: 9,Ben', 'Cy,Age: 9'],
    );
    assert.throws(() => withCategories(draft, [withItem(names, 0, 'ben'), ages]), /twice/);
  });

  test('grows its amounts, and loses only the clues of items that go', () => {
    assert.deepEqual(dataOf(resized(draft, [5, 2])).categories[1].items, [7, 8, 9, 10, 11]);
    assert.deepEqual(dataOf(resized(draft, [2, 3])).clues, [
      { type: 'before', items: ['Ann', 'Ben'], category: 'Age' },
    ]);
  });
});
