import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';

export default [
  {
    input: 'src/engine.ts',
    output: { dir: 'dist', format: 'es' },
    plugins: [nodeResolve(), commonjs(), esbuild({ target: 'es2022' })],
  },
];
