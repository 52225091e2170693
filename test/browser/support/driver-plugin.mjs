import { copyFileSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const SCRIPT = 'dist/puzzle-player.js';
const DEMOS = 'demo/puzzles';

/** Plays a list of `[action, …arguments]` as real input. */
async function play(page, actions) {
  const fingers = new Map();
  const perform = {
    click: (x, y, options) => page.mouse.click(x, y, options),
    move: (x, y) => page.mouse.move(x, y),
    down: (button) => page.mouse.down({ button }),
    up: (button) => page.mouse.up({ button }),
    wheel: (deltaY) => page.mouse.wheel({ deltaY }),
    press: (key) => page.keyboard.press(key),
    hold: (key) => page.keyboard.down(key),
    release: (key) => page.keyboard.up(key),
    touch: async (finger, x, y) => fingers.set(finger, await page.touchscreen.touchStart(x, y)),
    slide: (finger, x, y) => fingers.get(finger).move(x, y),
    lift: (finger) => fingers.get(finger).end(),
  };
  for (const [action, ...parameters] of actions) await perform[action](...parameters);
}

/** Lets tests send real input, speak the DevTools protocol, and open whole pages in tabs of their own. */
export function driverPlugin() {
  const tabs = [];
  const served = new Map();
  const protocols = new WeakMap();
  let folder;

  function pageOnDisk(html) {
    if (!existsSync(SCRIPT)) throw new Error(`${SCRIPT} is missing. Run npm run build first.`);
    folder ??= mkdtempSync(join(tmpdir(), 'puzzle-player-'));
    copyFileSync(SCRIPT, join(folder, 'puzzle-player.js'));
    const path = join(folder, `page-${tabs.length}.html`);
    writeFileSync(path, html);
    return pathToFileURL(path).href;
  }

  const commands = {
    demos: () =>
      Object.fromEntries(
        readdirSync(DEMOS)
          .filter((file) => file.endsWith('.json'))
          .map((file) => [file.replace('.json', ''), readFileSync(join(DEMOS, file), 'utf8')]),
      ),
    input: play,
    viewport: (page, size) => page.setViewport(size),
    async protocol(page, method, parameters) {
      if (!protocols.has(page)) protocols.set(page, await page.createCDPSession());
      return protocols.get(page).send(method, parameters);
    },
    serve: (_, path, response) => void served.set(path, response),
    write: (_, html) => pageOnDisk(html),
    async open(page, url) {
      const tab = await page.browserContext().newPage();
      await tab.setViewport({ width: 1100, height: 800 });
      await tab.goto(url);
      return tabs.push(tab) - 1;
    },
    evaluate: (page, expression) => page.evaluate(expression),
    front: (page) => page.bringToFront(),
    reload: async (page) => void (await page.reload()),
    /** Ends the tab's process, so that no `pagehide` handler gets a turn. */
    async kill(page) {
      const crashed = new Promise((resolve) => page.once('error', resolve));
      commands.protocol(page, 'Page.crash').catch(() => {});
      await crashed;
    },
    async closeTabs(page) {
      for (const tab of tabs) if (!tab.isClosed()) await tab.close();
      await page.bringToFront();
    },
  };

  return {
    name: 'driver',
    serverStart({ app }) {
      app.use(async (context, next) => {
        const response = served.get(context.path);
        if (!response) return next();
        const { text, file, headers = {}, type = 'html', status = 200, delay = 0 } = response;
        await new Promise((resolve) => setTimeout(resolve, delay));
        context.set(headers);
        Object.assign(context, { status, type, body: file ? readFileSync(file) : text });
      });
    },
    serverStop: () => folder && rmSync(folder, { recursive: true }),
    async executeCommand({ command, payload, session }) {
      if (command !== 'drive') return undefined;
      const { name, tab, parameters } = payload;
      return { result: await commands[name](tabs[tab] ?? session.browser.getPage(session.id), ...parameters) };
    },
  };
}
