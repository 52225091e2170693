import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parse, serialize } from '../../dist/engine.js';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const compact = serialize(parse(TINY_AKARI));
const [, heightScript] = /```html\n(<script>.*?puzzle-resize.*?<\/script>)/s.exec(
  readFileSync('docs/embedding.md', 'utf8'),
);

const open = useBrowser();
const puzzleHost = useServer(() => ({ '/embed.html': readFileSync('dist/embed.html'), '/akari.txt': '1 2\n- x' }), {
  'access-control-allow-origin': '*',
});
const blog = useServer(() => ({
  '/': `<!doctype html><body style="margin: 0">
    <script>const heard = []; addEventListener('message', ({ data }) => heard.push(data));</script>${heightScript}
    <script>
      const frame = Object.assign(document.createElement('iframe'), { width: 600, height: 100 });
      frame.style.border = 0;
      frame.sandbox = 'allow-scripts';
      frame.src = decodeURIComponent(location.hash.slice(1));
      document.body.append(frame);
    </script>`,
}));

async function embed(address) {
  const { page, problems } = await open(`${blog()}/#${encodeURIComponent(`${puzzleHost()}/embed.html${address}`)}`);
  const heard = async (type, count = 1) => {
    const ofType = `heard.filter((message) => message.type === '${type}')`;
    await page.waitForFunction(`${ofType}.length >= ${count}`);
    return (await page.evaluate(ofType))[count - 1].detail;
  };
  const send = (command) => page.evaluate((data) => frames[0].postMessage(data, '*'), command);
  await heard('puzzle-resize');
  return { page, problems, heard, send, frame: page.frames()[1] };
}

const statusIn = (frame) => frame.evaluate(() => document.querySelector('puzzle-player').status);

test('a sandboxed frame of another origin takes its height, is solved, and tells its parent', async () => {
  const { page, frame, heard, problems } = await embed(`?theme=dark&timer=off#${compact}`);
  await page.waitForFunction(() => document.querySelector('iframe').clientHeight > 300);
  await frame.waitForFunction(() => document.documentElement.scrollHeight <= innerHeight);
  await clickCells(page, frame, TINY_AKARI_BULBS);
  const { genre, moves, verified } = await heard('puzzle-solve');
  assert.deepEqual({ genre, moves, verified }, { genre: 'akari', moves: 4, verified: 'rules' });
  assert.equal(await frame.$eval('puzzle-player', (player) => player.theme), 'dark');
  assert.deepEqual(problems, []);
});

test('the parent saves, resets and loads', async () => {
  const { page, frame, heard, send } = await embed(`#${compact}`);
  await page.waitForFunction(() => document.querySelector('iframe').clientHeight > 300);
  await clickCells(page, frame, TINY_AKARI_BULBS);
  await send({ type: 'save' });
  const { game } = await heard('puzzle-save');
  await send({ type: 'reset' });
  assert.equal((await heard('puzzle-change', 5)).status, 'in-progress');
  await send({ type: 'load', puzzle: '2 2\n- -\n- -', genre: 'takuzu' });
  assert.equal((await heard('puzzle-ready', 2)).genre, 'takuzu');
  await send({ type: 'load', puzzle: game });
  await heard('puzzle-ready', 3);
  assert.equal(await statusIn(frame), 'solved');
});

test('a command from another window is ignored', async () => {
  const { page, frame, heard, send } = await embed(`#${compact}`);
  await page.evaluate(() => {
    const stranger = document.createElement('iframe');
    stranger.srcdoc = `<script>parent.frames[0].postMessage({ type: 'load', puzzle: 'x' }, '*'); parent.postMessage({ type: 'sent' })</script>`;
    document.body.append(stranger);
  });
  await heard('sent');
  await send({ type: 'save' });
  await heard('puzzle-save');
  assert.equal(await statusIn(frame), 'in-progress');
});

test('a bad or missing puzzle is reported to the parent', async () => {
  assert.equal((await (await embed(`#${compact.slice(0, -9)}`)).heard('puzzle-error')).code, 'truncated');
  assert.equal((await (await embed('')).heard('puzzle-error')).code, 'empty');
});

test('it takes a file by src', async () => {
  const { heard } = await embed('?src=akari.txt&genre=akari');
  assert.equal((await heard('puzzle-ready')).cols, 2);
});

test('it opens from disk, reads any format, and follows its address', async () => {
  const { page, requests } = await open(
    `${pathToFileURL('dist/embed.html')}#${encodeURIComponent(JSON.stringify(TINY_AKARI))}`,
  );
  assert.equal(await statusIn(page), 'in-progress');
  await page.evaluate(() => (location.hash = 'https://puzz.link/p?slither/2/1/3d'));
  await page.waitForFunction(() => document.querySelector('puzzle-player').marks.edgesH);
  assert.equal(requests.length, 1);
});

test('a load without a genre forgets that of the load before', async () => {
  const { heard, send } = await embed(`#${compact}`);
  await send({ type: 'load', puzzle: '2 2\n- -\n- -', genre: 'takuzu' });
  await heard('puzzle-ready', 2);
  await send({ type: 'load', puzzle: '2 2\n- -\n- x' });
  assert.equal((await heard('puzzle-error')).code, 'genre-needed');
});

test('a frame shows a pack, obeys for its open puzzle, and goes back to a single one', async () => {
  const { compact: pack } = JSON.parse(readFileSync('test/frozen/version-1-pack.json', 'utf8'));
  const { page, frame, heard, send, problems } = await embed(`?hints=off#${pack}`);
  assert.deepEqual(await heard('pack-ready'), { count: 4 });
  await frame.waitForFunction(() => document.querySelector('puzzle-pack').shadowRoot.querySelector('.board-view'));
  await frame.$eval('puzzle-pack >>> [part=pack-item]', (item) => item.click());
  assert.equal((await heard('puzzle-ready')).title, 'Four lamps');
  assert.equal(await frame.$eval('puzzle-pack', ({ player }) => player.hints), 'off');
  await send({ type: 'save' });
  assert.equal(parse((await heard('puzzle-save')).game).meta.title, 'Four lamps');
  await send({ type: 'load', puzzle: compact });
  await heard('puzzle-ready', 2);
  await send({ type: 'load', pack: { puzzles: [compact] } });
  assert.deepEqual(await heard('pack-ready', 2), { count: 1 });
  assert.deepEqual([await page.evaluate(`heard.filter(({ type }) => type === 'puzzle-error')`), problems], [[], []]);
});
