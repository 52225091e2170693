import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { runOrExit } from './prepare.mjs';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const isRoot = process.getuid?.() === 0;

/** The limit on any one step of a test. It is there to end a hang, so it is far above what a busy machine needs. */
export const PATIENCE_MS = 180_000;

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

function installIfRoot(packages) {
  if (!isRoot || !findOnPath(['apt-get'])) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runOrExit('apt-get', ['update', '-qq'], { env });
  runOrExit('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages, 'fonts-dejavu-core'], { env });
}

/** The path of Chromium. Root gets Debian's package installed; anyone else is told what to install. */
export function findChromium() {
  const named = process.env.CHROME_PATH;
  if (named) return existsSync(named) ? named : stop(`CHROME_PATH names ${named}, which does not exist.`);
  if (!findOnPath(CHROMIUM_NAMES)) installIfRoot(['chromium']);
  return findOnPath(CHROMIUM_NAMES) ?? stop('Install Chromium or Chrome (apt install chromium), or set CHROME_PATH.');
}

export function findFirefox() {
  const path = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
  return path ?? stop('Install Firefox (apt install firefox-esr), or set FIREFOX_PATH.');
}

/** The paths of WebKit's driver and of the virtual screen that it runs on. Root gets them installed. */
export function findWebKit() {
  const find = () => ({ driver: findOnPath(['WebKitWebDriver']), xvfb: findOnPath(['Xvfb']) });
  const isComplete = ({ driver, xvfb }) => driver && xvfb;
  if (!isComplete(find())) installIfRoot(['webkit2gtk-driver', 'xvfb']);
  return isComplete(find()) ? find() : stop('Install WebKit and Xvfb (apt install webkit2gtk-driver xvfb).');
}
