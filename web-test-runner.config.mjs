import commonjs from '@rollup/plugin-commonjs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import { defaultReporter } from '@web/test-runner';
import { PATIENCE_MS } from './scripts/browser.mjs';
import { driverPlugin } from './test/browser/support/driver-plugin.mjs';
import { bundlePlugin, filterPlugin } from './test/browser/support/driver/file-plugins.mjs';
import { freePort } from './test/browser/support/driver/port.mjs';
import { chromium, firefox } from './test/browser/support/driver/puppeteer.mjs';
import { skipsReporter } from './test/browser/support/driver/skips-reporter.mjs';
import { webkit } from './test/browser/support/driver/webkit.mjs';

const BROWSERS = { chromium, firefox, webkit };

const choice = process.env.TEST_BROWSER || 'chromium';
if (!(choice in BROWSERS)) throw new Error(`TEST_BROWSER is ${choice}. Use ${Object.keys(BROWSERS).join(', ')}.`);
const browser = BROWSERS[choice]();

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  // Two runners that start together would both take the default.
  port: await freePort(),
  nodeResolve: { exportConditions: ['production'] },
  preserveSymlinks: true,
  // Real input goes to the page that has the focus.
  concurrency: 1,
  browsers: [browser.launcher],
  browserStartTimeout: PATIENCE_MS,
  testsStartTimeout: PATIENCE_MS,
  testsFinishTimeout: 10 * PATIENCE_MS,
  testFramework: { config: { timeout: PATIENCE_MS } },
  reporters: [defaultReporter(), skipsReporter()],
  plugins: [
    // Watching needs to see each module that a test file imports.
    ...(process.argv.includes('--watch') ? [] : [bundlePlugin()]),
    esbuildPlugin({ ts: true, target: 'esnext' }),
    fromRollup(commonjs)({ include: '**/lz-string/**', strictRequires: false }),
    driverPlugin(browser),
    filterPlugin(process.env.TEST_NAME),
  ],
};
