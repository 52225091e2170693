import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import lzString from 'lz-string';
import { solve } from '../../src/engine.ts';
import { SAMPLES, writingsOf } from '../support/samples.js';
import { useBrowser, useServer } from './site.js';

// The script is built with members dropped and names shortened, so it must be seen to act like the plain module.
const [plain] = buildSync({ entryPoints: ['dist/index.js'], bundle: true, write: false }).outputFiles;

const SUDOKUPAD = {
  cells: [[{ value: 1 }, {}, {}, {}], ...Array(3).fill([{}, {}, {}, {}])],
  regions: [0, 2].flatMap((row) =>
    [0, 2].map((col) => [
      [row, col],
      [row, col + 1],
      [row + 1, col],
      [row + 1, col + 1],
    ]),
  ),
  cages: [
    {
      cells: [
        [1, 0],
        [1, 1],
      ],
      value: '7',
      unique: true,
    },
    { value: 'title: Drawn' },
  ],
  lines: [
    {
      wayPoints: [
        [0.5, 0.5],
        [2.5, 2.5],
      ],
      color: '#ccc',
      thickness: 9,
    },
    { d: 'M0 0Q64 0 64 64Z', fill: '#f00' },
  ],
  arrows: [
    {
      wayPoints: [
        [3.5, 0.5],
        [3.5, 2.5],
      ],
      color: '#999',
      thickness: 3,
      headLength: 0.3,
    },
  ],
  overlays: [{ center: [-0.5, 1.5], width: 0.5, height: 0.5, rounded: true, text: 'X', fontSize: 20, angle: 10 }],
  underlays: [{ center: [2.5, 3.5], width: 1, height: 1, backgroundColor: '#a3e048', borderColor: '#000' }],
  foglight: [
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 2],
    [2, 3],
    [3, 0],
    [3, 1],
  ],
  metadata: { author: 'puzzle-player', rules: 'Lines are odd.', solution: '1234341221434321' },
};

const open = useBrowser();
const site = useServer(() => ({
  '/slim': '<!doctype html><script src="/slim.js"></script>',
  '/slim.js': readFileSync('dist/puzzle-player.js'),
  '/plain': '<!doctype html><script src="/plain.js"></script>',
  '/plain.js': plain.text,
}));

/** Runs in the page: opens a puzzle, with an answer also plays it, and returns all that a host or a solver could see. */
async function observe({ text, genre, answer }) {
  const player = Object.assign(document.createElement('puzzle-player'), {
    puzzle: text,
    genre,
    storage: 'off',
    timer: 'off',
  });
  const seen = [];
  for (const type of ['ready', 'change', 'hint', 'error'])
    player.addEventListener(`puzzle-${type}`, ({ detail }) => seen.push(detail));
  const look = async () => {
    await player.updateComplete;
    // Line widths follow the layout, which a tab in the background puts off.
    seen.push(...player.shadowRoot.innerHTML.replace(/<!--.*?-->|\s|--_[\w-]+:.*?;/g, '').split('<'), player.status);
  };
  document.body.replaceChildren(player);
  await look();
  if (!answer) return [...seen, player.save()];
  const layers = Object.entries(answer);
  player.marks = Object.fromEntries(layers.map(([layer, rows]) => [layer, rows.slice(0, rows.length >> 1)]));
  for (let press = 0; press < 3; press++) seen.push(await player.hint(), await look());
  player.marks = Object.fromEntries(layers.map(([layer, rows]) => [layer, rows.map((row) => row.map(() => 1))]));
  seen.push(player.check(), await look());
  return seen;
}

test('the script and the module show and say the same, for every genre in every format', async () => {
  const pages = [await open(`${site()}/slim`), await open(`${site()}/plain`)];
  const cases = [
    {
      name: 'SudokuPad',
      answer: {
        cells: [
          [1, 2, 3, 4],
          [3, 4, 1, 2],
        ],
      },
      text: `https://sudokupad.app/scl${lzString.compressToBase64(JSON.stringify(SUDOKUPAD))}`,
    },
  ];
  for (const { name, puzzle } of SAMPLES) {
    // Fog without an answer lifts only after a solve in the background, which the two pages finish at different times.
    const [answer] = puzzle.fog ? [] : (await solve(puzzle)).solutions;
    for (const { format, text, genre } of writingsOf(puzzle)) {
      if (format !== 'json')
        cases.push({ name: `${name} as ${format}`, text, genre, answer: format === 'compact' && answer });
    }
  }
  for (const { name, ...entry } of cases) {
    const [slim, expected] = await Promise.all(pages.map(({ page }) => page.evaluate(observe, entry)));
    assert.ok(expected[0].id, `${name} did not open: ${expected[0].message}`);
    for (const [at, item] of expected.entries()) assert.deepEqual({ name, item: slim[at] }, { name, item });
  }
  assert.deepEqual(
    pages.flatMap(({ problems }) => problems),
    [],
  );
});

test('the script takes a puzzle that the engine has parsed', async () => {
  const { page } = await open(`${site()}/slim`);
  await page.evaluate(
    buildSync({ entryPoints: ['dist/engine.js'], bundle: true, write: false, globalName: 'engine' }).outputFiles[0]
      .text,
  );
  for (const { name, json } of SAMPLES) {
    const saves = (source) =>
      [source, globalThis.engine.parse(source)].map((puzzle) =>
        Object.assign(document.createElement('puzzle-player'), { puzzle }).save(),
      );
    const [fromJson, fromEngine] = await page.evaluate(saves, json);
    assert.ok(fromJson, name);
    assert.equal(fromEngine, fromJson, name);
  }
});
