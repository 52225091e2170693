// Runs the steps of the build that its arguments name, in turn.
import { chmodSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { BUILDS } from '../rollup.config.mjs';
import { runOrExit } from './prepare.mjs';

const OTHER_STEPS = {
  embed: () => import('./build-embed.mjs'),
  demo: () => import('./build-demo.mjs'),
  manifest: () => runOrExit('npx', ['cem', 'analyze', '--config', 'scripts/manifest.config.mjs', '--quiet']),
  async schema() {
    const { puzzleSchema } = await import('../src/formats/schema.ts');
    writeFileSync('dist/schema.json', `${JSON.stringify(puzzleSchema(), null, 2)}\n`);
  },
};

function onwarn({ code, message }) {
  if (code === 'CIRCULAR_DEPENDENCY' && !message.includes('node_modules')) throw new Error(message);
  // The JSX entry is only types.
  if (code !== 'EMPTY_BUNDLE') console.warn(message);
}

async function bundle({ output, ...options }) {
  await (await rollup({ ...options, onwarn })).write(output);
  if (output.file === 'dist/cli.js') chmodSync(output.file, 0o755);
}

for (const step of process.argv.slice(2)) {
  if (step in BUILDS) await bundle(BUILDS[step]);
  else if (step in OTHER_STEPS) await OTHER_STEPS[step]();
  else
    throw new Error(`There is no step ${step}. These are: ${Object.keys({ ...BUILDS, ...OTHER_STEPS }).join(', ')}.`);
}
