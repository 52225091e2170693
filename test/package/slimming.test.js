import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import lzString from 'lz-string';
import { solve } from '../../src/engine.ts';
import { SAMPLES, writingsOf } from '../support/samples.js';
import { useBrowser, useServer } from './site.js';

// The script is built with members dropped and names shortened, so it must be seen to act like the plain module.
const [plain] = buildSync({
  entryPoints: ['dist/index.js'],
  bundle: true,
  write: false,
  logLevel: 'error',
}).outputFiles;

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
  player.reset();

  const board = player.shadowRoot.querySelector('.board');
  const send = (event) => board.dispatchEvent(event);
  const point = (type, row, col, more) => {
    const { x, y, width, height } = player.locate({ layer: 'cells', row, col });
    const place = { clientX: x + width / 2, clientY: y + height / 2 };
    send(new PointerEvent(type, { pointerId: 1, pointerType: 'mouse', isPrimary: true, ...place, ...more }));
  };
  for (const more of [{}, { button: 2 }, { pointerType: 'touch' }, { ctrlKey: true }]) {
    point('pointerdown', 1, 0, more);
    point('pointermove', 1, 2, more);
    point('pointermove', 2, 2, more);
    point('pointerup', 2, 2, more);
    await look();
  }
  // An arrow stands between digits, as two in quick succession may make one number.
  const keys =
    'ArrowDown 1 ArrowLeft shift+2 shift+ArrowUp ctrl+3 x Enter ctrl+ArrowRight v 4 b shift+ArrowLeft Delete ctrl+z';
  for (const [key, held] of keys.split(' ').map((name) => name.split('+').reverse())) {
    send(new KeyboardEvent('keydown', { key, [`${held}Key`]: true, bubbles: true }));
    await player.updateComplete;
    seen.push(player.shadowRoot.querySelector('.speech').textContent);
  }
  await look();
  for (const button of player.shadowRoot.querySelectorAll('[part=pad] button, .clues button')) button.click();
  point('pointerdown', 2, 1);
  point('pointerup', 2, 1);
  send(new MouseEvent('dblclick'));
  const second = { pointerType: 'touch', pointerId: 2, isPrimary: false };
  point('pointerdown', 0, 0, { pointerType: 'touch' });
  point('pointerdown', 1, 1, second);
  point('pointermove', 2, 2, second);
  send(new WheelEvent('wheel', { deltaY: 40 }));
  await look();
  player.marks = answer;
  await look();
  return seen;
}

test('the script and the module show and say the same, for every genre in every format', async () => {
  const pages = [await open(`${site()}/slim`), await open(`${site()}/plain`)];
  for (const { page } of pages) await page.emulateFocusedPage(true);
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
