import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { decodeText } from '../../../src/formats/decode.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { embedAddress, iframeSnippet, scriptSnippet } from '../../../src/formats/snippets.ts';
import { SAMPLES, assertRefused, writingsOf } from '../../support/samples.js';

const wrap = (text, joint) => text.match(/.{1,37}/g).join(joint);
const fullWidth = (text) => text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
const rowsOf = (text) => text.split('\n').map((line) => line.split(' '));
const csvCell = (cell) => (cell.includes(',') ? `"${cell}"` : cell);

/** As a spreadsheet saves it: every line padded to the widest. */
function sheet(text, separator, { blank = '-', cell = (value) => value, margin = 0 } = {}) {
  const rows = rowsOf(text);
  const width = Math.max(...rows.map((row) => row.length));
  const padded = rows.map((row) => [...Array(margin).fill(''), ...row, ...Array(width - row.length).fill('')]);
  return padded.map((row) => row.map((value) => cell(value === '-' ? blank : value)).join(separator)).join('\r\n');
}

const ANY_FORMAT = {
  spaces: (text) => `\n  ${text} \t\n\n`,
  quotes: (text) => `"${text}"`,
  'single quotes': (text) => ` '${text}'\n`,
  'curly quotes': (text) => `“${text}”`,
  'a code fence': (text) => `\`\`\`\n${text}\n\`\`\``,
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => `${text}\n`.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no-break spaces': (text) => `\u00a0${text.replaceAll(' ', '\u00a0')}`,
};

const ONE_LINE = {
  'line breaks': (text) => wrap(text, '\r\n'),
  'indented line breaks': (text) => wrap(text, ' \n  '),
  '+ as a space': (text) => text.replaceAll('+', ' '),
  '+ as a space, and line breaks': (text) => wrap(text.replaceAll('+', ' '), '\n'),
  '%2B': (text) => text.replaceAll('+', '%2B'),
  'percent-encoding throughout': encodeURIComponent,
  'tracking parameters': (text) => `${text}&utm_source=chat&amp;fbclid=Ab_c-1`,
};

const LINK = {
  ...ONE_LINE,
  http: (text) => text.replace('https:', 'http:'),
  'no scheme': (text) => text.replace('https://', ''),
  'capitals in the host': (text) => text.replace(/^.*?\/\/.*?\//, (start) => start.toUpperCase()),
  '%2F': (text) => text.replace(/\?.*/, (query) => query.replaceAll('/', '%2F')),
  'a parameter before': (text) => text.replace('?', '?utm_medium=mail&amp;'),
  'angle brackets': (text) => `<${text}>`,
  'words around': (text) => `Try this one: ${text}\nIt took me an hour.`,
  'a redirect': (text) => `https://example.com/url?q=${encodeURIComponent(text)}&sa=D`,
};

const GRID = {
  tabs: (text) => text.replaceAll(' ', '\t'),
  semicolons: (text) => text.replaceAll(' ', '; '),
  commas: (text) => sheet(text, ',', { cell: csvCell }),
  'quoted cells': (text) => sheet(text, ',', { cell: (value) => `"${value}"` }),
  'empty cells between tabs': (text) => sheet(text, '\t', { blank: '' }),
  'empty cells between commas': (text) => sheet(text, ',', { blank: '', cell: csvCell }),
  'a table that starts in column C': (text) => sheet(text, ';', { blank: '', margin: 2 }),
  'a titled sheet with spare rows': (text) => sheet(`Puzzle 12\n\n${text}\n\n`, ',', { cell: csvCell }),
  'a single column of lines': (text) => text.replace(/.+/g, '"$&"'),
  dots: (text) => text.replace(/(?<!\S)-(?!\S)/g, '.'),
  'en dashes': (text) => text.replace(/(?<!\S)-(?!\S)/g, '–'),
  'aligned columns': (text) => text.replace(/\S+/g, (cell) => cell.padStart(4)),
  'blank lines': (text) => text.replaceAll('\n', '\n \n'),
  capitals: (text) => text.toUpperCase(),
  'full-width digits': (text) => fullWidth(text).replaceAll(' ', '\u3000'),
  'a title': (text) => `No. 7, "Sunday" (10x10)\n${text}`,
  'a title that is a number': (text) => `2024\n${text}`,
  'a title that is a link': (text) => `https://example.com/7\n\n${text}`,
};

const DAMAGE = { compact: ONE_LINE, puzzlink: LINK, fpuzzles: LINK, text: GRID };

describe('every puzzle is the same however it is pasted', () => {
  for (const [turn, { name, puzzle }] of SAMPLES.entries()) {
    test(name, () => {
      const id = puzzleId(puzzle);
      const failures = [];
      for (const { format, text, genre } of writingsOf(puzzle)) {
        const kinds = Object.entries({ nothing: (same) => same, ...ANY_FORMAT, ...DAMAGE[format] });
        // Grid text differs from genre to genre. For the other formats the puzzles take turns.
        for (const [damage, apply] of kinds.filter((_, index) => format === 'text' || (index + turn) % 3 === 0)) {
          // Only a size line tells a link that is a title from one that is wrapped.
          if (genre === 'cryptarithm' && damage === 'a title that is a link') continue;
          try {
            if (puzzleId(parse(apply(text), { genre })) !== id) failures.push(`${format} with ${damage}: misread`);
          } catch (error) {
            failures.push(`${format} with ${damage}: ${error.message}`);
          }
        }
      }
      assert.deepEqual(failures, []);
    });
  }
});

test('a link or a string that is cut off says so', () => {
  for (const { puzzle } of SAMPLES) {
    for (const { format, text, genre } of writingsOf(puzzle)) {
      // What is left of an equation is often another one.
      if (format === 'non' || genre === 'cryptarithm') continue;
      // A link may end in a slash, or in the one letter that names a fleet.
      const whole = text.replace(/\/(\/.)?$/, '');
      const cut =
        format === 'text'
          ? text.slice(0, text.lastIndexOf('\n'))
          : whole.slice(0, -Math.min(9, whole.length - whole.lastIndexOf('/') - 2));
      assertRefused(cut, 'truncated', /cut off/, genre);
    }
  }
});

test('our own snippets and iframe addresses are read back', () => {
  const puzzle = parse({ ...SAMPLES[0].json, meta: { title: `It's "#1"` } });
  const options = {
    base: 'https://example.com/a&b',
    player: { theme: 'dark', storage: '"><x puzzle="', readonly: true },
  };
  for (const write of [scriptSnippet, iframeSnippet, embedAddress]) {
    assert.equal(serialize(parse(write(puzzle, options))), serialize(puzzle));
  }
  const akari = puzzleId(parse('1 2\nx -', { genre: 'akari' }));
  assert.equal(puzzleId(parse(`<puzzle-player genre="akari" puzzle='1 2&#10;x -'></puzzle-player>`)), akari);
  assert.equal(puzzleId(parse('embed.html?genre=akari#1%202%0Ax%20-')), akari);
  assertRefused('<puzzle-player src="a.json"></puzzle-player>', 'unknown-format', /not a puzzle/);
});

test('links that hold no puzzle say what to do instead', () => {
  assertRefused('sudokupad.app/abc123', 'short-link', /short link.*long link/);
  assertRefused('https://app.crackingthecryptic.com/sudoku/abc123', 'short-link', /long link/);
  assertRefused('https://www.f-puzzles.com/?id=abc123', 'short-link', /long link/);
  assertRefused('https://tinyurl.com/abc123', 'short-link', /address bar/);
  assertRefused('https://swaroopg92.github.io/penpa-edit/#m=solve&p=abc', 'truncated', /Penpa\+/);
  assertRefused('https://example.com/page', 'unknown-format', /holds no puzzle/);
});

test('what is no puzzle is refused', () => {
  for (const source of ['', ' \n', '""', null, undefined]) assertRefused(source, 'empty', /no puzzle/);
  for (const source of ['hello', '<html>Not found</html>', 7, () => 7])
    assertRefused(source, 'unknown-format', /puzzle/);
});

test('files are decoded from UTF-8, UTF-16 and Windows-1252', () => {
  const text = '{"title": "Café – “€”"}';
  const little = (content) => Buffer.from(content, 'utf16le');
  const files = [text, `\ufeff${text}`].flatMap((content) => [
    Buffer.from(content),
    little(content),
    little(content).swap16(),
  ]);
  files.push(Buffer.from('{"title": "Caf\xe9 \x96 \x93\x80\x94"}', 'latin1'));
  for (const file of files) assert.equal(decodeText(file), text);
  assert.equal(decodeText(Buffer.from([...Buffer.from('Café '), 0xeb])), 'Café \ufffd');
  const declared = '<?xml version="1.0" encoding="KOI8-R"?>';
  assert.equal(decodeText(Buffer.from([...Buffer.from(declared), 0xf1])), `${declared}Я`);
  assert.equal(decodeText(new ArrayBuffer(0)), '');
});

test('a Sudoku without a size line may have a title that looks like an address or a date', () => {
  const grid = '1...\n..2.\n.3..\n...4';
  for (const title of ['Easy/medium', 'example.com/puzzles hard', '2024-05-01']) {
    assert.deepEqual(parse(`${title}\n${grid}`).clues, parse(grid).clues, title);
  }
});
