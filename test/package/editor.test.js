import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { parse, serialize } from '../../dist/engine.js';
import { PATIENCE_MS } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { TINY_AKARI, TINY_AKARI_BULBS, useBrowser, useServer } from './site.js';

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const LINK = serialize(parse(TINY_AKARI), { format: 'puzzlink' });
const LOCAL = /127\.0\.0\.1|localhost|file:/;

const puzzle = serialize(parse({ ...TINY_AKARI, meta: { title: 'Four </script> bulbs' } }));
const scratch = mkdtempSync(join(tmpdir(), 'puzzle-editor-'));
after(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

const open = useBrowser();
const site = useServer(
  () => ({
    '/editor.js': readFileSync('dist/puzzle-editor.js'),
    '/strict': `<!doctype html><script src="/editor.js"></script><puzzle-editor puzzle="${puzzle}"></puzzle-editor>`,
  }),
  { 'content-security-policy': POLICY },
);

const untilUnique = (page) =>
  page.waitForFunction(() => document.querySelector('puzzle-editor')?.shadowRoot?.textContent.includes('One solution'));

/** Opens a page, and gives the means to use it and to get what it downloads. */
async function visit(address) {
  const opened = await open(address);
  const { page } = opened;
  const downloads = newFolder();
  const protocol = await page.createCDPSession();
  await protocol.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: downloads });
  const press = (name) => page.locator(`::-p-aria(${name})`).click();
  async function saved(button, name) {
    const [file, signal] = [join(downloads, name), AbortSignal.timeout(PATIENCE_MS)];
    await press(button);
    while (!existsSync(file)) await wait(20, undefined, { signal });
    return file;
  }
  return { ...opened, press, saved };
}

/** Opens a copy of dist/editor.html that has no other file near it. */
function visitEditorFile(hash = '') {
  const file = join(newFolder(), 'editor.html');
  cpSync('dist/editor.html', file);
  return visit(`${pathToFileURL(file)}${hash}`);
}

/** By way of the real clipboard, and with the focus on nothing. */
async function paste(page, text) {
  await page.evaluate((value) => {
    document.body.appendChild(Object.assign(document.createElement('textarea'), { id: 'copied', value })).select();
  }, text);
  await page.keyboard.press('c', { commands: ['Copy'] });
  await page.$eval('#copied', (box) => box.remove());
  await page.keyboard.press('v', { commands: ['Paste'] });
}

/** Has `fill` write a folder, which is then served some levels deep. Returns its address. */
async function published(context, fill) {
  const root = newFolder();
  const folder = join(root, 'dist/blog/puzzles');
  mkdirSync(folder, { recursive: true });
  fill(folder);
  const server = await serve(root, 0);
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/dist/blog/puzzles/`;
}

/** Solves the puzzle with the real mouse, in the page or in its frame. */
async function assertSolvable(address) {
  const { page, problems, requests } = await open(address);
  const iframe = await page.$('iframe');
  const frame = iframe ? await iframe.contentFrame() : page;
  const corner = iframe ? await iframe.boundingBox() : { x: 0, y: 0 };
  await frame.waitForFunction(() => document.querySelector('puzzle-player')?.status === 'in-progress');
  for (const [row, col] of TINY_AKARI_BULBS) {
    const locate = (player, at) => player.locate(at).toJSON();
    const { x, y, width, height } = await frame.$eval('puzzle-player', locate, { row, col });
    await page.mouse.click(corner.x + x + width / 2, corner.y + y + height / 2);
  }
  await frame.waitForFunction(() => document.querySelector('puzzle-player').status === 'solved');
  assert.deepEqual(problems, []);
  return requests.filter((url) => !url.startsWith('data:'));
}

test('the editor runs under a strict policy', async () => {
  const { page, problems } = await open(`${site()}/strict`);
  await untilUnique(page);
  assert.deepEqual(problems, []);
});

for (const [kind, needed] of Object.entries({ script: 'puzzle-player.js', iframe: 'embed.html' })) {
  test(`paste, Share and download from disk give a ${kind} snippet that is solved on another site`, async (context) => {
    const { page, press, saved, problems, requests } = await visitEditorFile();
    await paste(page, LINK);
    await untilUnique(page);
    await press('Share');
    await page.locator('::-p-aria(Share as[role="combobox"])').fill(kind);
    const files = unzipSync(readFileSync(await saved('Download zip', 'akari.zip')));
    assert.deepEqual(Object.keys(files).sort(), [needed, 'example.html', 'snippet.txt'].sort());
    assert.ok(readFileSync(`dist/${needed}`).equals(files[needed]));
    const snippet = new TextDecoder().decode(files['snippet.txt']);
    assert.doesNotMatch(snippet, LOCAL);
    assert.ok(new TextDecoder().decode(files['example.html']).includes(snippet));
    assert.deepEqual([problems, requests.filter((url) => !/^(data|blob):/.test(url))], [[], [page.url()]]);

    const address = await published(context, (folder) => {
      for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    });
    await assertSolvable(`${address}example.html`);
  });
}

test('from disk, the editor saves a page that plays on its own, pictures and the player’s files', async () => {
  const { page, press, saved, problems } = await visitEditorFile(`#${puzzle}`);
  await untilUnique(page);
  await press('Share');
  await press('The player’s files');
  for (const name of ['puzzle-player.js', 'embed.html']) {
    assert.ok(readFileSync(await saved(`Save ${name}`, name)).equals(readFileSync(`dist/${name}`)), name);
  }

  await press('Another program, or print');
  assert.match(readFileSync(await saved('SVG', 'four-script-bulbs.svg'), 'utf8'), /^<svg.*>4</s);
  const { width, height, data } = PNG.sync.read(readFileSync(await saved('PNG', 'four-script-bulbs.png')));
  assert.ok(width > 300 && width === height && data.some((channel) => channel < 60));

  await press('A page of its own, in one file');
  const address = pathToFileURL(await saved('Download the page', 'four-script-bulbs.html')).href;
  assert.deepEqual([problems, await assertSolvable(address)], [[], [address]]);
});

test('at 1280×720 the board and the verdict are in view, and nothing is larger than the board', async () => {
  const { page } = await visitEditorFile();
  await page.setViewport({ width: 1280, height: 720 });
  for (const demo of ['sudoku-killer', 'nonogram', 'skyscrapers', 'logic']) {
    const [board, verdict, ...others] = await page.$eval(
      'puzzle-editor',
      async (editor, source) => {
        await Object.assign(editor, { puzzle: source }).updateComplete;
        const parts = ['.board', '.verdict', '.bar', '.side', '.findings'];
        return parts.map((part) => editor.shadowRoot.querySelector(part).getBoundingClientRect().toJSON());
      },
      readFileSync(`demo/puzzles/${demo}.json`, 'utf8'),
    );
    const areaInView = ({ width, top, bottom }) => width * (Math.min(bottom, 720) - top);
    for (const { top, right, bottom } of [board, verdict]) assert.ok(top >= 0 && right <= 1280 && bottom <= 720, demo);
    assert.ok(areaInView(board) > Math.max(...others.map(areaInView)), demo);
  }
});

test('on a phone a long plan does not widen the page, and a notice is in view', async () => {
  const { page } = await visitEditorFile();
  await page.setViewport({ width: 390, height: 750 });
  const openPuzzle = (source) => page.$eval('puzzle-editor', (editor, text) => void (editor.puzzle = text), source);
  await openPuzzle(['#'.repeat(56), `#@$${' '.repeat(51)}.#`, '#'.repeat(56)].join('\n'));
  const shown = (selector) =>
    page.waitForFunction(
      (wanted) => document.querySelector('puzzle-editor').shadowRoot.querySelector(wanted),
      {},
      selector,
    );
  await shown('.verdict.good');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);

  await openPuzzle(puzzle);
  await openPuzzle('no puzzle');
  const { y, height } = await (await shown('.notice')).boundingBox();
  assert.ok(y + height <= 750);
});

test('the gallery shows every demo, and plays a puzzle of moves', async () => {
  const { page, problems } = await open(`${pathToFileURL('dist/site/index.html')}#rushhour`);
  await page.waitForFunction(() => document.querySelector('puzzle-player').status);
  const demos = ['demo/puzzles', 'demo/moves'].flatMap((folder) => readdirSync(folder));
  assert.equal((await page.$$('#gallery a')).length, demos.length);
  assert.equal(await page.$eval('#gallery [aria-current=true]', (link) => link.textContent), 'Rush Hour');
  assert.deepEqual(problems, []);
});

test('the site works under any path, offers the player’s files, and names no local address', async (context) => {
  const address = await published(context, (folder) => cpSync('dist/site', folder, { recursive: true }));
  const { page, press, saved, problems, requests } = await visit(`${address}#akari`);
  await page.waitForFunction(() => document.querySelector('puzzle-player').status);
  assert.match(await page.$eval('#snippet', ({ value }) => value), /^<script src="puzzle-player.js">/);
  const files = Object.keys(unzipSync(readFileSync(await saved('puzzle-player.zip', 'puzzle-player.zip'))));
  for (const name of ['puzzle-player.js', 'embed.html', 'lazy/puzzle-player.js']) assert.ok(files.includes(name), name);
  for (const href of await page.$$eval('a[href]', (links) => [
    ...new Set(links.map((link) => link.href.split('#')[0])),
  ])) {
    assert.ok(href.startsWith(address) && (await fetch(href, { method: 'HEAD' })).ok, href);
  }

  await Promise.all([page.waitForNavigation(), press('Edit or share')]);
  await untilUnique(page);
  await press('Share');
  assert.match(
    await page.$eval('puzzle-editor >>> textarea', ({ value }) => value),
    /^<script src="puzzle-player.js">/,
  );
  const strays = requests.filter((url) => !url.startsWith(address) && !url.startsWith('data:'));
  assert.deepEqual([problems, strays], [[], []]);
});
