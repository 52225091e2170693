import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { buildApp } from '../../demo/frameworks/build.mjs';
import { TINY_AKARI, TINY_AKARI_BULBS, clickCells, useBrowser, useServer } from './site.js';

const APP_PACKAGES = ['react', 'react-dom', 'vue', 'svelte', '@types/react'];

const project = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
const installed = join(project, 'node_modules/puzzle-player');
const run = (command, args, options) => execFileSync(command, args, { encoding: 'utf8', cwd: project, ...options });
const tool = (name, ...args) => run(resolve('node_modules/.bin', name), args);
after(() => rmSync(project, { recursive: true }));

/** Unpacks the tarball into a project of its own, which sees only the packages that it declares. */
function install() {
  const packing = ['pack', '--silent', '--ignore-scripts', '--pack-destination', project];
  const tarball = join(project, run('npm', packing, { cwd: '.' }).trim().split('\n').at(-1));
  mkdirSync(installed, { recursive: true });
  mkdirSync(join(project, 'node_modules/@types'));
  run('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);
  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), ...APP_PACKAGES]) {
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  cpSync('demo/frameworks', join(project, 'apps'), { recursive: true });
  return tarball;
}

const tarball = install();
const open = useBrowser();

test('publint has nothing to say', () => {
  assert.match(tool('publint', 'run', tarball, '--strict'), /All good/);
});

test('the types resolve', () => {
  assert.match(
    tool('attw', tarball, '--profile', 'esm-only', '--entrypoints', '.', 'lazy', 'engine', 'editor', 'jsx'),
    /🟢/,
  );
});

test('the tag, its events and its JSX are typed', () => {
  const source = `import 'puzzle-player';
    import 'puzzle-player/jsx';
    import { parse, solve, type Marks } from 'puzzle-player/engine';
    const player = document.querySelector('puzzle-player');
    player?.addEventListener('puzzle-solve', ({ detail }) => detail.elapsed.toFixed());
    export const marks: Promise<Marks[]> = solve(parse('')).then(({ solutions }) => solutions);
    export const good = <puzzle-player puzzle="" theme="dark" onpuzzle-error={({ detail }) => detail.code.trim()} />;
    // @ts-expect-error There is no such theme.
    export const bad = <puzzle-player theme="sepia" />;
    // @ts-expect-error The engine's own fields are not public.
    parse('').board;`;
  writeFileSync(join(project, 'typed.tsx'), source);
  const flags = '--noEmit --strict --jsx react-jsx --target es2022 --module preserve --types react'.split(' ');
  assert.equal(tool('tsc', ...flags, 'typed.tsx'), '');
});

test('every entry can be imported on a server, and the command line runs', () => {
  const program = `import 'puzzle-player'; import 'puzzle-player/lazy'; import 'puzzle-player/editor';
    import { parse, solve } from 'puzzle-player/engine';
    console.log((await solve(parse(${JSON.stringify(TINY_AKARI)}))).solutions.length);`;
  assert.equal(run(process.execPath, ['--input-type=module', '--eval', program]), '1\n');
  assert.match(run(join(installed, 'dist/cli.js'), ['solve', JSON.stringify(TINY_AKARI)]), /unique/i);
});

for (const framework of ['react', 'vue', 'svelte']) {
  test(`${framework}: properties, events, re-rendering, unmounting and the server`, async () => {
    const out = join(project, 'built', framework);
    await buildApp(join(project, 'apps', framework), out);
    assert.match(run(process.execPath, [join(out, 'server.mjs')]), /<puzzle-player[^>]* theme="light"/);

    const { page, problems } = await open(pathToFileURL(join(out, 'index.html')).href);
    const until = (condition) =>
      page.waitForFunction(`(player => ${condition})(document.querySelector('puzzle-player'))`);
    await clickCells(page, page, TINY_AKARI_BULBS.slice(0, 2));
    await page.click('#theme');
    await until(`player.theme === 'dark'`);
    await clickCells(page, page, TINY_AKARI_BULBS.slice(2));
    await until(`document.querySelector('output').textContent === 'Solved: 1'`);
    await page.click('#next');
    await until(`player.status === 'in-progress' && player.shadowRoot.textContent.includes('Corners')`);
    await page.click('#show');
    await until('!player');
    await page.click('#show');
    await until(`player?.status === 'in-progress'`);
    assert.equal(await page.$eval('output', (output) => output.textContent), 'Solved: 1');
    assert.deepEqual(problems, []);
    await page.close();
  });
}

const splitApp = {};
const splitSite = useServer(() => ({
  ...splitApp,
  '/': '<!doctype html><div id="app"></div><script type="module" src="/stdin.js"></script>',
}));

test('a bundled React app splits at the lazy entry, and can subclass the element with a directive', async () => {
  const contents = `import { PuzzlePlayer } from 'puzzle-player/lazy';
    import { html } from 'lit';
    import { classMap } from 'lit/directives/class-map.js';
    import { createRoot } from 'react-dom/client';
    customElements.define('own-player', class extends PuzzlePlayer {
      render = () => html\`<b class=\${classMap({ own: true })}></b>\${super.render()}\`;
    });
    const puzzle = ${JSON.stringify(TINY_AKARI)};
    createRoot(app).render(<><puzzle-player puzzle={puzzle} storage="off" /><own-player puzzle={puzzle} /></>);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project, loader: 'jsx' },
    ...{ bundle: true, splitting: true, format: 'esm', jsx: 'automatic', outdir: '/', write: false },
  });
  for (const { path, text } of outputFiles) splitApp[`/${basename(path)}`] = text;

  const { page, requests, problems } = await open(splitSite());
  await clickCells(page, page, TINY_AKARI_BULBS);
  assert.equal(await page.$eval('puzzle-player', (player) => player.status), 'solved');
  await page.waitForSelector('own-player >>> b.own ~ * [part=board]', { visible: true });
  const fetched = requests.map((url) => splitApp[new URL(url).pathname]).join();
  const others = Object.values(splitApp).join();
  const holds = (code) => ['Place bulbs', 'black pearl', 'Suppose'].map((words) => code.includes(words));
  assert.deepEqual([holds(fetched), holds(others), problems], [[true, false, false], [true, true, true], []]);
});
