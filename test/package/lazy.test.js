import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse, serialize } from '../../dist/engine.js';
import { ADOPTED, DRAWN, EVERYTHING } from '../support/penpa-puzzles.js';
import { EXAMPLE_LINKS } from '../support/sudoku-examples.js';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const BUDGET = { sudoku: 100_000, other: 80_000 };
/** These kinds miss their budget, for a heavy reader or for the solver. Each ceiling is a little above today's size. */
const CEILINGS = {
  'a drawing with symbols': 86_000,
  'a plain Penpa+ link': 95_500,
  'a drawing that might be a genre': 115_500,
  'a drawing that is a genre': 113_000,
  'a Penpa+ link that is a genre': 122_500,
  'a Sudoku link': 107_500,
  'a Sudoku in fog that has to be solved first': 107_500,
  'a Sudoku link whose drawings are recognised': 129_000,
};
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

/** Every demo, drawings and links of our own, and the longest frozen input of each foreign format. */
function samples() {
  const demos = ['demo/puzzles', 'demo/moves'].flatMap((folder) =>
    readdirSync(folder).map((name) => ({ name, source: readFileSync(`${folder}/${name}`, 'utf8') })),
  );
  const imports = readdirSync('test/frozen')
    .filter((file) => file.endsWith('.jsonl'))
    .flatMap((file) => readFileSync(`test/frozen/${file}`, 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line))
    .filter(({ source }) => source)
    .sort((a, b) => a.source.length - b.source.length);
  const formatOf = ({ source }) => /puzz\.link|f-puzzles|sudokupad|sudokumaker|penpa|^rows/m.exec(source)?.[0];
  const ours = (link) => serialize(parse(link));
  const others = [
    { kind: 'a drawing with symbols', source: ours(DRAWN.stars) },
    { kind: 'a drawing with symbols', source: ours(EVERYTHING) },
    { kind: 'a drawing that might be a genre', source: ours(DRAWN.shading) },
    { kind: 'a drawing that is a genre', source: ours(ADOPTED.nurikabe) },
    { kind: 'a plain Penpa+ link', source: DRAWN.stars },
    { kind: 'a Penpa+ link that is a genre', source: ADOPTED.nurikabe },
    { name: 'drawings of many kinds', source: EXAMPLE_LINKS['SudokuPad drawings of many kinds'] },
  ];
  return [...demos, ...others, ...new Map(imports.map((entry) => [formatOf(entry), entry])).values()];
}

function kindOf({ genre, fog }, requests) {
  if (partsIn(requests).includes('recognise')) return 'a Sudoku link whose drawings are recognised';
  if (['fpuzzles', 'sudokupad', 'sudokumaker'].some((part) => partsIn(requests).includes(part))) return 'a Sudoku link';
  if (fog && partsIn(requests).includes('solving')) return 'a Sudoku in fog that has to be solved first';
  return genre === 'sudoku' ? 'sudoku' : 'other';
}

test('a page fetches no more than its budget before the first move', async (context) => {
  const { page, requests, problems } = await open(site());
  await page.setCacheEnabled(false);
  const [heaviest, tooHeavy] = [{}, []];
  for (const { source, genre, kind: stated, name = stated } of samples()) {
    requests.length = 0;
    await page.reload();
    assert.equal(await show(page, { puzzle: source, genre, storage: 'off' }), 'puzzle-ready', name);
    const puzzle = parse(source, { genre });
    // Fog asks for the solver once the board is shown.
    const hasSolver = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('/solve-'));
    if (puzzle.fog && !puzzle.solution) await page.waitForFunction(hasSolver, { polling: 50 });
    const bytes = requests.reduce((sum, url) => sum + (SIZES[new URL(url).pathname] ?? 0), 0);
    const kind = stated ?? kindOf(puzzle, requests);
    const limit = BUDGET[kind] ?? CEILINGS[kind];
    assert.ok(bytes > SIZES['/lazy/puzzle-player.js'], name);
    if (bytes > limit) tooHeavy.push(`${name} takes ${bytes} bytes gzipped: ${partsIn(requests).join(' ')}`);
    if (bytes > (heaviest[kind]?.[0] ?? 0)) heaviest[kind] = [bytes, name];
  }
  for (const [kind, [bytes, name]] of Object.entries(heaviest)) context.diagnostic(`${kind}: ${bytes} bytes (${name})`);
  assert.deepEqual([tooHeavy, problems], [[], []]);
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

test('a pack fetches its list, and only the genres of the puzzles in view', async () => {
  const { page, requests, problems } = await open(strictSite());
  const hasFetched = (part) => requests.some((url) => url.includes(`/lazy/${part}-`));
  await show(page, { puzzle: TINY_AKARI });
  assert.equal(hasFetched('pack-view'), false);
  const puzzles = [...Array(200).fill(TINY_AKARI), readFileSync('demo/puzzles/masyu.json', 'utf8')];
  const showPack = (pack) =>
    document.body.replaceChildren(Object.assign(document.createElement('puzzle-pack'), { pack }));
  await page.evaluate(showPack, { puzzles });
  const isDrawn = (place) => document.querySelector('puzzle-pack').shadowRoot.querySelector(`li:${place}-child svg`);
  await page.waitForFunction(isDrawn, {}, 'first');
  assert.deepEqual(['pack-view', 'masyu'].map(hasFetched), [true, false]);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.waitForFunction(isDrawn, {}, 'last');
  assert.deepEqual([hasFetched('masyu'), problems.filter((text) => !text.includes('favicon'))], [true, []]);
});
