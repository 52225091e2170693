// Builds dist/. With arguments, such as `player embed`, it runs just those steps.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';

/** The lanes run side by side. Within a lane, a step may read what an earlier one wrote. */
const LANES = [
  ['player', 'editor', 'modules', 'embed', 'cli', 'schema', 'demo'],
  ['types', 'lazy', 'lazy-modules', 'manifest'],
];

async function runLane(steps) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'scripts/build-steps.mjs', ...steps], { stdio: 'inherit' });
  const [status] = await once(child, 'close');
  if (status !== 0) process.exitCode = 1;
}

const wanted = process.argv.slice(2);
if (wanted.length === 0) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
await Promise.all((wanted.length > 0 ? [wanted] : LANES).map(runLane));
