import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import pzpr from 'pzpr';
import { puzzleId } from '../../../src/formats/id.ts';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertRefused } from '../../support/samples.js';

const LINK = 'https://puzz.link/p?akari/3/2/.hb';
const linkOf = (puzzle) => serialize(puzzle, { format: 'puzzlink' });

test('columns come first', () => {
  assert.equal(serialize(parse(LINK), { format: 'text' }), '2 3\nx - -\n1 - -');
});

test('every host, alias and mode gives the same puzzle', () => {
  const links = [
    'http://pzv.jp/p.html?lightup/3/2/.hb',
    'pzprxs.vercel.app/p?akari_edit/3/2/.hb',
    'https://example.com/pzpr/p.html?type=player&akari_play/3/2/.hb/',
    'http://pzv.jp/p.html?m+lightup/3/2/.hb',
    'https://puzz.link/p?akari%2F3%2F2%2F.hb=&fbclid=abc',
    'https://puzz.link/p?akari/3/2/.hb?utm_source=chat#top',
    'HTTPS://PUZZ.LINK/P?AKARI/3/2/.HB',
    'See [this one](https://puzz.link/p?akari/3/2/.hb).',
    '<iframe src="https://puzz.link/p?akari/3/2/.hb" width="400"></iframe>',
    'akari/3/2/.hb',
  ];
  for (const link of links) assert.equal(linkOf(parse(link)), LINK, link);
});

test('a link without a body is an empty board', () => {
  for (const link of ['puzz.link/p?slither/2/1', 'puzz.link/p?slither/2/1/']) {
    assert.equal(serialize(parse(link), { format: 'text' }), '1 2\n- -');
  }
});

test('+ and % are characters of the body as well as damage', () => {
  const clueIn = (body) => parse(`puzz.link/p?nurikabe/100/100/${body}${'z'.repeat(499)}y`).clues.grid[0][0];
  for (const body of ['+12c', ' 12c', '%2B12c', '%2012c']) assert.equal(clueIn(body), '300', body);
  for (const body of ['%2b0', '@2b0']) assert.equal(clueIn(body), String(8192 + 0x2b0), body);
});

test('a declared variant is played, said to be unchecked, and stays so', () => {
  for (const segment of ['v:', 'v:liar']) {
    const puzzle = parse(LINK.replace('akari/', `akari/${segment}/`));
    for (const same of [puzzle, parse(serialize(puzzle)), parse(linkOf(puzzle))]) {
      assert.equal(same.verified, 'partial');
      assert.match(same.rules, /variant.*not checked/);
      assert.equal(puzzleId(same), puzzleId(parse(LINK)));
    }
    assert.throws(() => serialize(puzzle, { format: 'text' }), { code: 'cannot-write', message: /variant/ });
  }
});

test('a display flag is accepted, and a flag for another rule is refused by name', () => {
  assert.equal(parse('puzz.link/p?yajilin/b/3/3/i').verified, 'rules');
  assertRefused('puzz.link/p?slither/f/3/3/', 'unsupported', /flag "f"/);
  assertRefused('puzz.link/p?yajilin/v:/ob/3/3/', 'unsupported', /flag "o"/);
});

test('faults are named', () => {
  assertRefused('puzz.link/p?icebarn/3/3/', 'unknown-genre', /"icebarn".*akari/);
  assertRefused('puzz.link/p?akari/3', 'truncated', /cut off/);
  assertRefused('puzz.link/p?akari', 'truncated', /cut off/);
  assertRefused('puzz.link/p?akari/3/2/.f', 'invalid', /unexpected "f" at character 2/);
  assertRefused(`${LINK}4b`, 'invalid', /goes on after its board is full/);
  assertRefused('puzz.link/p?hashi/3/1/cg1', 'invalid', /"12"/);
  assertRefused('puzz.link/p?akari/0/3/', 'invalid', /at least one row/);
  assertRefused('puzz.link/p?pzprv3/lightup/1/1/./', 'unsupported', /saved file/);
});

test('what a link cannot hold is named', () => {
  assert.throws(() => linkOf(puzzleOf('akari', { grid: ['._x'] })), { code: 'cannot-write', message: /"_" cells/ });
  assert.throws(() => linkOf(puzzleOf('takuzu', { grid: ['..', '..'] })), { code: 'cannot-write', message: /Takuzu/ });
});

test('pzpr reads our links as the same clues, and we read its links', () => {
  const side = fc.integer({ min: 1, max: 9 });
  const genres = [
    ['akari', [...'x01234'], fc.tuple(side, side)],
    ['slitherlink', [...'?01234'], fc.tuple(side, side)],
    ['sudoku', ['1', '9', '15', '16'], fc.constant([16, 16])],
  ];
  for (const [genre, clues, sizes] of genres) {
    const cell = fc.oneof(
      { weight: 3, arbitrary: fc.constant('.') },
      { weight: 1, arbitrary: fc.constantFrom(...clues) },
    );
    const times = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const grids = sizes.chain(([rows, cols]) => times(times(cell, cols), rows));
    const unnumbered = (token) => (token === '.' ? -1 : -2);
    const agree = (grid) => {
      const puzzle = puzzleOf(genre, { grid });
      const judge = new pzpr.Puzzle().open(linkOf(puzzle));
      const expected = grid.flat().map((token) => (/\d/.test(token) ? Number(token) : unnumbered(token)));
      assert.deepEqual(
        Array.from(judge.board.cell, ({ qnum }) => qnum),
        expected,
      );
      assert.equal(puzzleId(parse(judge.getURL())), puzzleId(puzzle));
    };
    fc.assert(fc.property(grids, agree), { seed: 1, numRuns: 12 });
  }
});
