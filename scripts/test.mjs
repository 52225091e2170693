import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { findChromium } from './browser.mjs';
import { installPackagesIfMissing } from './prepare.mjs';

const BROWSER_FILES = readdirSync('test/browser', { recursive: true }).filter((file) => file.endsWith('.test.js'));
/** It takes about as long as the other lane would otherwise stand idle. */
const LATE_FILE = 'pages.test.js';

const inBrowser = (files) => ['test:browser', '--', ...files.map((file) => `test/browser/${file}`)].join(' ');

/** The lanes of a stage run side by side, and the scripts of a lane in turn. */
const STAGES = [
  [['build']],
  [
    [inBrowser(BROWSER_FILES.filter((file) => file !== LATE_FILE))],
    ['lint', 'format:check', 'typecheck', 'test:engine', 'test:package', inBrowser([LATE_FILE])],
  ],
];

installPackagesIfMissing();
const env = { ...process.env, CHROME_PATH: findChromium() };

/** Prints each script's output in one piece, and returns the names of those that failed. */
async function runLane(scripts) {
  const failed = [];
  for (const script of scripts) {
    console.log(`Starting ${script}`);
    const child = spawn('npm', ['run', ...script.split(' ')], {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      shell: process.platform === 'win32',
    });
    const output = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
    const [status] = await once(child, 'close');
    process.stdout.write(Buffer.concat(output));
    if (status !== 0) failed.push(script);
  }
  return failed;
}

for (const lanes of STAGES) {
  const failed = (await Promise.all(lanes.map(runLane))).flat();
  if (failed.length === 0) continue;
  console.error(`Failed: ${failed.join(', ')}`);
  process.exitCode = 1;
  break;
}
