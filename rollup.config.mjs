import { existsSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { minifyTemplates } from './scripts/minify-templates.mjs';

const ENTRIES = Object.fromEntries(
  ['index', 'engine', 'editor', 'jsx'].map((name) => [name, `src/${name}.ts`]).filter(([, file]) => existsSync(file)),
);
const BANNER = '/*! puzzle-player (MIT), with lit (BSD-3-Clause, Google LLC) and lz-string (MIT, Pieroxy) */';

const plugins = () => [nodeResolve(), commonjs({ strictRequires: false }), esbuild({ target: 'es2022' })];

/** A host page may be in any encoding, and terser leaves the characters of tagged templates as they are. */
const asciiOnly = {
  name: 'ascii-only',
  renderChunk: (code) =>
    code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

function classicScript(input, file) {
  const format = { comments: false, preamble: BANNER };
  return {
    input,
    // Wrapped by hand and without exports, so that the script's only trace is its element.
    output: { file, format: 'es', intro: '(() => {"use strict";', outro: '})();' },
    preserveEntrySignatures: false,
    plugins: [...plugins(), minifyTemplates(), terser({ ecma: 2022, compress: { passes: 2 }, format }), asciiOnly],
  };
}

const BUILDS = {
  player: classicScript('src/index.ts', 'dist/puzzle-player.js'),
  editor: classicScript('src/editor.ts', 'dist/puzzle-editor.js'),
  modules: {
    input: ENTRIES,
    // lz-string is bundled in, because browsers cannot import CommonJS.
    external: /^lit(\/|$)/,
    output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name].js' },
    plugins: plugins(),
    onLog: (level, log, print) => log.code !== 'EMPTY_BUNDLE' && print(level, log),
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
export default (process.env.ONLY?.split(',') ?? Object.keys(BUILDS))
  .map((name) => BUILDS[name])
  .filter(({ input }) => typeof input !== 'string' || existsSync(input));
