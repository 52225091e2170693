import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize } from '../../../src/engine.ts';
import { layoutOfFile } from '../../../src/formats/genre-names.ts';
import { assertRefused } from '../../support/samples.js';

const dataOf = (text, genre) => JSON.parse(serialize(parse(text, { genre }), { format: 'json' })).data;
const CORNER = { top: ['2', '1'], left: ['2', '1'] };
const non = (run, ending = '') => `width 2\nheight 2\nrows\n${run}\n1\ncolumns\n2\n1${ending}`;

test('.non: text that is not known is ignored', () => {
  const remarks = [' # top', '#top', ' ; top', ' (the top)', ' // 3', '\n# the foot comes next', '\nnote 12'];
  for (const rest of ['*', '.', ...remarks]) assert.deepEqual(dataOf(non(`2${rest}`)), CORNER, rest);
  for (const ending of ['\n2015 edition', '\n\n2nd printing\n', '\n2015-03-04', '\n3 x']) {
    assert.deepEqual(dataOf(non('2', ending)), CORNER, ending);
  }
  assert.deepEqual(dataOf(`https://example.invalid/source\n${non('2')}`), CORNER);
  assert.deepEqual(dataOf(non('2').replace(/^[a-z].*/gm, '$& # a remark')), CORNER);
});

test('other XML is not taken for the address of its schema', () => {
  for (const xml of [
    '<?xml version="1.0"?><a xmlns="http://example.invalid/a"/>',
    '<svg xmlns="http://a.invalid/"></svg>',
  ]) {
    assertRefused(xml, 'unknown-format', /XML, but not a nonogram/);
  }
});

test('.non: a sign is a colour where it is declared, or used in both directions', () => {
  assert.deepEqual(dataOf('width 1\nheight 1\ncolor * #00ff00\nrows\n1*\ncolumns\n1*').colours, ['#00ff00']);
  assert.equal(dataOf('width 2\nheight 1\nrows\n1,1*\ncolumns\n1\n1*').colours.length, 2);
});

test('.non: named entities become their characters, once', () => {
  const { title } = parse(`title "1&euro;&hellip; &frac12; &amp;hellip; &ccaron; &nosuch;"\n${non('2')}`).meta;
  assert.equal(title, '1€… ½ &hellip; č &nosuch;');
});

test('.nin: known by its file name, it gives the width and the rows first', () => {
  const clues = dataOf('3 2\n1 1\n2\n2\n1\n1', layoutOfFile('cat.NIN', 'nonogram'));
  assert.deepEqual(clues, { top: ['2', '1', '1'], left: ['1 1', '2'] });
  assert.deepEqual([layoutOfFile('cat.txt', 'akari'), layoutOfFile('cat.nin', 'akari')], ['akari', 'akari']);
});

const xml = (body, attributes = '') => `<?xml version="1.0"?>
<!DOCTYPE pbn SYSTEM "https://example.com/pbn-0.3.dtd">
<puzzleset><author>A &amp; B</author><!-- <puzzle> -->
<puzzle ${attributes}><title><![CDATA[<Step>]]></title>${body}</puzzle></puzzleset>`;
const side = (type, ...lines) =>
  `<clues type="${type}">${lines.map((line) => (line ? `<line>${line}</line>` : '<line/>')).join('\n')}</clues>`;
const [ONE, TWO] = ['<count>1</count>', '<count>2</count>'];
const CLUES = side('columns', TWO, ONE, '') + side('rows', TWO, ONE);

test("webpbn's XML opens with its credits, from its clues or from its picture", () => {
  const expected = { top: ['2', '1', '0'], left: ['2', '1'] };
  assert.deepEqual(dataOf(xml(CLUES, 'type="grid" defaultcolor="black"')), expected);
  assert.deepEqual(dataOf(xml('<solution type="goal"><image>\n|XX.|\n|X..|\n</image></solution>')), expected);
  assert.deepEqual(parse(xml(CLUES)).meta, { title: '<Step>', author: 'A & B' });
});

test("webpbn's colours are kept", () => {
  const red = "<count color='red'>1</count>";
  const body = `<color name="red" char="r">F00</color>${side('rows', ONE + red)}${side('columns', ONE, red)}`;
  assert.deepEqual(dataOf(xml(body)), { top: ['1', '1b'], left: ['1a 1b'], colours: ['#000000', '#ff0000'] });
});

test("webpbn's XML is refused with the cause", () => {
  assertRefused(xml(CLUES).slice(0, -60), 'truncated', /cut off/);
  assertRefused(xml(CLUES, 'type="triddler"'), 'unsupported', /triddler/);
  assertRefused(xml(CLUES, 'defaultcolor="teal"'), 'invalid', /"teal"/);
  assertRefused(xml(`${CLUES}</puzzle><puzzle>${CLUES}`), 'unsupported', /several/);
  assertRefused(xml(side('rows', ...Array(201).fill('')) + side('columns', '')), 'too-large', /201×1/);
});

test('a grid that is too large is refused with its true size', () => {
  assertRefused({ genre: 'akari', data: { grid: Array(201).fill('...') } }, 'too-large', /201×3/);
});
