import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parse, serialize } from '../../dist/engine.js';
import { useBrowser, useServer } from './site.js';

const demo = (name) => serialize(parse(readFileSync(`demo/puzzles/${name}.json`, 'utf8')));
const pages = () => ({
  '/embed.html': readFileSync('dist/embed.html'),
  '/': '<!doctype html><body style="margin: 0; padding-bottom: 2000px"><iframe style="border: 0; width: 100%"></iframe>',
});
const open = useBrowser();
const [blog, elsewhere] = [useServer(pages), useServer(pages)];

async function framed(origin, puzzle, { width, height, background = '' }) {
  const { page } = await open(blog());
  await page.setViewport({ width, height: 750 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await page.evaluate((colour) => (document.body.style.background = colour), background);
  const load = (frame, properties) => new Promise((onload) => Object.assign(frame, properties, { onload }));
  await page.$eval('iframe', load, { height, src: `${origin}/embed.html#${puzzle}` });
  const frame = page.frames()[1];
  const boxOf = async (selector) =>
    (await frame.waitForSelector(`puzzle-player >>> ${selector}`, { visible: true })).boundingBox();
  return { page, frame, boxOf };
}

for (const size of [480, 640].flatMap((height) => [390, 700].map((width) => ({ width, height })))) {
  test(`a frame of ${size.width}×${size.height} holds a killer's board, pad and hint`, async () => {
    const { page, boxOf } = await framed(elsewhere(), demo('sudoku-killer'), size);
    for (const [pressed, stage] of [
      ['[part=toolbar] button:last-child', 'where'],
      ['.primary', 'why'],
    ]) {
      const { x, y, width, height } = await boxOf(pressed);
      await page.touchscreen.tap(x + width / 2, y + height / 2);
      await boxOf(`.lesson.${stage}`);
    }
    for (const part of ['board', 'pad', 'toolbar', 'notice']) {
      const { y, height } = await boxOf(`[part=${part}]`);
      assert.ok(y >= 0 && y + height <= size.height, `${part} reaches from ${y} to ${y + height}`);
    }
    assert.ok((await boxOf('[part=board]')).height > 200);
  });
}

test('a swipe on a framed board scrolls the page around it', async () => {
  const { page, frame, boxOf } = await framed(elsewhere(), demo('nonogram'), { width: 390, height: 640 });
  // The first swipes may be spent on the rules within the frame.
  for (let swipes = 0; !(await page.evaluate(() => scrollY > 0)); swipes++) {
    assert.ok(swipes < 6, 'the page does not scroll');
    const { x, y, width, height } = await boxOf('[part=board]');
    const finger = await page.touchscreen.touchStart(x + width / 2, y + height - 20);
    for (let step = 1; step <= 7; step++) await finger.move(x + width / 2, y + height - 20 - 20 * step);
    await finger.end();
  }
  assert.ok(await frame.$eval('puzzle-player', ({ marks }) => marks.cells.flat().every((mark) => mark === null)));
});

test('a frame is light whatever the system says, unless it can see that its page is dark', async () => {
  const schemes = [];
  for (const [origin, background] of [
    [elsewhere(), ''],
    [blog(), ''],
    [blog(), '#111'],
  ]) {
    const { frame } = await framed(origin, demo('akari'), { width: 700, height: 480, background });
    schemes.push(await frame.$eval('puzzle-player >>> .player', (player) => getComputedStyle(player).colorScheme));
  }
  assert.deepEqual(schemes, ['light', 'light', 'dark']);
});
