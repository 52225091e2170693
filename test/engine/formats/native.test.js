import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import Ajv from 'ajv';
import fc from 'fast-check';
import lzString from 'lz-string';
import { puzzleId } from '../../../src/formats/id.ts';
import { compress, compressToBase64, decompress } from '../../../src/formats/lz.ts';
import { parse } from '../../../src/formats/parse.ts';
import { puzzleSchema } from '../../../src/formats/schema.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { iframeSnippet, scriptSnippet, standalonePage } from '../../../src/formats/snippets.ts';
import { MAX_INPUT_LENGTH } from '../../../src/model/limits.ts';
import { SAMPLES, assertRefused } from '../../support/samples.js';

const AKARI = { version: 1, genre: 'akari', data: { grid: ['x . 2', '. . .'] } };
const nested = (depth) => (depth === 0 ? 0 : [nested(depth - 1)]);

describe('our JSON', () => {
  test('compact is the JSON through lz-string', () => {
    assert.equal(serialize(parse(AKARI)), lzString.compressToEncodedURIComponent(JSON.stringify(AKARI)));
  });

  test('metadata and progress come back untouched', () => {
    const meta = {
      title: 'A\u00a0"title" <b>\u200b🧩',
      author: 'The setter',
      authorUrl: 'https://example.com/',
      copyright: '© 2020',
      license: 'CC0-1.0',
      rules: 'One\nTwo',
      message: 'Well done',
      action: { label: 'More', url: 'https://example.com/more' },
    };
    const progress = { marks: [[1, null], []], notes: {}, at: 'a b' };
    for (const format of ['compact', 'json']) {
      const puzzle = parse(serialize(parse({ ...AKARI, meta }), { format, progress }));
      assert.deepEqual([puzzle.meta, puzzle.progress], [meta, progress]);
      assert.equal(parse(serialize(puzzle, { format })).progress, undefined);
    }
  });

  test('metadata may be written loosely, and links only to the web', () => {
    const metaOf = (meta) => parse({ ...AKARI, meta }).meta;
    assert.deepEqual(metaOf({ title: 42, author: ' ', rules: ['One', 'Two'], date: 'May' }), {
      title: '42',
      rules: 'One\nTwo',
    });
    assert.deepEqual(metaOf({ authorUrl: 'example.com/me' }), { authorUrl: 'https://example.com/me' });
    assert.deepEqual(metaOf({ authorUrl: 'java\tscript:alert(1)', action: { label: 'Go', url: 'data:,x' } }), {});
    assertRefused({ ...AKARI, meta: { title: {} } }, 'invalid', 'meta.title is an object; expected text.');
  });

  test('faults are named', () => {
    assertRefused({ version: 2, genre: 'later', more: 1 }, 'newer-version', /needs a newer player/);
    assertRefused({ ...AKARI, version: 'one' }, 'invalid', /^version is "one"/);
    assertRefused({ ...AKARI, genre: 'constructor' }, 'unknown-genre', /"constructor".*akari/);
    assertRefused({ data: {} }, 'invalid', /^genre is missing/);
    assertRefused({ ...AKARI, title: 'Here' }, 'invalid', /no field "title"/);
    assertRefused({ ...AKARI, data: { ...AKARI.data, rule: 1 } }, 'invalid', /no field "rule"/);
    assertRefused([AKARI], 'invalid', /is a list/);
    assertRefused('\n{\n  "genre": "akari",\n}', 'invalid', 'Line 4, column 1 of this JSON has an unexpected "}".');
    assertRefused('{\r\n "genre": “akari”}', 'invalid', /^Line 2, column 11 .* "“"/);
    assertRefused('// saved today\n{"genre": "akari"}', 'invalid', /^Line 1, column 1 of this JSON/);
    assertRefused('{"genre": "akari"} x', 'invalid', /^Line 1, column 20/);
    assertRefused('{"genre": "akari", "variant": tr', 'truncated', /cut off/);
    assert.throws(() => serialize(parse(AKARI), { format: 'pdf' }), {
      code: 'invalid-option',
      message: /compact, json/,
    });
  });

  test('an object is read by its own properties, and may not contain itself', () => {
    const cyclic = { ...AKARI, meta: {} };
    cyclic.meta.title = cyclic;
    assertRefused(cyclic, 'invalid', /contain itself/);
    assertRefused(Object.create(AKARI), 'invalid', /genre is missing/);
    assertRefused(Object.defineProperty({}, 'genre', { enumerable: true, get: assert.fail }), 'invalid', /not JSON/);
    assertRefused(JSON.parse('{"genre": "akari", "__proto__": {"data": 1}}'), 'invalid', /no field "__proto__"/);
    const sources = [
      Object.assign(Object.create(null), AKARI),
      runInNewContext(`(${JSON.stringify(AKARI)})`),
      parse(AKARI),
    ];
    for (const source of sources) assert.equal(serialize(parse(source)), serialize(parse(AKARI)));
  });

  test('the id never changes, ignores metadata, and tells puzzles apart', () => {
    assert.equal(puzzleId(parse(AKARI)), '944880c41a78f2e4');
    assert.equal(puzzleId(parse({ ...AKARI, meta: { title: 'Named' }, progress: 1 })), puzzleId(parse(AKARI)));
    const rows = Array.from({ length: 625 }, (_, index) => index.toString(5).padStart(4, '0'));
    const ids = ['akari', 'slitherlink'].flatMap((genre) =>
      rows.map((row) => puzzleId(parse({ genre, data: { grid: [row] } }))),
    );
    assert.equal(new Set(ids).size, ids.length);
  });
});

test('whatever lz-string compresses is read back, and any less of it is cut off', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'é', '€', '🧩'), size: 'medium' });
  const readsBack = (text, pack) => {
    const packed = pack(text);
    assert.equal(decompress(packed), text);
    assert.throws(() => decompress(packed.replace(/=+$/, '').slice(0, -2)), { code: 'truncated' });
  };
  fc.assert(fc.property(texts, fc.constantFrom(compress, compressToBase64), readsBack), { seed: 1, numRuns: 200 });
});

describe('limits', () => {
  /** lz-string's codes for `{` followed by ever longer runs of it, written directly: they expand quadratically. */
  function expanding(codes) {
    const field = (value, width) => [...value.toString(2).padStart(width, '0')].reverse().join('');
    let bits = field(0, 2) + field('{'.charCodeAt(0), 8);
    for (let code = 4; code < codes; code++) bits += field(code, 32 - Math.clz32(code));
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
    return bits.replace(/.{1,6}/g, (six) => alphabet[parseInt(six, 2)]);
  }

  test('the board', () => {
    assert.equal(parse('puzz.link/p?slither/200/1').cols, 200);
    assertRefused('puzz.link/p?slither/1/201', 'too-large', /200×200/);
    assertRefused('puzz.link/p?slither/99999999999/99999999999/a', 'too-large', /200×200/);
    assertRefused('201 100000\n-', 'too-large', /200×200/, 'akari');
    assertRefused(`2 2\n${'- -\n'.repeat(9000)}`, 'too-large', /5000 lines/, 'akari');
    assertRefused({ ...AKARI, data: { grid: ['.'.repeat(201)] } }, 'too-large', /200×200/);
  });

  test('the size, before and after decompression', () => {
    assertRefused(' '.repeat(MAX_INPUT_LENGTH + 1), 'too-large', /4 MB/);
    assert.throws(() => decompress(expanding(20000)), { code: 'too-large', message: /4 MB/ });
    assertRefused(`https://sudokupad.app/fpuzzles${expanding(20000)}`, 'too-large', /4 MB/);
    assertRefused({ ...AKARI, progress: new Array(2 ** 31) }, 'too-large', /4 MB/);
    let shared = 'x'.repeat(1000);
    for (let level = 0; level < 50; level++) shared = [shared, shared];
    assertRefused({ ...AKARI, progress: shared }, 'too-large', /4 MB/);
  });

  test('nesting', () => {
    const forms = [(json) => json, JSON.stringify, (json) => compress(JSON.stringify(json))];
    for (const form of forms) {
      assert.deepEqual(parse(form({ ...AKARI, progress: nested(63) })).progress, nested(63));
      assertRefused(form({ ...AKARI, progress: nested(64) }), 'too-large', /64 levels/);
    }
    assertRefused(`{"genre": ${'['.repeat(100000)}`, 'too-large', /64 levels/);
  });
});

describe('the JSON Schema', () => {
  const validate = new Ajv({ strictTypes: false }).compile(puzzleSchema());

  test('accepts every puzzle as it is stored and as it is written', () => {
    for (const { name, json, puzzle } of SAMPLES) {
      for (const form of [json, JSON.parse(serialize(puzzle, { format: 'json', progress: {} }))]) {
        assert.ok(validate(form), `${name}: ${JSON.stringify(validate.errors)}`);
      }
    }
    assert.ok(validate({ ...AKARI, data: { grid: ['X.2', ['x', null, 2]] } }));
  });

  test('refuses what parse refuses', () => {
    const changes = [{ version: 2 }, { genre: 'later' }, { extra: 1 }, { meta: { title: {} } }];
    const data = [{}, { grid: [] }, { grid: ['x 5'] }, { grid: [['q']] }, { ...AKARI.data, rooms: ['1'] }];
    for (const change of [...changes, ...data.map((wrong) => ({ data: wrong }))]) {
      assert.equal(validate({ ...AKARI, ...change }), false, JSON.stringify(change));
      assert.throws(() => parse({ ...AKARI, ...change }), { name: 'PuzzleError' });
    }
  });
});

describe('snippets', () => {
  const hostile = '"></title><img src=x>&';
  const puzzle = parse({ ...AKARI, meta: { title: hostile } });

  test('escape what the setter typed', () => {
    const options = { base: hostile, player: { storage: hostile } };
    const pages = [
      scriptSnippet(puzzle, options),
      iframeSnippet(puzzle, options),
      standalonePage(puzzle, '', options.player),
    ];
    for (const html of pages) assert.doesNotMatch(html, /<img|"><\/title/);
  });

  test('a script means the same inside the page, and cannot end its element', () => {
    const script = '["</ScRipt><!--<script>", /<!--/u.test("<!--"), /(?<!--)a/.test("--a")].join()';
    const [, inlined] = /<script>(.*)<\/script>/.exec(standalonePage(puzzle, script));
    assert.doesNotMatch(inlined, /<\/script|<!--/i);
    assert.equal(runInNewContext(inlined), runInNewContext(script));
  });
});
