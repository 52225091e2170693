import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { parse, serialize } from '../../dist/engine.js';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

const puzzle = serialize(parse({ ...TINY_AKARI, meta: { title: 'Four </script> bulbs' } }));
const open = useBrowser();
const site = useServer(
  () => ({
    '/editor.js': readFileSync('dist/puzzle-editor.js'),
    '/strict': `<!doctype html><script src="/editor.js"></script><puzzle-editor puzzle="${puzzle}"></puzzle-editor>`,
  }),
  { 'content-security-policy': POLICY },
);

const untilUnique = (page) => page.waitForSelector('puzzle-editor >>> ::-p-text(One solution)');

test('the editor runs under a strict policy', async () => {
  const { page, problems } = await open(`${site()}/strict`);
  await untilUnique(page);
  assert.deepEqual(problems, []);
});

test(
  'from file://, the editor saves pictures and a page that plays on its own',
  { timeout: 60_000 },
  async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'puzzle-editor-'));
    context.after(() => rmSync(folder, { recursive: true }));
    const editor = await open(`${pathToFileURL('demo/editor.html')}#${puzzle}`);
    const protocol = await editor.page.createCDPSession();
    await protocol.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
    const press = (name) => editor.page.locator(`::-p-aria(${name})`).click();
    async function saved(button, extension, name = 'four-script-bulbs') {
      const file = join(folder, `${name}.${extension}`);
      await press(button);
      while (!existsSync(file)) await wait(20, undefined, { signal: context.signal });
      return file;
    }

    await untilUnique(editor.page);
    await press('Share');
    assert.match(readFileSync(await saved('SVG', 'svg'), 'utf8'), /^<svg.*>4</s);
    const { width, height, data } = PNG.sync.read(readFileSync(await saved('PNG', 'png')));
    assert.ok(width > 300 && width === height && data.some((channel) => channel < 60));

    const script = readFileSync(await saved('Save puzzle-player.js', 'js', 'puzzle-player'));
    assert.ok(script.equals(readFileSync('dist/puzzle-player.js')));

    const address = pathToFileURL(await saved('Web page', 'html')).href;
    const { page, problems, requests } = await open(address);
    await clickCells(page, page, TINY_AKARI_BULBS);
    assert.equal(await page.$eval('puzzle-player', (player) => player.status), 'solved');
    assert.deepEqual([[...editor.problems, ...problems], requests], [[], [address]]);
  },
);
