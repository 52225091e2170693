import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { runOrExit } from './prepare.mjs';

const PROCESSES = 2;

/** Deals the files into one module for each process, as loading the source takes longer than most of its tests. */
function pooled(files) {
  const folder = mkdtempSync(join(tmpdir(), 'puzzle-tests-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return Array.from({ length: Math.min(PROCESSES, files.length) }, (_, share) => {
    const suites = files
      .filter((_, index) => index % PROCESSES === share)
      .map((file) => `await describe(${JSON.stringify(file)}, () => import(${JSON.stringify(pathToFileURL(file))}));`);
    const pool = join(folder, `${share}.test.mjs`);
    writeFileSync(pool, [`import { describe } from 'node:test';`, ...suites].join('\n'));
    return pool;
  });
}

// Node 20's test runner takes no glob. Arguments after the folder keep only the files whose path holds one of them.
const { values, positionals } = parseArgs({ options: { pooled: { type: 'boolean' } }, allowPositionals: true });
const [folder, ...filters] = positionals;
const files = readdirSync(folder, { recursive: true })
  .map((file) => join(folder, file))
  .filter((file) => file.endsWith('.test.js') && (filters.length === 0 || filters.some((part) => file.includes(part))));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' or ')}.`);
const flags = ['--import', 'tsx', '--test', `--test-concurrency=${PROCESSES}`, '--test-reporter=spec'];
runOrExit(process.execPath, [...flags, ...(values.pooled ? pooled(files) : files)], { shell: false });
