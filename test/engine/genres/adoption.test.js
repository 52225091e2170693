import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PuzzleError, check, hint, parse, solve } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { readPuzzle } from '../../../src/formats/read.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { WHOLE_LIBRARY } from '../../../src/formats/whole-library.ts';
import { drawn } from '../../../src/genres/drawn/index.ts';
import { ADOPTIONS } from '../../../src/genres/lists/adoptions.ts';
import { toMarks } from '../../../src/model/marks.ts';
import { Game } from '../../../src/player/game/game.ts';
import { readProgress } from '../../../src/player/game/progress.ts';
import { DRAWINGS, drawingOf } from '../../support/drawings.js';
import { ADOPTED, AMBIGUOUS, DRAWN } from '../../support/penpa-puzzles.js';
import { SAMPLES } from '../../support/samples.js';

/** As a release that lacks the genre reads it. */
const unadopted = (source) => readPuzzle(source, { ...WHOLE_LIBRARY, adoptions: () => ({}) });

function resumed(puzzle, { progress }) {
  const game = new Game(puzzle);
  game.restore(readProgress(puzzle, JSON.parse(JSON.stringify(progress))));
  return game;
}

test('every adoption has a drawing to be tested with', () => {
  assert.deepEqual(Object.keys(DRAWINGS).sort(), Object.keys(ADOPTIONS).sort());
});

for (const genre of Object.keys(DRAWINGS)) {
  test(`the ${genre} demo, drawn and untitled, becomes the same ${genre}`, async () => {
    const { puzzle } = SAMPLES.find(({ name }) => name === genre);
    const adopted = parse(drawingOf(puzzle, (await solve(puzzle)).solutions[0]));
    assert.equal(adopted.genre, genre);
    assert.equal(puzzleId({ ...adopted, origin: undefined }), puzzleId(puzzle));
  });
}

for (const [genre, link] of Object.entries(ADOPTED)) {
  test(`a link to a ${genre} gets real hints, and keeps the id of its drawing in every form`, async () => {
    const puzzle = parse(link);
    assert.deepEqual([puzzle.genre, puzzle.verified], [genre, 'rules']);
    assert.equal((await hint(puzzle, {})).kind, 'deduction');
    assert.equal(unadopted(link).genre, 'drawn');
    for (const form of [link, puzzle, serialize(puzzle), serialize(unadopted(link), { format: 'json' })]) {
      assert.equal(parse(form).genre, genre);
      assert.equal(puzzleId(parse(form)), puzzleId(unadopted(link)));
    }
    assert.equal(serialize(puzzle), serialize(unadopted(link)));
  });
}

test('it stays a drawing with several solutions, another answer, or a clue that the genre lacks', () => {
  assert.equal(parse(AMBIGUOUS).genre, 'drawn');
  const { data } = JSON.parse(serialize(parse(ADOPTED.nurikabe), { format: 'json' }));
  const changed = (changes) => parse({ genre: 'drawn', data: { ...data, ...changes } }).genre;
  assert.equal(changed({}), 'nurikabe');
  assert.equal(changed({ answers: [{ shading: ['. 1 .', '1 . 1', '. 1 .'] }] }), 'drawn');
  assert.equal(changed({ answers: [{ shading: ['1 1 .', '1 1 1', '. 1 .'] }] }), 'drawn');
  assert.equal(changed({ symbols: [{ name: 'star', variant: 1, at: [1.5, 1.5] }] }), 'drawn');
  assert.equal(changed({ answers: [] }), 'drawn');
});

test('what stands beside the grid is kept as a caption, and arrows may be symbols', async () => {
  const redrawn = async (genre, change) => {
    const { puzzle } = SAMPLES.find(({ name }) => name === genre);
    const { clues } = unadopted(drawingOf(puzzle, (await solve(puzzle)).solutions[0]));
    return parse({ genre: 'drawn', data: { ...drawn.data.write(clues), ...change(clues) } });
  };
  const stars = await redrawn('starbattle', () => ({
    texts: [{ text: '1', at: [6.5, 5.5] }],
    symbols: [{ name: 'star', variant: 2, at: [7.5, 5.5] }],
  }));
  assert.equal(stars.genre, 'starbattle');
  assert.deepEqual(
    stars.drawings.at(-1).looks.map(({ type, at }) => at ?? type),
    ['line', [0.5, -0.5]],
  );
  const yajilin = await redrawn('yajilin', ({ texts }) => ({
    texts: texts.map(({ text, at }) => ({ text, at })),
    symbols: texts.map(({ arrow, at }) => ({ name: 'arrow_fouredge_B', at, parts: [arrow / 90] })),
  }));
  assert.equal(yajilin.genre, 'yajilin');
});

test('a puzzle that is too much for the solver opens as a drawing', () => {
  const refuse = () => {
    throw new PuzzleError('too-large', 'Too many choices.');
  };
  for (const prove of [refuse, () => undefined]) {
    assert.equal(readPuzzle(ADOPTED.nurikabe, { ...WHOLE_LIBRARY, prover: () => prove }).genre, 'drawn');
  }
});

test('the solver is asked for only where the answer keeps the rules of a candidate', () => {
  const library = { ...WHOLE_LIBRARY, prover: () => assert.fail('The solver was loaded.') };
  // Any shading beside a lone ? keeps the rules of Minesweeper.
  const unlikely = Object.values(DRAWN).filter((link) => link !== DRAWN.shading);
  for (const link of unlikely) assert.equal(readPuzzle(link, library).genre, 'drawn');
  assert.throws(() => readPuzzle(ADOPTED.nurikabe, library), /was loaded/);
});

test('progress goes from the drawing to the genre and back, across the margins', () => {
  const [drawing, puzzle] = [unadopted(ADOPTED.skyscrapers), parse(ADOPTED.skyscrapers)];
  const before = new Game(drawing);
  before.play([
    [drawing.board.cell(1, 2), 2],
    [drawing.board.cell(2, 1), { centre: [2, 7] }],
    [0, { colours: [1] }],
  ]);
  before.play([[drawing.board.cell(3, 3), 2]]);

  const after = resumed(puzzle, before);
  assert.deepEqual(toMarks(puzzle.board, after.values).cells, [
    [null, 2, null],
    [null, null, null],
    [null, null, 2],
  ]);
  assert.deepEqual([...after.notes], [[3, { centre: [2] }]]);
  assert.deepEqual(resumed(puzzle, after).progress, after.progress);
  assert.deepEqual(resumed(drawing, after).values, before.values);
  after.undo();
  assert.deepEqual([after.values[1], after.values[8], after.moves], [2, -1, 2]);
});

test('borders that Fillomino has no pen for live on as notes', () => {
  const [drawing, puzzle] = [unadopted(ADOPTED.fillomino), parse(ADOPTED.fillomino)];
  const edge = drawing.board.position('edgesV', 0, 1);
  const before = new Game(drawing);
  before.play([[edge, 1]]);
  assert.deepEqual([...resumed(puzzle, before).notes], [[edge, { pen: ['along'] }]]);
});

test('white circles keep their colour, though the genre numbers them otherwise', async () => {
  const { puzzle: demo } = SAMPLES.find(({ name }) => name === 'yinyang');
  const source = drawingOf(demo, (await solve(demo)).solutions[0]);
  const [drawing, puzzle] = [unadopted(source), parse(source)];
  const before = new Game(drawing);
  before.setMarks((await solve(drawing)).solutions[0]);
  const after = resumed(puzzle, before);
  assert.equal(after.referee.status, 'solved');
  assert.equal(resumed(drawing, after).referee.status, 'solved');
});

test('marks that a program kept for the drawing fit the genre too', async () => {
  const [answer] = (await solve(unadopted(ADOPTED.skyscrapers))).solutions;
  assert.equal(answer.cells.length, 5);
  assert.equal(check(parse(ADOPTED.skyscrapers), answer).status, 'solved');
});

test('progress with a frame that makes no sense is refused', () => {
  const progress = { ...new Game(parse(ADOPTED.nurikabe)).progress, frame: { top: -1 } };
  assert.throws(() => readProgress(parse(ADOPTED.nurikabe), progress), { name: 'PuzzleError', message: /frame\.top/ });
});
