import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../../src/model/referee.ts';
import { marksOf, puzzleOf } from '../../support/boards.js';

// Rules that several genres take from one place. A genre that forgot one would still pass its own tests.

function assertAmongFaults(puzzle, layers, message) {
  const messages = check(puzzle, marksOf(layers)).violations.map((violation) => violation.message);
  assert.ok(messages.includes(message), `"${message}" is not among: ${messages.join(' ')}`);
}

const BLANK = ['....', '....'];
const NO_SIDES = { top: '. .', bottom: '. .', left: '. .', right: '. .' };

for (const [genre, data] of Object.entries({
  countryroad: { grid: BLANK, rooms: ['aaaa', 'aaaa'] },
  shingoki: { grid: BLANK },
  yajilin: { grid: BLANK },
})) {
  test(`${genre}: there is one loop, without branches or dead ends`, () => {
    const puzzle = puzzleOf(genre, data);
    assertAmongFaults(puzzle, { edgesH: '.... .1..', edgesV: '.11..' }, 'The loop branches at r1c2.');
    assertAmongFaults(puzzle, { edgesH: '.... 0...', edgesV: '.1...' }, 'The line at r1c1 comes to a dead end.');
    const twoLoops = { edgesH: '.... 1111', edgesV: '.1.1. .1.1.' };
    assertAmongFaults(puzzle, twoLoops, 'The loop through r1c1 is closed, but leaves other lines out.');
  });
}

for (const { genre, data, mark = '2', given = '1' } of [
  {
    genre: 'battleships',
    data: { fleet: [1], top: '. .', left: '. .', grid: ['x.', '..'] },
    mark: '1',
    given: 'water',
  },
  { genre: 'easyasabc', data: { letters: 2, ...NO_SIDES, grid: ['a.', '..'] }, given: 'A' },
  { genre: 'fillomino', data: { grid: ['1.', '..'] } },
  { genre: 'futoshiki', data: { grid: ['1.', '..'] } },
  { genre: 'hidato', data: { grid: ['1.', '..'] } },
  { genre: 'ripple', data: { grid: ['1.', '..'], rooms: ['aa', 'aa'] } },
  { genre: 'str8ts', data: { grid: ['1.', '..'] } },
  { genre: 'suguru', data: { grid: ['1.', '..'], rooms: ['aa', 'aa'] } },
  { genre: 'tiles', data: { grid: ['1.'], tiles: [{ edges: 'a a a a' }, { edges: 'b a a a' }] }, given: 'tile 1' },
]) {
  test(`${genre}: a given cannot be changed`, () =>
    assertAmongFaults(puzzleOf(genre, data), { cells: mark }, `r1c1 is given as ${given}.`));
}

test('a border inside a room stops a loop, a tetromino and an island', () => {
  const data = { grid: BLANK, rooms: ['aaaa', 'aaaa'], strayBorders: ['r1c1 r1c2'] };
  const border = 'The border between r1c1 and r1c2';
  const crossed = `${border} lies inside a room, so the loop may not cross it.`;
  assertAmongFaults(puzzleOf('countryroad', data), { edgesV: '.1...' }, crossed);
  for (const puzzle of [
    puzzleOf('shimaguni', data),
    puzzleOf('lits', { rooms: data.rooms, strayBorders: data.strayBorders }),
  ]) {
    assertAmongFaults(puzzle, { cells: '11..' }, `${border} may not have shaded cells on both sides.`);
  }
});
