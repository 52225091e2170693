import { existsSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

const plugins = () => [nodeResolve(), commonjs({ strictRequires: false }), esbuild({ target: 'es2022' })];

function classicScript(input, file) {
  return {
    input,
    output: { file, format: 'iife' },
    plugins: [...plugins(), terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true } })],
  };
}

export default [
  classicScript('src/index.ts', 'dist/puzzle-player.js'),
  {
    input: ['src/index.ts', 'src/engine.ts', 'src/editor.ts'].filter(existsSync),
    // lz-string is bundled in, because browsers cannot import CommonJS.
    external: /^lit(\/|$)/,
    output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name].js' },
    plugins: plugins(),
  },
  {
    input: 'src/cli/main.ts',
    external: /^node:/,
    output: { file: 'dist/cli.js', format: 'es', inlineDynamicImports: true },
    plugins: plugins(),
  },
].filter(({ input }) => Array.isArray(input) || existsSync(input));
