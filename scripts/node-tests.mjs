import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runOrExit } from './prepare.mjs';

// Node 20's test runner takes no glob. Arguments after the folder keep only the files whose path holds one of them.
const [folder, ...filters] = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true })
  .map((file) => join(folder, file))
  .filter((file) => file.endsWith('.test.js') && (filters.length === 0 || filters.some((part) => file.includes(part))));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' or ')}.`);
runOrExit(process.execPath, ['--import', 'tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...files], {
  shell: false,
});
