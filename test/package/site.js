import { createServer } from 'node:http';
import { after, afterEach, before, beforeEach } from 'node:test';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, PATIENCE_MS, findChromium } from '../../scripts/browser.mjs';

export const TINY_AKARI = { version: 1, genre: 'akari', data: { grid: ['...', '.4.', '...'] } };
export const TINY_AKARI_BULBS = [
  [0, 1],
  [1, 0],
  [1, 2],
  [2, 1],
];

/**
 * One Chromium for the test file. Returns a function that opens a page and notes what goes wrong on it.
 * A page is closed when the test that opened it ends.
 */
export function useBrowser() {
  let browser;
  const pagesByTest = [];
  const options = { args: CHROMIUM_FLAGS, timeout: PATIENCE_MS, protocolTimeout: PATIENCE_MS };
  before(async () => (browser = await puppeteer.launch({ executablePath: findChromium(), ...options })));
  beforeEach(() => void pagesByTest.push([]));
  afterEach(() => Promise.allSettled(pagesByTest.pop().map((page) => page.close())));
  after(() => browser?.close());
  return async function open(url) {
    const page = await browser.newPage();
    pagesByTest.at(-1)?.push(page);
    page.setDefaultTimeout(PATIENCE_MS);
    const problems = [];
    const requests = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    await page.setViewport({ width: 900, height: 900 });
    await page.goto(url);
    return { page, problems, requests };
  };
}

/** Serves `{ '/path': text }` on loopback, for the test file. Returns a function that gives the origin. */
export function useServer(pages, headers = {}) {
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(pages()[path] ?? '');
  });
  before(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  after(() => server.close().closeAllConnections());
  return () => `http://127.0.0.1:${server.address().port}`;
}

/** Clicks cells of the first player with the real mouse. `frame` is a page, or a frame at its top left. */
export async function clickCells(page, frame, cells) {
  await frame.waitForFunction(() => document.querySelector('puzzle-player')?.status);
  for (const [row, col] of cells) {
    const locate = (at) => document.querySelector('puzzle-player').locate(at).toJSON();
    const { x, y, width, height } = await frame.evaluate(locate, { layer: 'cells', row, col });
    await page.mouse.click(x + width / 2, y + height / 2);
  }
}
