import assert from 'node:assert/strict';
import { test } from 'node:test';
import pzpr from 'pzpr';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { listingNamed } from '../../../src/formats/genre-names.ts';
import { LISTINGS } from '../../../src/genres/catalogue.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { SAMPLES, assertRefused, writingsOf } from '../../support/samples.js';

const linkOf = (puzzle) => serialize(puzzle, { format: 'puzzlink' });
const open = (path) => parse(`https://puzz.link/p?${path}`);

test('every name that pzpr has for one of our genres opens as that genre', () => {
  for (const { name, links } of LISTINGS.filter((listing) => listing.links.length > 0)) {
    const { pid = links[0], alias = {} } = pzpr.variety(links[0]);
    for (const other of [pid, ...Object.values(alias)]) assert.equal(listingNamed(other).name, name, other);
  }
  assert.equal(open('bridges/3/3/2g2i2g2').genre, 'hashi');
});

test('a link ends in no sign that a chat would drop', () => {
  assert.equal(linkOf(parse('2 2\n- -\n- x', { genre: 'akari' })), 'https://puzz.link/p?akari/2/2/i./');
});

test('a sentence may follow a link in every genre, and one to an empty board', () => {
  const links = SAMPLES.flatMap(({ puzzle }) => writingsOf(puzzle)).filter(({ format }) => format === 'puzzlink');
  for (const link of [
    ...links.map(({ text }) => text),
    'puzz.link/p?skyscrapers/3/3/r',
    'puzz.link/p?akari/3/3',
    'puzz.link/p?akari/3/3/',
  ]) {
    for (const rest of [' is fun', ', and/or more', '. Try it']) {
      assert.equal(puzzleId(parse(link + rest)), puzzleId(parse(link)), link + rest);
    }
  }
});

test("a link may stand in a forum's or a chat's markup", () => {
  const link = 'https://puzz.link/p?skyscrapers/3/3/r';
  for (const pasted of [`[url]${link}[/url]`, `**${link}**`, `||${link}||`, `${link}\tgood`, `${link}。`]) {
    assert.equal(linkOf(parse(pasted)), link, pasted);
  }
});

test('a Sudoku is written only where puzz.link draws the same boxes', () => {
  const blank = (size) => puzzleOf('sudoku', { grid: Array(size).fill('.'.repeat(size)) });
  for (const size of [4, 6, 9, 16]) assert.match(linkOf(blank(size)), /sudoku/);
  for (const size of [5, 8, 12]) assert.throws(() => linkOf(blank(size)), { code: 'cannot-write', message: /boxes/ });
});

test('a border inside a room of Heyawake counts, and leaves the id of version 1 alone', () => {
  const puzzle = open('heyawake/3/2/o0g');
  assertBroken(
    puzzle,
    { cells: '000 100' },
    'The stretch from r1c1 to r1c3 crosses two borders, so it needs a shaded cell.',
  );
  assertStatus(puzzle, { cells: '100 000' }, 'solved');
  assert.equal(linkOf(puzzle), 'https://puzz.link/p?heyawake/3/2/o0g');
  assert.equal(puzzleId(puzzle), puzzleId(open('heyawake/3/2/00g')));
});

test('a given border of Fillomino parts two numbers', async () => {
  const puzzle = open('fillomino/2/2/2i80');
  assert.deepEqual(JSON.parse(serialize(puzzle, { format: 'json' })).data.borders, ['r2c1 r2c2']);
  assertBroken(
    puzzle,
    { cells: '2. 33' },
    'The numbers on the two sides of the border between r2c1 and r2c2 must differ.',
  );
  assert.equal(linkOf(puzzle), 'https://puzz.link/p?fillomino/2/2/2i80');
  const { solutions } = await solve(open('fillomino/3/1/2hg'));
  assert.deepEqual(solutions, []);
});

test('the flags of LITS name encodings', () => {
  const ids = ['lits/4/2/00u', 'lits/c/4/2/00u', 'lits/d/4/2/11112222'].map((path) => puzzleId(open(path)));
  assert.equal(new Set(ids).size, 1);
});

test('a saved file is refused with the way to a link', () => {
  assertRefused('pzprv3\nlightup\n1\n2\n. .\n', 'unsupported', /Export URL/);
});
