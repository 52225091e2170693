import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { inlinable } from './build-source.mjs';

const SITE = 'dist/site';
const FROM_DEMO = ['index.html', 'editor.html', 'gallery.js', 'editor.js', 'demo.css', 'icon.svg'];
const FROM_DIST = ['puzzle-player.js', 'puzzle-editor.js', 'embed.html', 'lazy'];

const textOf = (path) => readFileSync(path, 'utf8');

/** Writes dist/editor.html: the site's editor page with all that it loads inside, and without what links to the site. */
export function buildEditorPage() {
  const icon = `data:image/svg+xml,${encodeURIComponent(textOf('demo/icon.svg'))}`;
  const scripts = ['dist/puzzle-editor.js', 'demo/editor.js'].map(
    (path) => `<script>${inlinable(textOf(path))}</script>`,
  );
  const page = textOf('demo/editor.html')
    .replace(/<a [^>]*data-site[^>]*>.*?<\/a\s*>|<script defer.*?<\/script>| base="\.\/"/gs, '')
    .replaceAll('"icon.svg"', `"${icon}"`)
    .replace(/<link rel="stylesheet".*?>/, () => `<style>${textOf('demo/demo.css')}</style>`)
    .replace('</body>', () => `${scripts.join('')}</body>`);
  writeFileSync('dist/editor.html', page);
}

/** The engine and every demo puzzle as one classic script, so that the gallery needs no list and no server. */
function writeCatalogue() {
  const puzzles = ['demo/puzzles', 'demo/moves'].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => ({ name: basename(file, '.json'), source: JSON.parse(textOf(`${folder}/${file}`)) })),
  );
  const contents = `
    export { parse, serialize } from './src/engine.ts';
    export { findListing, isFoundBy, layoutNames } from './src/formats/genre-names.ts';
    export { FAMILIES } from './src/genres/catalogue.ts';
    export { MOVE_LISTINGS } from './src/genres/move-catalogue.ts';
    export { KIND_TITLES } from './src/moves/sliding/titles.ts';
    export { embedAddress, iframeSnippet, scriptSnippet } from './src/formats/snippets.ts';
    export { foggedCells } from './src/model/fog.ts';
    export { sceneToSvg } from './src/scene/svg.ts';
    export const puzzles = ${JSON.stringify(puzzles)};`;
  return build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    target: 'es2022',
    globalName: 'catalogue',
    outfile: `${SITE}/catalogue.js`,
  });
}

function zippedPlayer() {
  const lazy = readdirSync('dist/lazy').filter((file) => file.endsWith('.js'));
  const files = ['puzzle-player.js', 'embed.html', ...lazy.map((file) => `lazy/${file}`)];
  return zipSync(Object.fromEntries(files.map((file) => [file, readFileSync(`dist/${file}`)])));
}

/** Writes the gallery and the editor as one folder, whose files name each other by relative addresses alone. */
export async function buildSite() {
  rmSync(SITE, { recursive: true, force: true });
  for (const file of FROM_DEMO) cpSync(`demo/${file}`, `${SITE}/${file}`);
  for (const file of FROM_DIST) cpSync(`dist/${file}`, `${SITE}/${file}`, { recursive: true });
  for (const name of ['player', 'editor']) cpSync(`dist/puzzle-${name}.js.map`, `${SITE}/puzzle-${name}.js.map`);
  cpSync('dist/editor.html', `${SITE}/puzzle-editor.html`);
  writeFileSync(`${SITE}/puzzle-player.zip`, zippedPlayer());
  await writeCatalogue();
}
