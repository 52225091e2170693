import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { trimLit, trimLzString } from './scripts/slim/libraries.mjs';
import { minify, minifyForGzip } from './scripts/slim/minify.mjs';
import { minifyTemplates } from './scripts/slim/templates.mjs';
import { dropWriters } from './scripts/slim/writers.mjs';

const ENTRIES = Object.fromEntries(['index', 'engine', 'editor', 'jsx'].map((name) => [name, `src/${name}.ts`]));

/** The editor carries the text of the player's script, built before it, for the pages that it writes. */
const carryPlayer = {
  name: 'carry-player',
  load(id) {
    if (!/editor[\\/]player-script\.ts$/.test(id)) return null;
    return `export const PLAYER_SCRIPT = ${JSON.stringify(readFileSync('dist/puzzle-player.js', 'utf8'))};`;
  },
};

const plugins = () => [carryPlayer, nodeResolve(), commonjs({ strictRequires: false }), esbuild({ target: 'es2022' })];

function classicScript(input, file, slimming) {
  return {
    input,
    // Wrapped by hand and without exports, so that the script's only trace is its element.
    output: { file, format: 'es', intro: '(() => {"use strict";', outro: '})();' },
    preserveEntrySignatures: false,
    plugins: [...plugins(), minifyTemplates, ...slimming],
  };
}

const BUILDS = {
  player: classicScript('src/index.ts', 'dist/puzzle-player.js', [dropWriters, trimLit, trimLzString, minifyForGzip]),
  editor: classicScript('src/editor.ts', 'dist/puzzle-editor.js', [minify]),
  modules: {
    input: ENTRIES,
    // lz-string is bundled in, because browsers cannot import CommonJS.
    external: /^lit(\/|$)/,
    output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name].js' },
    plugins: plugins(),
  },
  types: {
    input: ENTRIES,
    output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name].d.ts' },
    plugins: [dts()],
  },
  cli: {
    input: 'src/cli/main.ts',
    external: /^node:/,
    output: { file: 'dist/cli.js', format: 'es', banner: '#!/usr/bin/env node', inlineDynamicImports: true },
    plugins: plugins(),
  },
};

// ONLY=player,cli builds just those.
export default (process.env.ONLY?.split(',') ?? Object.keys(BUILDS)).map((name) => BUILDS[name]);
