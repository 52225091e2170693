import { copyFileSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Hands } from './driver/hands.mjs';
import { Scope } from './driver/scope.mjs';

const SCRIPT = 'dist/puzzle-player.js';
const DEMOS = 'demo/puzzles';
const VIEWPORT = { width: 1100, height: 800 };

function once(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}

/** The commands of one test file. Each takes the page that it is for: `home`, where the tests run, or a tab. */
function commandsFor(home, browser, pageOnDisk) {
  const tabs = [];
  const hands = new Map();
  const file = Object.assign(new Scope(), { viewport: VIEWPORT });
  let scope = file;

  const handsOn = (page) => once(hands, page, async () => new Hands(page, await browser.inputOf(page)));
  const protocolOf = (page) => once(scope.protocols, page, () => browser.openProtocol(page));

  const commands = {
    beginTest: () => void (scope = new Scope()),
    async endTest() {
      const test = scope;
      scope = file;
      const openedTabs = test.tabs.length > 0;
      await test.end();
      if (openedTabs) await home.bringToFront();
      await (await hands.get(home))?.rest();
      if (test.viewport || test.protocols.has(home)) await home.setViewport(file.viewport);
    },
    demos: () =>
      Object.fromEntries(
        readdirSync(DEMOS)
          .filter((name) => name.endsWith('.json'))
          .map((name) => [name.replace('.json', ''), readFileSync(join(DEMOS, name), 'utf8')]),
      ),
    async input(page, actions) {
      const { signal } = scope;
      await (await handsOn(page)).play(actions, signal);
    },
    viewport(page, size) {
      if (page === home) scope.viewport = size;
      return page.setViewport(size);
    },
    protocol: async (page, method, parameters) => (await protocolOf(page)).send(method, parameters),
    serve: (_, path, response) => void scope.served.set(path, response),
    write: (_, html) => pageOnDisk(html),
    async open(page, url) {
      const opener = scope;
      const tab = await browser.openTab(page);
      if (opener.signal.aborted) return tab.close();
      opener.tabs.push(tab);
      await tab.setViewport(VIEWPORT);
      await tab.goto(url);
      return tabs.push(tab) - 1;
    },
    evaluate: (page, expression) => page.evaluate(expression),
    front: (page) => page.bringToFront(),
    reload: async (page) => void (await page.reload()),
    screenshot: async (page, path) => void (await page.screenshot({ path })),
    /** Ends the tab's process, so that no `pagehide` handler gets a turn. */
    async kill(page) {
      const protocol = await protocolOf(page);
      const crashed = new Promise((resolve) => page.once('error', resolve));
      protocol.send('Page.crash').catch(() => {});
      await crashed;
    },
    async closeTabs() {
      for (const each of [scope, file]) await each.closeTabs();
      await home.bringToFront();
    },
  };

  return {
    run({ name, tab, parameters }) {
      if (!(name in commands)) throw new Error(`The commands are ${Object.keys(commands).join(', ')}.`);
      return commands[name](tabs[tab] ?? home, ...parameters);
    },
    responseTo: (path) => scope.served.get(path) ?? file.served.get(path),
    end: () => Promise.all([scope.end(), file.end()]),
  };
}

/** Lets tests send real input, speak the DevTools protocol, and open whole pages in tabs of their own. */
export function driverPlugin(browser) {
  let folder;
  let pagesOnDisk = 0;
  /** The test file that is running. They run one at a time. */
  let current;

  function pageOnDisk(html) {
    if (!existsSync(SCRIPT)) throw new Error(`${SCRIPT} is missing. Run npm run build first.`);
    folder ??= mkdtempSync(join(tmpdir(), 'puzzle-player-'));
    copyFileSync(SCRIPT, join(folder, 'puzzle-player.js'));
    const path = join(folder, `page-${pagesOnDisk++}.html`);
    writeFileSync(path, html);
    return pathToFileURL(path).href;
  }

  async function answer(request) {
    try {
      const home = browser.launcher.getPage(request.sessionId);
      if (current?.home !== home) {
        const previous = current;
        current = { home, ...commandsFor(home, browser, pageOnDisk) };
        await previous?.end();
        await home.setViewport(VIEWPORT);
      }
      return { result: await current.run(request) };
    } catch ({ message, lacks }) {
      return { error: { message, lacks } };
    }
  }

  return {
    name: 'driver',
    serverStart({ app, webSockets }) {
      app.use(async (context, next) => {
        const response = current?.responseTo(context.path);
        if (!response) return next();
        const { text, file, headers = {}, type = 'html', status = 200, delay = 0 } = response;
        await new Promise((resolve) => setTimeout(resolve, delay));
        context.set(headers);
        Object.assign(context, { status, type, body: file ? readFileSync(file) : text });
      });
      webSockets.on('message', async ({ webSocket, data }) => {
        if (data.type !== 'drive') return;
        webSocket.send(JSON.stringify({ type: 'driven', id: data.id, ...(await answer(data)) }));
      });
    },
    serverStop: () => folder && rmSync(folder, { recursive: true }),
  };
}
