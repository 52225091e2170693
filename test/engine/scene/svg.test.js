import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { INKS, sharesOf, forDarkPaper } from '../../../src/scene/palette.ts';
import { sceneToSvg, toSvg } from '../../../src/scene/svg.ts';
import { drawingOf, puzzleWith } from './scenes.js';

const label = (text, more) => ({ type: 'label', text, at: [0.5, 0.5], ...more });
const viewBoxOf = (svg) => /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);

function contrast(...colours) {
  const [first, second] = colours.map((colour) => {
    const [red, green, blue] = sharesOf(colour).map((channel) => ((channel + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(first / second, second / first);
}

test('every demo puzzle makes a picture that needs no style sheet', () => {
  const folder = new URL('../../../demo/puzzles/', import.meta.url);
  for (const file of readdirSync(folder)) {
    const svg = toSvg(parse(readFileSync(new URL(file, folder), 'utf8')));
    assert.match(svg, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" .*<\/svg>$/s, file);
    assert.doesNotMatch(svg, /NaN|undefined|Infinity|var\(|class=|style/, file);
  }
});

test("a setter's text stays text, without the characters that XML forbids", () => {
  const text = '<b>&"\u0000\ud800😀';
  const svg = toSvg(puzzleWith({ drawings: [drawingOf([], label(text))] }, { title: text }));
  assert.equal(svg.split('>&#60;b&#62;&#38;&#34;😀<').length, 3);
});

test('marks are drawn, and marks of the wrong shape are refused', () => {
  assert.match(toSvg(puzzleWith(), { cells: [[null, 7]] }), /<text x="150"[^>]*>7</);
  assert.throws(() => toSvg(puzzleWith(), { cells: 7 }), { name: 'PuzzleError', code: 'invalid-marks' });
});

test('looks outside the board widen the picture, within reason', () => {
  const withLabelAt = (at) => viewBoxOf(toSvg(puzzleWith({ drawings: [drawingOf([], label('12', { at }))] })));
  assert.deepEqual(withLabelAt([2, 2]), [-20, -20, 440, 440]);
  assert.ok(withLabelAt([-1.5, 2])[0] < -180);
  assert.ok(withLabelAt([1e12, 2])[2] < 50_000);
});

test('a colour with alpha is written as a colour and an opacity', () => {
  const svg = toSvg(puzzleWith({ drawings: [drawingOf([0], { type: 'fill', colour: '#ff000080' })] }));
  assert.match(svg, /fill="#ff0000"[^>]* fill-opacity="0.50"/);
});

test('in the dark, a white mask is paper and black text is ink, but a black dot stays black', () => {
  const inTheDark = (...looks) => {
    const puzzle = puzzleWith({ drawings: [drawingOf([], ...looks)] });
    return sceneToSvg(puzzle, { values: puzzle.start }, 'dark')
      .split('\n')
      .at(-1)
      .match(/(?<=fill=")#\w+/g);
  };
  const dot = (fill, width) => ({ type: 'dot', at: [0.5, 0.5], width, fill, outline: '#000000' });
  const writing = label('2', { colour: '#000000' });
  assert.deepEqual(inTheDark(dot('#ffffff', 0.8), writing), [INKS.paper[1], INKS.ink[1]]);
  assert.deepEqual(inTheDark(dot('#ffffff', 0.3), writing), [INKS.white[1], INKS.black[1]]);
  assert.deepEqual(inTheDark(dot('#000000', 0.3)), [INKS.black[1]]);
  assert.deepEqual(inTheDark({ ...dot('#123456', 0.8), exactColours: true }), ['#123456']);
});

test('in the dark, small pictures and chess pieces stay black or white, but arrow heads and large shapes swap', () => {
  const paintsOf = (...looks) => {
    const puzzle = puzzleWith({ drawings: [drawingOf([], ...looks)] });
    const lastSheet = sceneToSvg(puzzle, { values: puzzle.start }, 'dark').split('\n').at(-1);
    return lastSheet.match(/(?<=(fill|stroke)=")#\w+/g);
  };
  const polygon = (corners, reach, fill) => {
    const angles = Array.from({ length: corners }, (_, index) => (2 * Math.PI * index) / corners);
    const points = angles.map((angle) => [1 + reach * Math.cos(angle), 1 + (reach / 2) * Math.sin(angle)]);
    return { type: 'line', points, fill, colour: '#000000', width: 0.02 };
  };
  const lace = { type: 'line', points: [0.9, 1.1].map((x) => [x, 1]), colour: '#ffffff' };
  const [black, white, rim, ink] = ['black', 'white', 'black-rim', 'ink'].map((name) => INKS[name][1]);
  assert.deepEqual(paintsOf(polygon(40, 0.3, '#000000'), lace), [black, rim, white]);
  assert.deepEqual(paintsOf(polygon(40, 0.3, '#ffffff')), [white, black]);
  assert.deepEqual(paintsOf(label('♞')), [black, white]);
  assert.deepEqual(paintsOf(polygon(3, 0.3, '#000000')), [ink, ink]);
  assert.deepEqual(paintsOf(polygon(40, 0.9, '#000000')), [ink, ink]);
});

test('in the dark, dark writing still reads, and digits still read on pastels', () => {
  for (const colour of ['#0000ff', '#ff0000', '#333333', '#006400', '#800080']) {
    assert.ok(contrast(forDarkPaper(colour), INKS.paper[1]) > 3, colour);
  }
  for (const colour of ['#ffffa0', '#cfcfcf', '#ffc0cb', '#b0e0ff', '#c0ffc0']) {
    assert.ok(contrast(forDarkPaper(colour), INKS.ink[1]) > 3.5, colour);
    assert.ok(contrast(forDarkPaper(colour), INKS.paper[1]) > 1.3, colour);
  }
});

test('the inks of writing read on the paper of both themes', () => {
  for (const theme of [0, 1]) {
    for (const ink of ['ink', 'muted', 'entry', 'conflict', 'shade']) {
      assert.ok(contrast(INKS[ink][theme], INKS.paper[theme]) >= 4.5, ink);
    }
    assert.ok(contrast(INKS['on-wall'][theme], INKS.wall[theme]) >= 4.5);
  }
});
