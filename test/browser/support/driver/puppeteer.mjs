// Chromium and Firefox. A browser is `{ launcher, openTab, inputOf, openProtocol }`, as driver-plugin.mjs uses it.
import { ChromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, PATIENCE_MS, findChromium, findFirefox } from '../../../../scripts/browser.mjs';
import { lack } from './lack.mjs';

async function newPage(context) {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return page;
}

const openTab = (page) => newPage(page.browserContext());

/** Gives each test file a new tab. A tab that is used again keeps its emulation, and gets no more pinches. */
class FreshTabLauncher extends ChromeLauncher {
  constructor(options) {
    const launchOptions = { ...options, timeout: PATIENCE_MS, protocolTimeout: PATIENCE_MS, networkEnabled: false };
    super(
      launchOptions,
      ({ browser }) => browser.defaultBrowserContext(),
      ({ context }) => newPage(context),
      puppeteer,
    );
  }

  async stopSession(sessionId) {
    const result = await super.stopSession(sessionId);
    await this.inactivePages.pop().puppeteerPage.close();
    return result;
  }
}

function mouseAndKeys({ mouse, keyboard }) {
  return {
    click: (x, y, options) => mouse.click(x, y, options),
    move: (x, y) => mouse.move(x, y),
    down: (button) => mouse.down({ button }),
    up: (button) => mouse.up({ button }),
    wheel: (deltaY) => mouse.wheel({ deltaY }),
    press: (key) => keyboard.press(key),
    hold: (key) => keyboard.down(key),
    release: (key) => keyboard.up(key),
  };
}

/** Sends a batch without waiting between its events. Puppeteer's own key press and touch would wait halfway. */
async function chromiumInput(page) {
  const protocol = await page.createCDPSession();
  const fingers = new Map();
  const touch = (type, id) => protocol.send('Input.dispatchTouchEvent', { type, touchPoints: [fingers.get(id)] });
  const placing = (type) => (id, x, y) => {
    fingers.set(id, { id, x: Math.round(x), y: Math.round(y), radiusX: 0.5, radiusY: 0.5, force: 0.5 });
    return touch(type, id);
  };
  const perform = {
    ...mouseAndKeys(page),
    press: (key) => Promise.all([page.keyboard.down(key), page.keyboard.up(key)]),
    touch: placing('touchStart'),
    slide: placing('touchMove'),
    lift: (id) => touch('touchEnd', id),
  };
  return async (batch) => {
    const sent = batch.map(([action, ...parameters]) => perform[action](...parameters));
    await Promise.allSettled(sent);
    await Promise.all(sent);
  };
}

function firefoxInput(page) {
  const fingers = new Map();
  const perform = {
    ...mouseAndKeys(page),
    // Its protocol knows this key only by its character.
    press: (key) => page.keyboard.press(key === 'Space' ? ' ' : key),
    touch: async (finger, x, y) => fingers.set(finger, await page.touchscreen.touchStart(x, y)),
    slide: (finger, x, y) => fingers.get(finger).move(x, y),
    lift: (finger) => fingers.get(finger).end(),
  };
  return async (batch) => {
    for (const [action, ...parameters] of batch) await perform[action](...parameters);
  };
}

export const chromium = () => ({
  launcher: new FreshTabLauncher({ executablePath: findChromium(), args: CHROMIUM_FLAGS }),
  openTab,
  inputOf: chromiumInput,
  openProtocol: (page) => page.createCDPSession(),
});

export const firefox = () => ({
  launcher: new FreshTabLauncher({ browser: 'firefox', executablePath: findFirefox() }),
  openTab,
  inputOf: firefoxInput,
  openProtocol: () => Promise.reject(lack('the DevTools protocol')),
});
