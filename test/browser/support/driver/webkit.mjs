import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findWebKit } from '../../../../scripts/browser.mjs';
import { lack } from './lack.mjs';
import { SCREEN, startWebDriver } from './webdriver.mjs';
import { webkitInput } from './webkit-input.mjs';

/** With no window manager, the focus goes to the window under the X pointer, which rests in the screen's middle. */
const FRONT = { x: SCREEN.width / 2 - 5, y: SCREEN.height / 2 - 5 };
const BACK = { x: 0, y: 0 };
const RESIZE_POLLS = 200;

/** A window, with as much of a Puppeteer page as driver-plugin.mjs uses. */
class WebKitPage {
  #browser;
  #handle;
  #closed = false;

  constructor(browser, handle) {
    this.#browser = browser;
    this.#handle = handle;
  }

  #send(method, path, body) {
    return this.#browser.sendTo(this.#handle, method, path, body);
  }

  browserContext = () => this.#browser;
  isClosed = () => this.#closed;
  url = () => this.#send('GET', '/url');
  goto = (url) => this.#send('POST', '/url', { url });
  reload = () => this.#send('POST', '/refresh', {});
  perform = (source) => this.#send('POST', '/actions', { actions: [source] });
  moveTo = (place) => this.#send('POST', '/window/rect', place);
  bringToFront = () => this.#browser.bringToFront(this);

  async evaluate(expression) {
    const script = `return Promise.resolve(${expression}).then((value) => JSON.stringify({ value }));`;
    return JSON.parse(await this.#send('POST', '/execute/sync', { script, args: [] })).value;
  }

  async setViewport({ width, height, hasTouch, isMobile }) {
    if (hasTouch || isMobile) throw lack('touch');
    const toolbar = this.#browser.toolbarHeight;
    await this.#send('POST', '/window/rect', { width, height: height + toolbar });
    for (let polls = 0; !(await this.evaluate(`innerWidth === ${width} && innerHeight === ${height}`)); polls++) {
      if (polls === RESIZE_POLLS) throw new Error(`The window did not take the size ${width}×${height}.`);
      await sleep(25);
    }
  }

  async screenshot({ path }) {
    // The driver waits for the next paint, which a still page never has.
    const flicker = `{ opacity: [1, 0.999] }, { id: 'flicker', duration: 100, iterations: Infinity }`;
    await this.evaluate(`void document.documentElement.animate(${flicker})`);
    writeFileSync(path, await this.#send('GET', '/screenshot'), 'base64');
    await this.evaluate(`document.getAnimations().find(({ id }) => id === 'flicker').cancel()`);
  }

  async close() {
    this.#closed = true;
    await this.#send('DELETE', '/window');
  }
}

/** A WebDriver session talks to one window at a time, so its commands take turns. */
class WebKitBrowser {
  #session;
  #turn = Promise.resolve();
  #current;
  /** The first window stays empty. The session would end with it. */
  #first;
  #front;
  toolbarHeight;

  static async launch(programs) {
    const browser = new WebKitBrowser();
    browser.#session = await startWebDriver(programs);
    browser.#first = await browser.#session.send('GET', '/window');
    browser.toolbarHeight = await new WebKitPage(browser, browser.#first).evaluate('outerHeight - innerHeight');
    return browser;
  }

  sendTo(handle, method, path, body) {
    const answer = this.#turn.then(async () => {
      if (this.#current !== handle) await this.#session.send('POST', '/window', { handle });
      this.#current = handle;
      return this.#session.send(method, path, body);
    });
    this.#turn = answer.catch(() => {});
    return answer;
  }

  async newPage() {
    const { handle } = await this.sendTo(this.#first, 'POST', '/window/new', { type: 'window' });
    const page = new WebKitPage(this, handle);
    await this.bringToFront(page);
    return page;
  }

  async bringToFront(page) {
    if (this.#front === page) return;
    if (this.#front && !this.#front.isClosed()) await this.#front.moveTo(BACK);
    this.#front = page;
    await page.moveTo(FRONT);
  }

  stop = () => this.#session.stop();
}

/** What the test runner asks of a browser. */
function launcherOf(programs) {
  const pages = new Map();
  let launched;
  return {
    name: 'WebKit',
    type: 'webdriver',
    async startSession(sessionId, url) {
      const page = await (await (launched ??= WebKitBrowser.launch(programs))).newPage();
      pages.set(sessionId, page);
      await page.goto(url);
    },
    async stopSession(sessionId) {
      const page = pages.get(sessionId);
      pages.delete(sessionId);
      await page.close();
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKit runs on a virtual screen. Use --manual to debug.')),
    isActive: (sessionId) => pages.has(sessionId),
    getPage: (sessionId) => pages.get(sessionId),
    getBrowserUrl: (sessionId) => pages.get(sessionId).url(),
    stop: async () => (await launched)?.stop(),
  };
}

export const webkit = () => ({
  launcher: launcherOf(findWebKit()),
  openTab: (page) => page.browserContext().newPage(),
  inputOf: webkitInput,
  openProtocol: () => Promise.reject(lack('the DevTools protocol')),
});
