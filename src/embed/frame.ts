import type { PackEventMap, PuzzleEventMap, PuzzlePack, PuzzlePlayer } from '../index.js';
import { isOnDark, watchBackdrop } from '../player/page/backdrop.js';
import { reportHeight } from './height.js';

const EVENTS: readonly (keyof (PuzzleEventMap & PackEventMap))[] = [
  'puzzle-ready',
  'puzzle-change',
  'puzzle-solve',
  'puzzle-hint',
  'puzzle-error',
  'pack-ready',
  'pack-solve',
];
const OPTIONS = ['src', 'genre', 'theme', 'hints', 'conflicts', 'timer', 'assists', 'storage', 'readonly'];

const player: PuzzlePlayer = document.createElement('puzzle-player');
const pack: PuzzlePack = document.createElement('puzzle-pack');
const main = document.querySelector('main') as HTMLElement;
const isFramed = parent !== window;
const query = new URLSearchParams(location.search);

/** Any page may embed a puzzle, and nothing that is posted is a secret from it. */
function post(type: string, detail: unknown): void {
  if (isFramed) parent.postMessage({ source: 'puzzle-player', type, detail }, '*');
}

/** All input goes to the player first, which tells whether it is a pack. */
function load(puzzle: string | object, genre?: string): void {
  // The same input would not be read again, so the player would not say again what it is.
  if (pack.isConnected && puzzle === player.puzzle) return;
  Object.assign(player, { puzzle, genre: genre ?? query.get('genre') });
  if (pack.isConnected) main.replaceChildren(player);
}

function showPackIfSo(event: PuzzleEventMap['puzzle-error']): void {
  if (event.detail.code !== 'pack') return;
  event.stopPropagation();
  const { puzzle, src, genre } = player;
  Object.assign(pack, { pack: puzzle, src: puzzle ? null : src, genre });
  main.replaceChildren(pack);
}

function loadFromAddress(): void {
  const written = location.hash.slice(1);
  if (written === '' && player.hasAttribute('src')) return;
  try {
    load(decodeURIComponent(written));
  } catch {
    // A lone % is part of the puzzle.
    load(written);
  }
}

/** The player follows this page, and this page the one around it. A page of another origin is taken to be light. */
function followTheme(theme: string | null): void {
  const { documentElement: root } = document;
  root.className = theme ?? (isFramed ? 'light' : 'auto');
  const frame = frameElement;
  if (theme || !frame) return;
  const follow = (): string => (root.className = isOnDark(frame, root) ? 'dark' : 'light');
  const leaving = new AbortController();
  addEventListener('pagehide', ({ persisted }) => persisted || leaving.abort());
  watchBackdrop(frame, follow, leaving.signal);
  follow();
}

function obey({ source, data }: MessageEvent): void {
  if (!isFramed || source !== parent) return;
  const playing = pack.isConnected ? pack.player : player;
  if (data?.type === 'reset') playing?.reset();
  else if (data?.type === 'save') post('puzzle-save', { game: playing?.save() ?? '' });
  else if (data?.type === 'load') {
    player.removeAttribute('src');
    load(data.puzzle ?? data.pack ?? '', data.genre);
  }
}

for (const name of OPTIONS) {
  const value = query.get(name);
  if (value === null || (name === 'readonly' && /^(false|0|off)$/.test(value))) continue;
  for (const element of [player, pack]) element.setAttribute(name, value);
}
followTheme(query.get('theme'));
for (const type of EVENTS) main.addEventListener(type, (event) => post(type, event.detail));
player.addEventListener('puzzle-error', showPackIfSo);
player.addEventListener('puzzle-ready', ({ detail }) => (document.title = detail.title ?? document.title));
addEventListener('message', obey);
addEventListener('hashchange', loadFromAddress);
loadFromAddress();
main.append(player);
if (isFramed) reportHeight(main, (height) => post('puzzle-resize', { height }));
