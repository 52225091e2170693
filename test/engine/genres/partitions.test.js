import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import pzpr from 'pzpr';
import { generate, grade, parse, serialize, solve } from '../../../src/engine.ts';
import { Game } from '../../../src/player/game/game.ts';
import { Hand } from '../../../src/player/input/hand.ts';
import { beginStroke } from '../../../src/player/input/strokes.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAgree, assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const of = (genre, ...grid) => puzzleOf(genre, { grid });

/** A Galaxies with two solutions. */
const CROSS = ['. 0 .', '0 0 0', '. 0 .'];

function pzprAcceptsBorders(puzzle, { edgesH, edgesV }) {
  const game = new pzpr.Puzzle({ type: 'player' }).open(serialize(puzzle, { format: 'puzzlink' }));
  const draw = (grid, right, down) =>
    grid.forEach((line, row) =>
      line.forEach((value, col) => value && (game.board.getb(2 * col + right, 2 * row + down).qans = 1)),
    );
  draw(edgesH, 1, 0);
  draw(edgesV, 0, 1);
  game.board.rebuildInfo();
  return game.check(true).complete;
}

test('Shikaku: each number has its rectangle, and each area its number', () => {
  const puzzle = of('shikaku', '2 . ?', '. . .');
  assertStatus(puzzle, { edgesV: '.1.. .1..' }, 'solved');
  assertStatus(puzzle, { edgesV: '.1.. ....' }, 'in-progress');
  assertBroken(puzzle, { edgesH: '... 1.. ...', edgesV: '.1.. ....' }, 'No rectangle of 2 fits around the 2 at r1c1.');
  assertBroken(puzzle, { edgesV: '.11. .11.' }, 'The area at r1c2 has no number.');
  assertBroken(puzzle, { edgesV: '..1. ..1.' }, 'The area at r1c1 has one number, whose rectangle cannot fill it.');
});

test('Shikaku: a board with too many rectangles is refused', () => {
  const grid = Array.from({ length: 80 }, (_, row) =>
    Array.from({ length: 80 }, (_, col) => (row === 40 && col === 40 ? '?' : null)),
  );
  assert.throws(() => puzzleOf('shikaku', { grid }), { code: 'too-large', message: /rectangles/ });
});

test('Galaxies: each is whole, alone and symmetric', () => {
  const pair = of('galaxies', '3 . 2', '. . .');
  assertStatus(pair, { edgesV: '..1. ..1.' }, 'solved');
  assertBroken(pair, { edgesV: '.1.. ....' }, 'A border runs through the galaxy at r1c1.');
  assertBroken(
    of('galaxies', '. 0 . 0'),
    { edgesV: '.01..' },
    'The galaxy at r1c2 is not the same on both sides of its dot.',
    'The area at r1c1 has one dot, whose galaxy cannot fill it.',
    'The area at r1c3 has one dot, whose galaxy cannot fill it.',
  );
  assertBroken(
    of('galaxies', '0 . 0 .'),
    { edgesV: '.0...' },
    'The galaxy at r1c1 takes in another dot, or a cell whose opposite it cannot have.',
  );
  assertBroken(of('galaxies', '0 . 0'), { edgesV: '.11.' }, 'The area at r1c2 has no dot.');
});

test('Galaxies: a dot keeps off the rim and off other dots', () => {
  assert.throws(() => of('galaxies', '0 1'), { message: /The dot of r1c2 lies on the rim/ });
  assert.throws(() => of('galaxies', '1 0'), { message: /Two dots touch r1c2/ });
  assert.throws(() => parse('https://puzz.link/p?tentaisho/2/1/02'), { message: /Two dots touch r1c1/ });
});

test('Dominosa: each cell has one partner, and each domino one place', () => {
  const puzzle = of('dominosa', '0 0 1', '0 1 1');
  assertBroken(puzzle, { edgesH: '... .0. ...', edgesV: '.0.. ....' }, 'r1c2 is joined to more than one cell.');
  assertBroken(puzzle, { edgesV: '..0. .0..' }, 'The domino 0–1 occurs twice.');
  assertBroken(
    puzzle,
    { edgesH: '... 1.. ...', edgesV: '.1.. ....' },
    'r1c1 has no neighbour left to join.',
    'The domino 0–0 has no place left.',
  );
  assert.match(of('dominosa', '0 1', '2 3').rules, /No two dominoes/);
});

test('Double Choco: each block is twins of the size of its numbers', () => {
  const puzzle = of('doublechoco', '2 . g', 'g . g');
  assertBroken(puzzle, { edgesV: '..1. ..1.' }, 'The area at r1c3 does not have as many grey cells as white ones.');
  assertBroken(puzzle, { edgesV: '.1.. .1..' }, 'The 2 at r1c1 cannot have 2 cells of its colour.');
  assertBroken(
    puzzle,
    { edgesH: '... .00 ...', edgesV: '..1. ..0.' },
    'The edge left of r1c3 is a border inside a block.',
  );
  assertBroken(
    of('doublechoco', '. . g g', '. g g .'),
    { edgesH: '.... 0000 ....', edgesV: '.000. .000.' },
    'The block at r1c1 is not a white and a grey area of one shape and the right size.',
  );
  assertStatus(of('doublechoco', '. . g', '. g g'), {}, 'solved');
});

test('grid text and links', () => {
  assertSameWriting('shikaku', '2 3\n2 - ?\n- - -', 'shikaku/3/2/2g.i');
  assertSameWriting('galaxies', '2 3\n3 - 2b\n- - -', 'tentaisho/3/2/l4f');
  assertSameWriting('doublechoco', '2 3\n2 - g\ng ? g', 'dbchoco/3/2/6g2i.g');
});

for (const genre of ['shikaku', 'galaxies', 'dominosa', 'doublechoco']) {
  // For Galaxies, pzpr overlooks a border that stops inside a galaxy.
  const judges = genre === 'shikaku' ? [pzprAcceptsBorders] : [];
  test(`the ${genre} demo has one answer`, () => assertOnlyAnswerPasses(demoPuzzle(genre), ...judges));
}

for (const [genre, tokens, sizes, ...examples] of [
  ['shikaku', [null, null, null, '2', '3', '?', '?'], { rows: [2, 3], cols: [2, 3] }],
  ['galaxies', [null, null, null, '0', '0', '1', '2', '3'], { rows: [2, 3], cols: [3, 3] }, CROSS],
  ['dominosa', ['0', '1', '1', '2', null], { rows: [2, 2], cols: [2, 4] }],
  ['doublechoco', [null, null, null, 'g', 'g', 'g', '1', '2g'], { rows: [2, 2], cols: [2, 4] }],
]) {
  const opened = (grid) => {
    try {
      return puzzleOf(genre, { grid });
    } catch {
      return undefined;
    }
  };
  test(`${genre}: the solver agrees with the reference solver`, () =>
    assertSolversAlwaysAgree(
      fc
        .oneof({ arbitrary: gridsOf(tokens, sizes), weight: 30 }, ...examples.map((grid) => fc.constant(grid)))
        .map(opened)
        .filter(Boolean),
      150,
    ));
}

test('Galaxies: the solver finds both ways to share out the corners, and pzpr accepts them', async () => {
  const puzzle = of('galaxies', ...CROSS);
  assert.equal(assertSolversAgree(puzzle).length, 2);
  for (const answer of (await solve(puzzle)).solutions) assert.ok(pzprAcceptsBorders(puzzle, answer));
});

test('Double Choco is also solved where its blocks are too many to list', () => {
  const grids = gridsOf([null, null, 'g', 'g', '2', '2g'], { rows: [2, 2], cols: [2, 4] });
  return assertSolversAlwaysAgree(
    grids.map((grid) => ({ ...puzzleOf('doublechoco', { grid }), implied: undefined })),
    150,
  );
});

test('an odd board is refused by the generator', () =>
  assert.rejects(generate('dominosa', { rows: 5, cols: 5 }), /needs an even number of cells, and 5×5 is odd/));

test('a hint speaks of cells, not of the edges between them', async () => {
  const [{ text }] = (await grade(of('shikaku', '4 . 2', '. . .'))).steps;
  assert.match(
    text,
    /^The cells from r1c1 to r2c2 must be joined, with a border all round, because only one rectangle/,
  );
});

function dragged(game, ...points) {
  const stroke = beginStroke(new Hand(game, () => false), points[0], {});
  for (const point of points.slice(1)) stroke.move(point);
  stroke.end();
  game.commit();
  return game.puzzle.board
    .innerEdges()
    .map((edge) => '.01'[game.values[edge] + 1])
    .join('');
}

test('a drag across a rectangle outlines it, and the same drag takes it away', () => {
  const game = new Game(of('shikaku', '4 . . 4', '. . . .'));
  assert.equal(dragged(game, [0.5, 0.5], [1.5, 1.5]), '00..01.01.');
  assert.equal(dragged(game, [0.5, 0.5], [1.5, 1.5]), '..........');
  assert.equal(dragged(game, [0.5, 0.5], [1.5, 0.5]), '....0.....');
  assert.equal(dragged(game, [2, 0], [2, 1]), '....01....');
});
