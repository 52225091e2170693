import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse, serialize } from '../../../src/engine.ts';
import { toSvg } from '../../../src/scene/svg.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions, gridsOf } from '../../support/properties.js';

const of = (grid, tiles, rim) => puzzleOf('tiles', { grid, tiles, rim });
const withArt = (art) => of(['1 .'], [{ edges: 'a a a a', count: 2, ...art }]);
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=';

test('edges match, the rim shows its edge, and the stock lasts', () => {
  const tiles = [{ edges: 'a b a a' }, { edges: 'a a a b' }];
  assertStatus(of(['. .'], tiles), { cells: '21' }, 'solved');
  assertBroken(of(['. .'], tiles, 'a'), { cells: '2.' }, 'The tile at r1c1 must show a at the rim.');
  assertBroken(
    of(['. .'], [...tiles, { edges: 'a a a a' }]),
    { cells: '13' },
    'The edges of r1c1 and r1c2 do not match.',
  );
  assertBroken(
    of(['. x .'], tiles),
    { cells: '1.1' },
    'Tile 1 is used more than once.',
    'Too few cells are left for tile 2.',
  );
  assert.equal(engineSolutions(demoPuzzle('tiles')).length, 1);
});

test('an edge in parts meets its reverse, however its tile is turned', () => {
  const tiles = [{ edges: 'head/tail o o o', count: 2, rotate: true }];
  assert.equal(engineSolutions(of(['1e .'], tiles)).length, 0);
  const [solution, other] = engineSolutions(of(['1e .'], [...tiles, { edges: 'o o tail/head o', rotate: true }]));
  assert.deepEqual([solution[1], other], [6, undefined]);
});

test('the solver agrees with the reference solver', async () => {
  const edges = fc.array(fc.constantFrom('a', 'a', 'b', 'a/b', 'b/a'), { minLength: 4, maxLength: 4 });
  const tile = fc.record({
    edges: edges.map((four) => four.join(' ')),
    count: fc.constantFrom(1, 2),
    rotate: fc.boolean(),
  });
  const parts = fc.tuple(gridsOf([...'.....x1'], { rows: [2, 2] }), fc.array(tile, { maxLength: 2 }), fc.boolean());
  await assertSolversAlwaysAgree(
    parts.map(([grid, tiles, hasRim]) =>
      of(grid, [{ edges: 'a a b a', rotate: true }, ...tiles], hasRim ? 'a' : undefined),
    ),
  );
});

test('art is drawn in the order of its layers, over its image', () => {
  const paths = ['#ff0000', '#0000ff', '#ff0000'].map((fill, index) => ({ path: `M${index} 0H77V77z`, fill }));
  const svg = toSvg(withArt({ image: PIXEL, paths }));
  assert.deepEqual(svg.match(/<image href="[^"]*"|M\d 0H77/g).slice(0, 4), [
    `<image href="${PIXEL}"`,
    'M0 0H77',
    'M1 0H77',
    'M2 0H77',
  ]);
});

test('art is never fetched, and holds no script', () => {
  const svg = btoa('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>');
  for (const image of [
    'https://example.com/tile.png',
    'tile.png',
    'javascript:alert(1)',
    `data:image/svg+xml;base64,${svg}`,
    `data:image/png;base64,${svg}`,
    `${PIXEL}" onload="alert(1)`,
    `${PIXEL}\n`,
  ]) {
    assert.throws(() => withArt({ image }), { code: 'invalid', message: /tiles\[0\]\.image .* never fetched/ });
  }
  for (const [layer, message] of [
    [{ path: 'M0 0"/><script>', fill: '#000000' }, /SVG path data/],
    [{ path: 'M0 0', fill: 'url(https://example.com/a)' }, /a colour/],
    [{ path: 'M0 0', fill: '#000000', onload: 'alert(1)' }, /no field "onload"/],
    [{ path: 'M0 0' }, /needs a fill or a stroke/],
  ]) {
    assert.throws(() => withArt({ paths: [layer] }), { code: 'invalid', message });
  }
  assert.throws(() => withArt({ image: PIXEL.slice(0, -1) + 'A'.repeat(100_000) }), { code: 'too-large' });
});

test('givens and the rim must be of the stock', () => {
  const tiles = [{ edges: 'a b a a' }];
  assert.throws(() => of(['2 .'], tiles), /last tile is 1/);
  assert.throws(() => of(['1e .'], tiles), /may not be turned/);
  assert.throws(() => of(['. .'], tiles, 'c'), /rim is "c"/);
  assert.throws(() => of(['. .'], [{ edges: 'a b' }]), /four words/);
  assert.throws(() => of(['. .'], []), /at least one tile/);
});

test('grid text ends with the tiles', () => {
  const text = '1 3 2\n1 - -\na b a a 1\na b a b 2';
  assert.equal(serialize(parse(text, { genre: 'tiles' }), { format: 'text' }).trim(), text);
});
