import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse, serialize } from '../../dist/engine.js';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const BUDGET = { sudoku: 100_000, other: 80_000 };
const FILES = Object.fromEntries(
  readdirSync('dist/lazy')
    .filter((name) => name.endsWith('.js'))
    .map((name) => [`/lazy/${name}`, readFileSync(`dist/lazy/${name}`)]),
);
const SIZES = Object.fromEntries(Object.entries(FILES).map(([path, file]) => [path, gzipSync(file).length]));

const open = useBrowser();
const files = useServer(() => FILES, { 'access-control-allow-origin': '*' });
const pageWith = (origin) =>
  `<!doctype html><script type="module" src="${origin}/lazy/puzzle-player.js?v=2"></script><puzzle-player></puzzle-player>`;
const site = useServer(() => ({ '/': pageWith(files()) }));
const strictSite = useServer(() => ({ ...FILES, '/': pageWith('') }), {
  'content-security-policy': "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
});

/** Resolves to the type of the first event that says how it went. */
const show = (page, properties) =>
  page.$eval(
    'puzzle-player',
    (player, given) =>
      new Promise((resolve) => {
        for (const type of ['puzzle-ready', 'puzzle-error']) player.addEventListener(type, () => resolve(type));
        Object.assign(player, given);
      }),
    properties,
  );
const partsIn = (requests) => requests.flatMap((url) => /\/lazy\/([a-z]+)-[\w-]{8}\.js/.exec(url)?.[1] ?? []);
const textOf = (page, part) => page.$eval(`puzzle-player >>> [part=${part}]`, ({ textContent }) => textContent);

/** Every demo, and the longest frozen input of each foreign format. */
function samples() {
  const demos = readdirSync('demo/puzzles').map((name) => ({
    name,
    source: readFileSync(`demo/puzzles/${name}`, 'utf8'),
  }));
  const imports = readdirSync('test/frozen')
    .filter((file) => file.endsWith('.jsonl'))
    .flatMap((file) => readFileSync(`test/frozen/${file}`, 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line))
    .filter(({ source }) => source)
    .sort((a, b) => a.source.length - b.source.length);
  const formatOf = ({ source }) => /puzz\.link|f-puzzles|sudokupad|sudokumaker|penpa|^rows/m.exec(source)?.[0];
  return [...demos, ...new Map(imports.map((entry) => [formatOf(entry), entry])).values()];
}

test('a page fetches no more than its budget before the first move', async (context) => {
  const { page, requests, problems } = await open(site());
  await page.setCacheEnabled(false);
  const heaviest = { sudoku: [0], other: [0] };
  for (const { name, source, genre } of samples()) {
    requests.length = 0;
    await page.reload();
    assert.equal(await show(page, { puzzle: source, genre, storage: 'off' }), 'puzzle-ready', name);
    const puzzle = parse(source, { genre });
    // Fog asks for the solver once the board is shown.
    if (puzzle.fog) await page.waitForNetworkIdle({ idleTime: 200 });
    const bytes = requests.reduce((sum, url) => sum + (SIZES[new URL(url).pathname] ?? 0), 0);
    const kind = puzzle.genre === 'sudoku' ? 'sudoku' : 'other';
    assert.ok(bytes > SIZES['/lazy/puzzle-player.js'] && bytes <= BUDGET[kind], `${name} takes ${bytes} bytes gzipped`);
    if (bytes > heaviest[kind][0]) heaviest[kind] = [bytes, name];
  }
  for (const [bytes, name] of Object.values(heaviest)) context.diagnostic(`${name} takes ${bytes} bytes gzipped`);
  assert.deepEqual(problems, []);
});

for (const [where, origin] of Object.entries({ 'from another origin': site, 'under a strict policy': strictSite })) {
  test(`${where}, it loads one genre, and the tutor on the first hint`, async () => {
    const { page, requests, problems } = await open(origin());
    await show(page, { puzzle: TINY_AKARI, storage: 'off' });
    const loaded = (names) => names.filter((name) => partsIn(requests).includes(name));
    assert.deepEqual(loaded(['akari', 'sudoku', 'fpuzzles', 'tutoring']), ['akari']);
    assert.equal((await page.$eval('puzzle-player', (player) => player.hint())).kind, 'deduction');
    assert.deepEqual(loaded(['tutoring']), ['tutoring']);
    await clickCells(page, page, TINY_AKARI_BULBS);
    assert.deepEqual([await page.$eval('puzzle-player', (player) => player.status), problems], ['solved', []]);
  });
}

test('a part that fails to load says so, can be tried again, and costs no progress', async () => {
  const { page } = await open(site());
  const firstRow = () => page.$eval('puzzle-player', (player) => player.marks.cells[0]);
  const retry = () => page.locator('puzzle-player >>> ::-p-text(Try again)').click();
  const puzzle = serialize(parse(TINY_AKARI));
  await page.setCacheEnabled(false);
  await show(page, { puzzle });
  await clickCells(page, page, TINY_AKARI_BULBS.slice(0, 1));

  await page.reload();
  await page.setOfflineMode(true);
  assert.equal(await show(page, { puzzle }), 'puzzle-error');
  assert.match(await textOf(page, 'error'), /could not load the rules of Akari/);
  await page.setOfflineMode(false);
  await retry();
  await page.waitForSelector('puzzle-player >>> [part=board]', { visible: true });
  assert.deepEqual(await firstRow(), [null, 1, null]);

  await page.setOfflineMode(true);
  assert.equal(await page.$eval('puzzle-player', (player) => player.hint()), null);
  assert.match(await textOf(page, 'notice'), /could not load its hints/);
  await page.setOfflineMode(false);
  await retry();
  await page.waitForSelector('puzzle-player >>> .lesson.where', { visible: true });
  assert.deepEqual(await firstRow(), [null, 1, null]);
});

test('the last puzzle wins while the genre of an earlier one is on its way, and marks and hint() wait for it', async () => {
  const { page } = await open(site());
  const outcome = await page.$eval(
    'puzzle-player',
    async (player, akari) => {
      const heard = [];
      player.addEventListener('puzzle-ready', ({ detail }) => heard.push(detail.genre));
      Object.assign(player, { storage: 'off', puzzle: '12.43..2.14.4..1' });
      await player.updateComplete;
      Object.assign(player, { puzzle: akari, marks: { cells: [[1]] } });
      const { kind } = await player.hint();
      return [heard, kind];
    },
    TINY_AKARI,
  );
  assert.deepEqual(outcome, [['akari'], 'mistake']);
});
