import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse, serialize } from '../../dist/engine.js';
import { PuzzlePlayer } from '../../src/player/puzzle-player.ts';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

const script = readFileSync('dist/puzzle-player.js');
const element = `<puzzle-player puzzle="${serialize(parse(TINY_AKARI))}"></puzzle-player>`;
const player = '<script src="/player.js"></script>';
const start = '<!doctype html><script src="/listen.js"></script>';

const open = useBrowser();
const site = useServer(
  () => ({
    '/player.js': script,
    '/listen.js': `const heard = [];
      const before = Object.keys(window);
      for (const type of ['securitypolicyviolation', 'puzzle-hint', 'puzzle-solve']) addEventListener(type, () => heard.push(type));`,
    '/early.js': `Object.assign(document.querySelector('puzzle-player'), ${JSON.stringify({ puzzle: TINY_AKARI, marks: { cells: [[null, 1]] }, storage: 'off' })});`,
    '/strict': `${start}${player}${element}`,
    '/twice': `${start}${player}${element}${player}`,
    '/early': `${start}<puzzle-player></puzzle-player><script src="/early.js"></script>${player}`,
  }),
  { 'content-security-policy': POLICY },
);

test('the script reads the same in any encoding', (context) => {
  context.diagnostic(`dist/puzzle-player.js is ${gzipSync(script, { level: 9 }).length} bytes gzipped`);
  assert.equal(
    script.findIndex((byte) => byte > 127),
    -1,
  );
});

test('play and hints work under a strict policy, with no request but the scripts', async () => {
  const { page, problems, requests } = await open(`${site()}/strict`);
  assert.equal((await page.$eval('puzzle-player', (target) => target.hint())).kind, 'deduction');
  await clickCells(page, page, TINY_AKARI_BULBS);
  assert.deepEqual(await page.evaluate('heard'), ['puzzle-hint', 'puzzle-solve']);
  assert.deepEqual(problems, []);
  assert.deepEqual(
    requests.map((url) => new URL(url).pathname),
    ['/strict', '/listen.js', '/player.js'],
  );
});

test('loading the script twice is harmless, and it defines no global of its own', async () => {
  const { page, problems } = await open(`${site()}/twice`);
  assert.ok(await page.$eval('puzzle-player', (target) => target.status));
  assert.deepEqual(problems, []);
  const added = await page.evaluate('Object.keys(window).filter((name) => !before.includes(name))');
  assert.deepEqual(
    added.filter((name) => !/^(lit|reactiveElement|__)/.test(name)),
    [],
  );
});

test('properties may be set before the script loads', async () => {
  const { page } = await open(`${site()}/early`);
  assert.deepEqual(await page.$eval('puzzle-player', (target) => target.marks.cells[0]), [null, 1, null]);
});

test('the minified styles keep every piece of text that the source gives them', async () => {
  const textsIn = (css) => [...css.matchAll(/content: ?(['"])(.+?)\1/g)].map((match) => match[2]).sort();
  const written = textsIn(PuzzlePlayer.styles.join(''));
  const { page } = await open(`${site()}/strict`);
  const built = await page.$eval('puzzle-player', ({ shadowRoot }) =>
    shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)).join(''),
  );
  assert.notDeepEqual(written, []);
  assert.deepEqual(textsIn(built), written);
});
