import { findChromium } from './browser.mjs';
import { installPackagesIfMissing, runOrExit } from './prepare.mjs';

installPackagesIfMissing();
const env = { ...process.env, CHROME_PATH: findChromium() };
for (const script of ['lint', 'format:check', 'typecheck', 'build', 'test:engine', 'test:package', 'test:browser']) {
  runOrExit('npm', ['run', script], { env });
}
