import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, parse, serialize, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { say } from '../../../src/model/phrase.ts';
import { DRAWN, EVERYTHING } from '../../support/penpa-puzzles.js';
import { allOf, pack, penpaLink, pointsOf, styled } from '../../support/penpa.js';
import { assertRefused } from '../../support/samples.js';

const { cell, corner, line, border, quarter, right } = pointsOf(2, 3);
const link = (options) => penpaLink({ rows: 2, cols: 3, ...options });
const dataOf = (source) => JSON.parse(serialize(parse(source), { format: 'json' })).data;
const caveatsOf = (source) =>
  parse(source)
    .caveats.map((caveat) => say(caveat))
    .join(' ');
const shaded = allOf({ shading: [cell(0, 0)] });

test('a link opens from any host, and in the forms that mail and chat give it', () => {
  const query = EVERYTHING.split('#')[1];
  assert.match(query, /\+.*&a=/);
  const forms = [
    `https://example.org/puzzles/?${query}`,
    `example.org/fork/#${query}`,
    `#${query}`,
    query,
    `Try this: ${EVERYTHING} and tell me`,
    EVERYTHING.replaceAll('+', ' '),
    EVERYTHING.replaceAll('&', '&amp;'),
    EVERYTHING.replace(/.{70}/g, '$&\r\n'),
    encodeURIComponent(EVERYTHING),
    `${EVERYTHING}&utm_source=mail`,
    `https://example.org/#m=solve&p=${EVERYTHING}`,
  ];
  for (const form of forms) assert.equal(puzzleId(parse(form)), puzzleId(parse(EVERYTHING)), form);
});

test('a link that wraps a puzz.link address opens that', () => {
  assert.equal(parse('https://example.org/penpa-edit/?m=edit&p=https://puzz.link/p?nurikabe/2/2/1i').genre, 'nurikabe');
});

test('details are unescaped, and HTML in them stays text', () => {
  const { meta } = parse(
    link({
      title: 'Lazy%2C <b>dazed</b> 100%2D',
      author: 'Zoë',
      source: 'https://example.org/7',
      rules: 'a%2C b%2Dc %2E d %2F e',
      message: '<img src=x onerror=alert(1)>',
    }),
  );
  assert.deepEqual(meta, {
    title: 'Lazy, <b>dazed</b> 100%2D',
    author: 'Zoë',
    authorUrl: 'https://example.org/7',
    rules: 'a, b\nc & d = e',
    message: '<img src=x onerror=alert(1)>',
  });
  assert.deepEqual(parse(link({ message: 'false', source: 'javascript:alert(1)' })).meta, {});
  assert.doesNotMatch(toSvg(parse(link({ clues: { number: { [cell(0, 0)]: ['<i>', 1, '8'] } } }))), /<i>/);
});

test('an edit link shows nothing of its answer layer', () => {
  const hidden = { surface: { [cell(0, 1)]: 1 }, number: { [cell(1, 1)]: ['7', 2, '1'] } };
  assert.deepEqual(dataOf(link({ hidden, style: ['2', '1', '2'] })), dataOf(link({ style: ['2', '1', '2'] })));
  assert.match(caveatsOf(link({ hidden })), /without its answer/);
});

test('a link of 2020 has only its first six lines, and its answer may repeat the givens', () => {
  const clues = { number: { [cell(0, 0)]: [5, 1, '1'] }, surface: { [cell(1, 2)]: 1 } };
  const answer = allOf({ numbers: [`${cell(0, 0)},5`, `${cell(0, 1)},6`], shading: [cell(1, 2)] });
  const puzzle = parse(link({ lineCount: 6, clues, answer }));
  assert.equal(check(puzzle, { cells: [[null, 6]] }).status, 'solved');
});

test('Sudoku and Kakuro grids are square grids, and others are refused by name', () => {
  for (const type of ['sudoku', 'kakuro']) assert.deepEqual(dataOf(link({ type })), dataOf(link({})));
  assertRefused(link({ type: 'hex' }), 'unsupported', /hexagonal/);
  assertRefused(link({ type: 'snub_square' }), 'unsupported', /snub_square/);
  assertRefused(link({ type: '10' }), 'unsupported', /first format/);
});

test('the outline comes from the list of cells, and the board keeps its margins', () => {
  assert.deepEqual(dataOf(link({ margins: [0, 0, 1, 0], holes: [cell(1, 2)] })).grid, ['_ . .', '_ . _']);
});

test('elements keep their places', () => {
  const { texts, symbols, drawings, erased } = dataOf(EVERYTHING);
  assert.deepEqual(texts, [
    { text: '2', at: [3.5, 0.5], colour: '#ffffff', arrow: 90 },
    { text: '123', at: [1.5, 2.5], size: 'tapa', disc: 'white' },
    { text: ' 7', at: [0.25, 1.25], size: 'corner' },
  ]);
  assert.deepEqual(symbols, [
    { name: 'arrow_cross', at: [2.5, 2.5], parts: [0, 2], colour: '#cc0000' },
    { name: 'inequality', at: [1, 0.5], variant: 3, over: true },
  ]);
  assert.deepEqual(erased, [[0.5, 0]]);
  assert.deepEqual(drawings.at(-1).points.flat(), [2, 0, 2, 2]);
  assert.deepEqual(drawings.find(({ fill }) => fill === '#ff800080').at, [1.5, 1.5]);
  assert.equal(caveatsOf(EVERYTHING), '');
});

test('a turned and mirrored board has its clues, their directions and its answer turned', () => {
  const clues = { number: { [cell(0, 0)]: ['1_2', 1, '2'] } };
  const answer = allOf({ symbols: [`${cell(0, 1)},5C`, `${cell(1, 2)},1B`] });
  const turned = dataOf(link({ clues, answer, angle: 90 }));
  assert.deepEqual(turned.texts, [{ text: '1', at: [1.5, 0.5], arrow: 90 }]);
  assert.deepEqual(turned.answers[0].symbols, ['. .', '. arrow-s', 'triangle-ne .']);
  const flipped = dataOf(link({ clues, answer, flips: [1, -1] }));
  assert.deepEqual(flipped.texts, [{ text: '1', at: [0.5, 1.5], arrow: 0 }]);
  assert.deepEqual(flipped.answers[0].symbols, ['. . triangle-sw', '. arrow-e .']);
});

test('what cannot be drawn is named, and an image is never referred to', () => {
  const clues = { symbol: { [cell(0, 0)]: [1, 'darts', 1] }, spirals: { 1: 1 }, line: { 'x,y': 2 } };
  const source = link({ clues, image: 'https://example.org/secret.png', answer: shaded });
  assert.match(caveatsOf(source), /the symbol "darts".*"spirals".*"line".*a background image/);
  assert.doesNotMatch(serialize(parse(source), { format: 'json' }) + toSvg(parse(source)), /secret/);
});

test('what lies beyond the canvas is left out', () => {
  const number = { [cell(0, -2)]: ['1', 1, '1'], [cell(0, 3)]: ['2', 1, '1'] };
  assert.deepEqual(
    dataOf(link({ clues: { number } })).texts.map(({ text }) => text),
    ['2'],
  );
});

test('given borders and lines are not judged, unless the answer retraces them', () => {
  const [top, inner, other] = [
    [
      [0, 0],
      [0, 1],
    ],
    [
      [0, 1],
      [1, 1],
    ],
    [
      [0, 2],
      [1, 2],
    ],
  ].map((ends) => border(ends)[0]);
  const clues = { lineE: styled([inner], 2) };
  const bordersOf = (...keys) =>
    dataOf(link({ clues, answer: allOf({ edges: keys.map((key) => `${key},1`) }) })).answers[0].borders;
  assert.deepEqual(bordersOf(other), { edgesH: ['???', '...', '???'], edgesV: ['??1?', '?..?'] });
  assert.deepEqual(bordersOf(other, top), { edgesH: ['1..', '...', '...'], edgesV: ['..1.', '....'] });
  const [first, second] = line([
    [0, 0],
    [0, 1],
    [0, 2],
  ]);
  const { lines } = dataOf(link({ clues: { line: styled([first], 2) }, answer: allOf({ lines: [`${second},1`] }) }))
    .answers[0];
  assert.deepEqual(lines.edgesV, ['_?1_', '_.._']);
});

test('an answer in the margin opens all of the margin', () => {
  const margins = [1, 0, 0, 0];
  const shadingOf = (...cells) => dataOf(link({ margins, answer: allOf({ shading: cells }) })).answers[0].shading;
  assert.deepEqual(shadingOf(cell(1, 0)), ['_ _ _', '1 . .']);
  assert.deepEqual(shadingOf(cell(0, 1)), ['. 1 .', '. . .']);
});

test('exact colours are marks of their own', () => {
  const answer = [
    [
      [cell(0, 0), 2],
      [cell(0, 1), 6],
    ],
    [],
    [],
    [],
    [],
    [],
  ];
  assert.deepEqual(dataOf(link({ answer, and: ['surface_exact'] })).answers, [{ symbols: ['green red .', '. . .'] }]);
});

test('marks that no pen can make are owned up to', () => {
  const diagonal = `${cell(0, 0)},${cell(1, 1)},1`;
  for (const more of [
    { lines: [diagonal] },
    { numbers: [`${quarter(0, 0, 1)},3`] },
    { symbols: [`${corner(1, 1)},1A`] },
    { symbols: [`${right(0, 0)},1A`] },
  ]) {
    const source = link({ answer: allOf({ shading: [cell(0, 0)], ...more }) });
    assert.equal(parse(source).verified, 'partial');
    assert.match(caveatsOf(source), /marks that cannot be made here/);
  }
  const either = parse(link({ or: ['surface', 'loopline'], answer: [[String(cell(0, 0))], [diagonal]] }));
  assert.equal(either.verified, 'solution');
  assert.match(caveatsOf(link({ answer: [] })), /without its answer/);
});

test('a link that is cut off or damaged says so', () => {
  assertRefused(DRAWN.shading.slice(0, 200), 'truncated', /cut off in its puzzle/);
  assertRefused(DRAWN.digits.slice(0, -9), 'truncated', /cut off in its answer/);
  assertRefused('https://example.org/#m=solve&p=////////', 'invalid', /damaged/);
  assertRefused(`https://example.org/#m=solve&p=${pack('square,2,2')}`, 'invalid', /its clues cannot be read/);
  assertRefused(link({ answer: { a: 1 } }), 'invalid', /its answer cannot be read/);
  assertRefused('https://swaroopg92.github.io/penpa-edit/', 'unknown-format', /holds no puzzle/);
});

test('the limits hold', () => {
  const bomb = pack('a'.repeat(5 * 2 ** 20));
  assertRefused(`https://example.org/#m=solve&p=${bomb}`, 'too-large', /4 MB/);
  assertRefused(`${link({})}&a=${bomb}`, 'too-large', /4 MB/);
  assertRefused(`https://example.org/#m=solve&p=${pack('zR'.repeat(2 ** 19))}`, 'too-large', /4 MB/);
  assertRefused(`https://example.org/#m=solve&p=${pack('square,201,3')}`, 'too-large', /3×201/);
  assertRefused(link({ answer: JSON.parse('['.repeat(70) + ']'.repeat(70)) }), 'too-large', /nesting/);
  const largest = pointsOf(200, 200);
  const scribble = Array.from({ length: 3000 }, (_, index) => largest.cell(0, (index % 2) * 199));
  assertRefused(penpaLink({ rows: 200, cols: 200, clues: { thermo: [scribble] } }), 'too-large', /drawn line/);
  const edges = [
    `${largest.border([
      [200, 199],
      [200, 200],
    ])},1`,
  ];
  assert.equal(parse(penpaLink({ rows: 200, cols: 200, answer: allOf({ edges }) })).verified, 'solution');
});
