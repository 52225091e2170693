import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PATIENCE_MS } from '../../../../scripts/browser.mjs';
import { freePort } from './port.mjs';

export const SCREEN = { width: 3200, height: 2400 };

/** The browser's own toolbar would keep its window wider than a phone. */
const NARROW_TOOLBAR = 'button, entry { min-width: 0; padding: 0; margin: 0; border-width: 0; font-size: 1px; }';

/** Starts a program with a process group of its own. `log` collects what it complains of. */
function start(path, args, env) {
  const child = spawn(path, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => (log = (log + text).slice(-2000)));
  const ended = once(child, 'exit').then(() => Promise.reject(new Error(`${path} has stopped.\n${log}`)));
  ended.catch(() => {});
  return { child, ended };
}

function stopGroup({ child }) {
  try {
    process.kill(-child.pid);
  } catch {
    // It has stopped by itself.
  }
}

async function call(method, url, body) {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

async function untilListening(origin, { child }) {
  while (child.exitCode === null && !(await call('GET', `${origin}/status`).catch(() => false))) await sleep(50);
}

/** Starts WebKit on a virtual screen. Returns `send(method, path, body)` for its WebDriver session, and `stop()`. */
export async function startWebDriver({ driver, xvfb }) {
  const home = mkdtempSync(join(tmpdir(), 'puzzle-webkit-'));
  const programs = [];
  function cleanUp() {
    for (const program of programs.splice(0).reverse()) stopGroup(program);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once('exit', cleanUp);
  // A signal would end this process without an `exit` event, and leave the programs running.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  mkdirSync(join(home, 'gtk-3.0'));
  writeFileSync(join(home, 'gtk-3.0/gtk.css'), NARROW_TOOLBAR);

  const size = `${SCREEN.width}x${SCREEN.height}x24`;
  const screen = start(xvfb, ['-displayfd', '1', '-screen', '0', size, '-nolisten', 'tcp']);
  programs.push(screen);
  const [display] = await Promise.race([once(screen.child.stdout, 'data'), screen.ended]);

  const port = await freePort();
  const server = start(driver, ['--host=127.0.0.1', `--port=${port}`], {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
    // The virtual screen has no GPU.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    XDG_CONFIG_HOME: home,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
  });
  programs.push(server);
  const origin = `http://127.0.0.1:${port}`;
  await Promise.race([untilListening(origin, server), server.ended]);

  const timeouts = { script: PATIENCE_MS, pageLoad: PATIENCE_MS };
  const { sessionId } = await call('POST', `${origin}/session`, { capabilities: { alwaysMatch: { timeouts } } });
  return {
    send: (method, path, body) => call(method, `${origin}/session/${sessionId}${path}`, body),
    stop: cleanUp,
  };
}
