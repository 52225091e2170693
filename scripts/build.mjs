// Builds dist/. With arguments, such as `player embed`, it runs just those steps, in turn.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { BUILDS } from '../rollup.config.mjs';
import { bundle } from './build-bundles.mjs';
import { buildEmbed } from './build-embed.mjs';
import { buildEditorPage, buildSite } from './build-site.mjs';
import { importSource } from './build-source.mjs';

const STEPS = {
  ...Object.fromEntries(Object.entries(BUILDS).map(([name, options]) => [name, () => bundle(options)])),
  async modules() {
    await bundle(BUILDS.modules);
    chmodSync('dist/cli.js', 0o755);
  },
  async schema() {
    const { puzzleSchema } = await importSource('src/formats/schema.ts');
    writeFileSync('dist/schema.json', `${JSON.stringify(puzzleSchema(), null, 2)}\n`);
  },
  types: () => import('./build-types.mjs'),
  embed: buildEmbed,
  'editor-page': buildEditorPage,
  site: buildSite,
};

/** They run side by side, and a step may read what an earlier one of its lane wrote. The site is made of them all. */
const LANES = [
  ['player', 'embed', 'editor', 'editor-page', 'modules'],
  ['lazy', 'lazy-modules'],
  ['types', 'schema'],
];

/** In a process of its own, as rollup works on one thread. */
async function runLane(steps) {
  const [status] = await once(fork('scripts/build.mjs', steps), 'exit');
  if (status !== 0) process.exitCode = 1;
}

async function buildAll() {
  rmSync('dist', { recursive: true, force: true });
  await Promise.all(LANES.map(runLane));
  if (!process.exitCode) await buildSite();
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((step) => !Object.hasOwn(STEPS, step));
if (unknown) throw new Error(`There is no step ${unknown}. These are: ${Object.keys(STEPS).join(', ')}.`);
if (wanted.length === 0) await buildAll();
mkdirSync('dist', { recursive: true });
for (const step of wanted) await STEPS[step]();
