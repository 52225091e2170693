// Writes the type declarations and the elements' manifest. Both need the TypeScript compiler, which only this step loads.
import { cli as analyzer } from '@custom-elements-manifest/analyzer/cli.js';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES, bundle } from './build-bundles.mjs';

await bundle({
  input: ENTRIES,
  output: { dir: 'dist', chunkFileNames: 'chunks/[name].d.ts' },
  // `npm run typecheck` does the checking.
  plugins: [dts({ compilerOptions: { noCheck: true, types: [] } })],
});
await analyzer({ argv: ['analyze', '--config', 'scripts/manifest.config.mjs', '--quiet'] });
