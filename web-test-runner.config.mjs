import commonjs from '@rollup/plugin-commonjs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, findChromium, findOnPath } from './scripts/browser.mjs';
import { driverPlugin } from './test/browser/support/driver-plugin.mjs';

function firefox() {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Install Firefox (apt install firefox-esr), or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath };
}

const launchOptions =
  process.env.TEST_BROWSER === 'firefox' ? firefox() : { executablePath: findChromium(), args: CHROMIUM_FLAGS };

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['production'] },
  preserveSymlinks: true,
  // Real input goes to the page that has the focus.
  concurrency: 1,
  browsers: [chromeLauncher({ puppeteer, launchOptions })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000, grep: process.env.TEST_NAME } },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
    fromRollup(commonjs)({ include: '**/lz-string/**', strictRequires: false }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    driverPlugin(),
  ],
};
