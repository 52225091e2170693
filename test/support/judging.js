import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import pzpr from 'pzpr';
import { parse } from '../../src/formats/parse.ts';
import { serialize } from '../../src/formats/serialize.ts';
import { toMarks } from '../../src/model/marks.ts';
import { check } from '../../src/model/referee.ts';
import { engineSolutions } from './properties.js';

export function demoPuzzle(name) {
  return parse(readFileSync(new URL(`../../demo/puzzles/${name}.json`, import.meta.url), 'utf8'));
}

/** Grid text and a link hold the same puzzle, and each is written back as it stands. Returns the puzzle. */
export function assertSameWriting(genre, text, address) {
  const link = `https://puzz.link/p?${address}`;
  const puzzle = parse(text, { genre });
  assert.deepEqual(parse(link).clues, puzzle.clues);
  assert.equal(serialize(puzzle, { format: 'text' }).trim(), text);
  assert.equal(serialize(puzzle, { format: 'puzzlink' }), link);
  return puzzle;
}

const games = new WeakMap();

/** Whether pzpr, reading our link, takes the marks for a solution. */
export function pzprAccepts(puzzle, { cells = [], edgesH = [], edgesV = [] }) {
  if (!games.has(puzzle))
    games.set(puzzle, new pzpr.Puzzle({ type: 'player' }).open(serialize(puzzle, { format: 'puzzlink' })));
  const game = games.get(puzzle);
  const each = (grid, mark) =>
    grid.forEach((line, row) => line.forEach((value, col) => mark(2 * col, 2 * row, value ?? 0)));
  // Its setters would refuse some wrong marks, so they are written directly.
  const draw = (border, value) => border.isnull || (border.line = value);
  each(cells, (x, y, value) => (game.board.getc(x + 1, y + 1).qans = value));
  each(edgesH, (x, y, value) => draw(game.board.getb(x + 1, y), value));
  each(edgesV, (x, y, value) => draw(game.board.getb(x, y + 1), value));
  game.board.rebuildInfo();
  return game.check(true).complete;
}

/** The puzzle has one solution, which the judges accept, and which they reject with any one mark changed. */
export function assertOnlyAnswerPasses(puzzle, ...outsideJudges) {
  const { board } = puzzle;
  const [answer, ...others] = engineSolutions(puzzle);
  assert.equal(others.length, 0);
  for (const accepts of [(_, marks) => check(puzzle, marks).status === 'solved', ...outsideJudges]) {
    assert.ok(accepts(puzzle, toMarks(board, answer)));
    for (const position of board.floor()) {
      const changed = answer.with(position, (answer[position] + 1) % (board.highest[position] + 1));
      assert.ok(
        !accepts(puzzle, toMarks(board, changed)),
        `a change at ${JSON.stringify(board.coord(position))} passed`,
      );
    }
  }
}
