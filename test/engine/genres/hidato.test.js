import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { toMarks } from '../../../src/model/marks.ts';
import { Game } from '../../../src/player/game/game.ts';
import { Hand } from '../../../src/player/input/hand.ts';
import { beginStroke } from '../../../src/player/input/strokes.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const hidato = (grid) => puzzleOf('hidato', { grid });
const puzzle = hidato(['...', '..x']);

test('each number stands once, and touches the next', () => {
  assertStatus(puzzle, { cells: '145 23.' }, 'solved');
  assertBroken(puzzle, { cells: '2.2' }, 'There is more than one 2.');
  assertBroken(puzzle, { cells: '2.3' }, 'The 2 and the 3 do not touch.');
  assertBroken(puzzle, { cells: '.41 .5.' }, 'The 1 has no room for the 2.');
});

test('givens must fit the path, and the board the solver', () => {
  assert.throws(() => hidato(['4.', 'x.']), /r1c1 holds 4, but the numbers run from 1 to 3/);
  assert.throws(() => hidato(['22', '..']), /r1c2 holds 2, which is given twice/);
  assert.throws(() => hidato(Array(31).fill('.'.repeat(30))), { code: 'too-large', message: /900 cells/ });
});

test('grid text is written as it is read', () => {
  const text = '2 6\n1 - - - - x\n- - - - - 11';
  assert.equal(serialize(parse(text, { genre: 'hidato' }), { format: 'text' }), text);
});

test('a board of 225 cells is solved', async () => {
  const snake = (row, col) => 15 * row + (row % 2 ? 15 - col : col + 1);
  const side = [...Array(15).keys()];
  const grid = side.map((row) => side.map((col) => (snake(row, col) % 3 === 1 ? snake(row, col) : null)));
  const { solutions } = await solve(hidato(grid), { limit: 1 });
  assert.equal(new Set(solutions[0].cells.flat()).size, 225);
});

function assertDrag(grid, cells, expected, press = {}) {
  const game = new Game(hidato(grid));
  const { board } = game.puzzle;
  const [start, ...rest] = cells.map((cell) => board.centre(cell));
  const stroke = beginStroke(new Hand(game, () => false), start, press);
  for (const point of rest) stroke.move(point);
  game.commit();
  assert.deepEqual(toMarks(board, game.values), marksOf({ cells: expected }));
  game.undo();
  assert.deepEqual(game.values, game.puzzle.start);
}

test('a drag counts on, also by corners and through givens, as one move', () => {
  assertDrag(['1..', '.4.'], [0, 3, 1, 4, 2], '135 24.');
});

test('a drag counts down with the right button, or where that fits better', () => {
  assertDrag(['4..', '...'], [0, 1], '43. ...', { secondary: true });
  assertDrag(['4..', '5..'], [0, 1, 2], '432 5..');
  assertDrag(['4.2', '...'], [0, 1, 2], '432 ...');
});

test('going back shortens a drag, and it writes no number twice or over another', () => {
  assertDrag(['1..', '...'], [0, 1, 2, 1], '12. ...');
  assertDrag(['1..', '3..'], [0, 1, 2, 5], '12. 3..');
  assertDrag(['16.', '...'], [0, 1, 2], '16. ...');
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('hidato')).length, 1));

test('the solver agrees with the reference solver', () => {
  const fits = (tokens) => /^(?!.*(\d).*\1)/.test(tokens) && tokens.replaceAll('x', '').length >= 4;
  const grids = gridsOf([...'.......x124'], { rows: [1, 2], cols: [3, 4] });
  const small = grids.map((grid) => grid.map((row) => row.slice(0, grid.length > 1 ? 3 : 4)));
  return assertSolversAlwaysAgree(small.filter((grid) => fits(grid.flat().join(''))).map(hidato), 40);
});
