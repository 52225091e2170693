import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Collection } from '../../../src/editor/collection.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { compress } from '../../../src/formats/lz.ts';
import { readPack, sourceOf, writePack } from '../../../src/formats/pack.ts';
import { parse } from '../../../src/formats/parse.ts';
import { embedAddress, iframeSnippet, scriptSnippet, standalonePage } from '../../../src/formats/snippets.ts';
import { WHOLE_LIBRARY } from '../../../src/formats/whole-library.ts';
import { PuzzleError } from '../../../src/model/errors.ts';
import { Entry } from '../../../src/player/pack/entry.ts';

const FROZEN = JSON.parse(readFileSync('test/frozen/version-1-pack.json', 'utf8'));
const OBJECT = JSON.parse(FROZEN.json);
const PACK = { meta: OBJECT.meta, answers: true, puzzles: OBJECT.puzzles };
const [AKARI] = PACK.puzzles;

const idsOf = ({ puzzles }) => puzzles.map(sourceOf).map(({ source, genre }) => puzzleId(parse(source, { genre })));

const FORMS = {
  'an object': OBJECT,
  'frozen JSON': FROZEN.json,
  'a frozen compact string': FROZEN.compact,
  'a wrapped compact string in quotes': `"${FROZEN.compact.replace(/.{70}/g, '$&\n')}"`,
  'JSON with a byte-order mark': `\ufeff${FROZEN.json}`,
  'the JSON that is written': writePack(PACK, 'json'),
  'a snippet': scriptSnippet(PACK),
  'an iframe': iframeSnippet(PACK),
  'a link': embedAddress(PACK, { base: 'https://example.com' }),
  'a page': standalonePage(PACK, ''),
};

for (const [name, source] of Object.entries(FORMS)) {
  test(`${name} opens whole as a pack, and parse says that it is one`, () => {
    assert.deepEqual(readPack(source), PACK);
    assert.throws(() => parse(source), { code: 'pack', message: /pack of puzzles.*<puzzle-pack>/ });
  });
}

test('the frozen pack keeps its puzzles, and the names under which they are stored', () => {
  assert.deepEqual(idsOf(readPack(FROZEN.compact)), FROZEN.ids);
  const entry = new Entry(AKARI, 0, WHOLE_LIBRARY);
  entry.readAtOnce();
  assert.deepEqual({ [`puzzle-player:in-pack:${entry.fingerprint}`]: entry.summary.gameName }, FROZEN.stored);
});

test('a pack of links to another program is not taken for one of them', () => {
  assert.throws(() => parse({ puzzles: [`https://sudokupad.app/scl${FROZEN.compact}`] }), { code: 'pack' });
});

test('a pack takes puzzles from parse', () => {
  assert.deepEqual(idsOf(readPack({ puzzles: [parse(AKARI)] })), [FROZEN.ids[0]]);
});

test('a bad pack gets an error that names the cause', () => {
  const circle = { puzzles: [] };
  circle.puzzles.push(circle);
  const cases = [
    [' ', 'empty', /no pack/],
    [{ puzzles: [] }, 'empty', /no puzzles/],
    ['hello', 'unknown-format', /"hello" is not a pack/],
    [AKARI, 'invalid', /single puzzle.*<puzzle-player>/],
    [[AKARI], 'invalid', /is a list; expected an object/],
    [{ puzzles: 'a' }, 'invalid', /puzzles is "a"; expected a list/],
    [{ puzzles: [AKARI], title: 'a' }, 'invalid', /title/],
    [{ puzzles: [AKARI], answers: 'yes' }, 'invalid', /answers/],
    [{ version: 2, puzzles: [AKARI] }, 'newer-version', /pack is in version 2/],
    [FROZEN.compact.slice(0, 90), 'truncated', /This pack looks cut off/],
    [circle, 'invalid', /contain itself/],
    [{ puzzles: Array(2001).fill('a') }, 'too-large', /2001 puzzles; the limit is 2000/],
    [{ puzzles: ['a'.repeat(2 ** 22)] }, 'too-large', /This pack is past the limit of 4 MB/],
    [compress(`{"puzzles":${'['.repeat(70)}${']'.repeat(70)}}`), 'too-large', /nesting/],
  ];
  for (const [source, code, message] of cases) assert.throws(() => readPack(source), { code, message });
  assert.throws(() => writePack({ ...PACK, puzzles: Array(2001).fill('a') }), { code: 'too-large' });
});

test('a bad entry fails by itself', () => {
  const { puzzles } = readPack({ puzzles: [null, 7, [], {}, 'hello', OBJECT, AKARI] });
  const entries = puzzles.map((item, index) => new Entry(item, index, WHOLE_LIBRARY));
  for (const entry of entries) entry.readAtOnce();
  assert.equal(entries.pop().summary.meta.title, 'Four lamps');
  assert.ok(entries.every(({ error, isBad }) => error instanceof PuzzleError && isBad));
});

test('the editor opens its frozen pack, and sets aside one that it cannot read', () => {
  const stored = new Map(Object.entries({ 'a:pack': FROZEN.editor, 'b:pack': '{"version":2}' }));
  const storage = () => ({ getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) });
  const [first, second] = [new Collection(), new Collection()];
  first.keepIn(storage, 'a');
  second.keepIn(storage, 'b');
  second.put(parse(AKARI));
  assert.deepEqual([first.pack, stored.get('b:pack:unread')], [PACK, '{"version":2}']);
  second.merge(PACK);
  assert.deepEqual(idsOf(second.pack), FROZEN.ids);
});
