import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { generate, parse, serialize } from '../../dist/engine.js';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/browser.mjs';
import { sourceOf } from '../corpus/records.js';
import { median, milliseconds, quantile, table } from './figures.js';

const STARTS = 11;
/** A new profile keeps both cores busy for a while, which is no part of the script's time. */
const SETTLING = 1200;
const FRAMES_MS = 70;
const MOVES = 200;
const EDITS = 100;
const HINTED_PER_SET = 3;
const HINT_PATIENCE = 10_000;

const PAINTED = `const painted = () => new Promise((resolve) => requestAnimationFrame(() => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => resolve(performance.now());
  port2.postMessage(0);
}));`;

let html;
/** The clock starts with the first line of the lazy module's code, which is in its core. */
const server = createServer(({ url }, response) => {
  if (!url.endsWith('.js')) return response.writeHead(200, { 'content-type': 'text/html' }).end(html);
  const clock = url.includes('/core-') ? 'start = performance.now();' : '';
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(clock + readFileSync(`dist${url}`));
});
server.listen(0, '127.0.0.1').unref();

/** In a fresh profile, so that nothing is cached. */
async function openPage(browser, body) {
  html = `<!doctype html><script>${PAINTED}</script>${body}`;
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1200, height: 1000 });
  await page.bringToFront();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, close: () => context.close() };
}

async function open(browser, puzzle, settling = 0) {
  const { page, close } = await openPage(
    browser,
    `<puzzle-player puzzle="${serialize(puzzle)}"></puzzle-player>
    <script>
      const player = document.querySelector('puzzle-player');
      let start;
      const shown = new Promise((resolve) => addEventListener('puzzle-ready', () => painted().then((end) => resolve(end - start))));
      setTimeout(() => import('/lazy/puzzle-player.js'), ${settling});
    </script>`,
  );
  return { page, close, shown: await page.evaluate('shown') };
}

async function timeStarts(browser, puzzle) {
  const times = [];
  while (times.length < STARTS) {
    const { shown, close } = await open(browser, puzzle, SETTLING);
    times.push(shown);
    await close();
  }
  return times;
}

/** All main-thread time from a real input until four frames later: handlers, saving, style, layout and paint. */
async function timeInput(page, input) {
  const busy = async () => 1000 * (await page.metrics()).TaskDuration;
  await page.evaluate('painted()');
  const before = await busy();
  await input();
  // Waiting out here keeps the benchmark's own scripts off the page's main thread.
  await sleep(FRAMES_MS);
  return (await busy()) - before;
}

async function timeMoves(browser, puzzle, act) {
  const { page, close } = await open(browser, puzzle, SETTLING);
  await page.evaluate(`window.changes = 0; addEventListener('puzzle-change', () => changes++)`);
  const empty = puzzle.board.floor('cells').filter((cell) => puzzle.start[cell] < 0);
  const times = [];
  for (let move = 0; move < MOVES; move++) {
    const at = puzzle.board.coord(empty[(move * 7919) % empty.length]);
    const { x, y, width, height } = await page.evaluate(`player.locate(${JSON.stringify(at)}).toJSON()`);
    await page.mouse.move(x + width / 2, y + height / 2);
    await act(page, move, async (input) => times.push(await timeInput(page, input)));
  }
  if ((await page.evaluate('changes')) < 0.8 * MOVES) throw new Error('The input made too few moves.');
  await close();
  return times;
}

/** Each click in the editor puts up a wall or takes one down. */
async function timeEdits(browser, akari) {
  const editor = `<script src="/puzzle-editor.js"></script><puzzle-editor puzzle="${serialize(akari)}"></puzzle-editor>`;
  const { page, close } = await openPage(browser, editor);
  await page.evaluate(`window.edits = 0; addEventListener('puzzle-edit', () => edits++)`);
  await sleep(SETTLING);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const { x, y, width, height } = await (await page.$('puzzle-editor >>> .board-view')).boundingBox();
    const [across, down] = [7, 11].map((stride) => 0.1 + (0.8 * ((edit * stride) % 29)) / 29);
    await page.mouse.move(x + across * width, y + down * height);
    times.push(await timeInput(page, () => click(page)));
  }
  if ((await page.evaluate('edits')) < 0.8 * EDITS) throw new Error('The input made too few edits.');
  await close();
  return times;
}

const click = (page) => page.mouse.down().then(() => page.mouse.up());
const placeBulb = (page, _move, measured) => measured(() => click(page));
const typeDigit = (page, move, measured) =>
  click(page).then(() => measured(() => page.keyboard.press(`${1 + (move % 7)}`)));

/** Runs in the page. The longest gap between two messages is the longest task. */
async function timeHint(marks, patience) {
  const player = document.querySelector('puzzle-player');
  player.marks = marks;
  await new Promise((resolve) => setTimeout(resolve, 100));
  const { port1, port2 } = new MessageChannel();
  const start = performance.now();
  let [last, longest] = [start, 0];
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    port2.postMessage(0);
  };
  port2.postMessage(0);
  await Promise.race([player.hint(), new Promise((resolve) => setTimeout(resolve, patience))]);
  const time = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 50));
  port1.close();
  return { time, longest };
}

/** The first hint of a game, and one with the upper half of the board solved. */
async function timeHints(page, record) {
  await page.evaluate(`player.puzzle = '${serialize(parse(...sourceOf(record)))}'; painted()`);
  const upperHalf = Object.entries(record.answer).map(([layer, rows]) => [layer, rows.slice(0, rows.length >> 1)]);
  const runs = [];
  for (const marks of [{}, Object.fromEntries(upperHalf)])
    runs.push(await page.evaluate(timeHint, marks, HINT_PATIENCE));
  return runs;
}

async function benchHints(browser, sets) {
  const headings = ['set', 'median  ', 'worst   ', 'largest board', 'longest task'];
  const print = table('Hints in the browser: boards up to 17×17, then the last record too', headings);
  const all = [];
  for (const [name, records] of sets) {
    const { page, close } = await open(browser, parse(...sourceOf(records[0])), SETTLING);
    const small = records.filter(({ rows, cols }) => rows <= 17 && cols <= 17);
    const stride = Math.ceil(small.length / HINTED_PER_SET);
    const runs = [];
    for (const record of small.filter((_, at) => (small.length - 1 - at) % stride === 0))
      runs.push(...(await timeHints(page, record)));
    const largest = await timeHints(page, records.at(-1));
    await close();
    const times = runs.map(({ time }) => time);
    const longest = Math.max(...[...runs, ...largest].map((run) => run.longest));
    const figures = times.length > 0 ? [median(times), Math.max(...times)].map(milliseconds) : ['', ''];
    print(name, ...figures, milliseconds(Math.max(...largest.map(({ time }) => time))), milliseconds(longest));
    all.push(...times);
  }
  if (all.length > 0) print('all', milliseconds(median(all)), milliseconds(Math.max(...all)), '', '');
}

async function benchPlay(browser, sets) {
  const printRow = table('Play in the browser', ['what', 'median  ', '95%     ']);
  const print = (name, times) => printRow(name, milliseconds(median(times)), milliseconds(quantile(times, 0.95)));
  const sudoku = await generate('sudoku', { seed: 1 });
  print('9×9 on screen', await timeStarts(browser, sudoku));
  print('9×9 move', await timeMoves(browser, sudoku, typeDigit));
  const akari = sets.has('akari') ? parse(...sourceOf(sets.get('akari').at(-1))) : await generate('akari', { seed: 1 });
  print(`${akari.rows}×${akari.cols} Akari move`, await timeMoves(browser, akari, placeBulb));
  print('30×30 Akari edit', await timeEdits(browser, await generate('akari', { rows: 30, seed: 1 })));
}

const inBrowser = (bench) => async (sets) => {
  const browser = await puppeteer.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  await bench(browser, sets).finally(() => browser.close());
};

export const benchBrowserPlay = inBrowser(benchPlay);
export const benchBrowserHints = inBrowser(benchHints);
