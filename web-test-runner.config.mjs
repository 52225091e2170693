import commonjs from '@rollup/plugin-commonjs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins';
import { CHROMIUM_FLAGS, findChromium } from './scripts/browser.mjs';

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['production'] },
  preserveSymlinks: true,
  // Real input goes to the page that has the focus.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS } })],
  testFramework: { config: { timeout: 60_000 } },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
    fromRollup(commonjs)({ include: '**/lz-string/**', strictRequires: false }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
  ],
};
