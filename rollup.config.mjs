import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import esbuild, { minify as esbuildMinify } from 'rollup-plugin-esbuild';
import { ENTRIES } from './scripts/build-bundles.mjs';
import { partName, partOf } from './scripts/build-parts.mjs';
import { inlinable } from './scripts/build-source.mjs';

const BANNER =
  '/*! puzzle-player (MIT), with lit (BSD-3-Clause, Google LLC), lz-string (MIT, Pieroxy), fflate (MIT, Arjun Barrett) and character-entities-html4 (MIT, Titus Wormer) */';
/** Bundlers get Lit from the app. lz-string is always bundled in, because browsers cannot import CommonJS. */
const LIT = /^lit(\/|$)/;

/** The editor carries the text of the player's files, built before it, for the downloads that it offers. */
const carryPlayer = {
  name: 'carry-player',
  load(id) {
    if (!/editor[\\/]carried\.ts$/.test(id)) return null;
    const script = readFileSync('dist/puzzle-player.js', 'utf8');
    const aroundScript = readFileSync('dist/embed.html', 'utf8').split(inlinable(script));
    if (aroundScript.length !== 2) throw new Error('dist/embed.html is older than the player. Build `embed` first.');
    return `export const CARRIED = ${JSON.stringify({ script, aroundScript })};`;
  },
};

/** A host page may be in any encoding, and terser's `ascii_only` leaves tagged templates as they are. */
const asciiTemplates = {
  name: 'ascii-templates',
  transform(code) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const escaped = new MagicString(code).replace(/[\x80-\uffff]/g, escape);
    return escaped.hasChanged() ? { code: escaped.toString(), map: escaped.generateMap({ hires: 'boundary' }) } : null;
  },
};

/** Minifiers of scripts leave the CSS in Lit's templates as it is. */
const minifyStyles = {
  name: 'minify-styles',
  transform(code, id) {
    if (!id.endsWith('.styles.ts')) return null;
    // A template would read the escapes of CSS as its own, so characters stay as they are.
    const options = { loader: 'css', minify: true, charset: 'utf8' };
    const minify = (_, styles) => `css\`${transformSync(styles, options).code.trim()}\``;
    const minified = new MagicString(code).replace(/css`([^`$\\]*)`/g, minify);
    return { code: minified.toString(), map: minified.generateMap() };
  },
};

const [resolutions, compilations] = [new Map(), new Map()];

function remembered(results, key, compute) {
  if (!results.has(key)) results.set(key, compute());
  return results.get(key);
}

/** Finds each of our files once, however many files import it and however many builds hold it. */
const resolveOnce = {
  name: 'resolve-once',
  resolveId(source, importer) {
    if (!source.startsWith('.') || !importer?.endsWith('.ts')) return null;
    return remembered(resolutions, resolve(dirname(importer), source), () => this.resolve(source, importer));
  },
};

function compileOnce(plugin) {
  return {
    ...plugin,
    transform(code, id) {
      return remembered(compilations, id, () => plugin.transform.call(this, code, id));
    },
  };
}

const compile = () => [
  carryPlayer,
  resolveOnce,
  nodeResolve(),
  commonjs({ include: /node_modules/, strictRequires: false }),
  compileOnce(esbuild({ target: 'es2022' })),
];

// Much of terser's time goes into warming up, so one worker serves all parts.
const smallest = terser({ maxWorkers: 1, ecma: 2022, format: { ascii_only: true, comments: /^! puzzle-player/ } });

/** Makes the same elements load their parts on demand. */
const loadLazily = () => [
  alias({ entries: [{ find: /\/parts\/bundled\.js$/, replacement: '/parts/lazy.js' }] }),
  ...compile(),
];

/** Terser would make these 3% smaller, and double the time of the whole build. */
function classicScript(input, file) {
  return {
    input,
    // Wrapped by hand and without exports, so that the script's only trace is its element.
    output: { file, format: 'es', intro: '(() => {"use strict";', outro: '})();', sourcemap: true },
    preserveEntrySignatures: false,
    plugins: [
      ...compile(),
      minifyStyles,
      asciiTemplates,
      esbuildMinify({ target: 'es2022', legalComments: 'none', banner: BANNER }),
    ],
  };
}

/** By the name that `scripts/build.mjs` takes. */
export const BUILDS = {
  player: classicScript('src/index.ts', 'dist/puzzle-player.js'),
  editor: classicScript('src/editor.ts', 'dist/puzzle-editor.js'),
  lazy: {
    input: { 'puzzle-player': 'src/index.ts' },
    output: {
      dir: 'dist/lazy',
      banner: ({ isEntry }) => (isEntry ? BANNER : ''),
      chunkFileNames: (chunk) => `${partName(chunk)}-[hash].js`,
      manualChunks: partOf,
      onlyExplicitManualChunks: true,
      sourcemap: true,
    },
    plugins: [...loadLazily(), minifyStyles, asciiTemplates, smallest],
  },
  modules: {
    input: { ...ENTRIES, cli: 'src/cli/main.ts' },
    external: [LIT, /^node:/],
    output: {
      dir: 'dist',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
      chunkFileNames: 'chunks/[name].js',
      sourcemap: true,
    },
    plugins: compile(),
  },
  'lazy-modules': {
    input: { lazy: 'src/index.ts' },
    external: LIT,
    output: { dir: 'dist', chunkFileNames: (chunk) => `chunks/lazy/${partName(chunk)}.js`, sourcemap: true },
    plugins: loadLazily(),
  },
};

export default Object.values(BUILDS);
