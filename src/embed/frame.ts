import type { PuzzleEventMap, PuzzlePlayer } from '../index.js';
import { isOnDark, watchBackdrop } from '../player/page/backdrop.js';
import { reportHeight } from './height.js';

const EVENTS: readonly (keyof PuzzleEventMap)[] = [
  'puzzle-ready',
  'puzzle-change',
  'puzzle-solve',
  'puzzle-hint',
  'puzzle-error',
];
const OPTIONS = ['src', 'genre', 'theme', 'hints', 'conflicts', 'timer', 'assists', 'storage', 'readonly'];

const player: PuzzlePlayer = document.createElement('puzzle-player');
const isFramed = parent !== window;
const query = new URLSearchParams(location.search);

/** Any page may embed a puzzle, and nothing that is posted is a secret from it. */
function post(type: string, detail: unknown): void {
  if (isFramed) parent.postMessage({ source: 'puzzle-player', type, detail }, '*');
}

function loadFromAddress(): void {
  const written = location.hash.slice(1);
  if (written === '' && player.hasAttribute('src')) return;
  player.genre = query.get('genre');
  try {
    player.puzzle = decodeURIComponent(written);
  } catch {
    // A lone % is part of the puzzle.
    player.puzzle = written;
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
  if (data?.type === 'reset') player.reset();
  else if (data?.type === 'save') post('puzzle-save', { game: player.save() });
  else if (data?.type === 'load') {
    player.removeAttribute('src');
    player.genre = data.genre ?? query.get('genre');
    player.puzzle = data.puzzle ?? '';
  }
}

for (const name of OPTIONS) {
  const value = query.get(name);
  if (value !== null && !(name === 'readonly' && /^(false|0|off)$/.test(value))) player.setAttribute(name, value);
}
followTheme(query.get('theme'));
for (const type of EVENTS) player.addEventListener(type, (event) => post(type, event.detail));
player.addEventListener('puzzle-ready', ({ detail }) => (document.title = detail.title ?? document.title));
addEventListener('message', obey);
addEventListener('hashchange', loadFromAddress);
loadFromAddress();
document.querySelector('main')?.append(player);
if (isFramed) reportHeight(player, (height) => post('puzzle-resize', { height }));
