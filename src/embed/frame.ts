import type { PuzzleEventMap, PuzzlePlayer } from '../index.js';

const EVENTS: readonly (keyof PuzzleEventMap)[] = [
  'puzzle-ready',
  'puzzle-change',
  'puzzle-solve',
  'puzzle-hint',
  'puzzle-error',
];
const OPTIONS = ['src', 'genre', 'theme', 'hints', 'conflicts', 'timer', 'storage', 'readonly'];

const player: PuzzlePlayer = document.createElement('puzzle-player');
const isFramed = parent !== window;

/** Any page may embed a puzzle, and nothing that is posted is a secret from it. */
function post(type: string, detail: unknown): void {
  if (isFramed) parent.postMessage({ source: 'puzzle-player', type, detail }, '*');
}

function loadFromAddress(): void {
  const written = location.hash.slice(1);
  if (written === '' && player.hasAttribute('src')) return;
  try {
    player.puzzle = decodeURIComponent(written);
  } catch {
    // A lone % is part of the puzzle.
    player.puzzle = written;
  }
}

function obey({ source, data }: MessageEvent): void {
  if (!isFramed || source !== parent) return;
  if (data?.type === 'reset') player.reset();
  else if (data?.type === 'save') post('puzzle-save', { game: player.save() });
  else if (data?.type === 'load') {
    player.removeAttribute('src');
    if (data.genre !== undefined) player.genre = data.genre;
    player.puzzle = data.puzzle ?? '';
  }
}

const query = new URLSearchParams(location.search);
for (const name of OPTIONS) {
  const value = query.get(name);
  if (value !== null && !(name === 'readonly' && /^(false|0|off)$/.test(value))) player.setAttribute(name, value);
}
document.documentElement.className = `${isFramed ? 'framed' : ''} ${query.get('theme') ?? ''}`;
for (const type of EVENTS) player.addEventListener(type, (event) => post(type, event.detail));
player.addEventListener('puzzle-ready', ({ detail }) => (document.title = detail.title ?? document.title));
addEventListener('message', obey);
addEventListener('hashchange', loadFromAddress);
loadFromAddress();
document.querySelector('main')?.append(player);
new ResizeObserver(() =>
  post('puzzle-resize', { height: Math.ceil(document.body.getBoundingClientRect().height) }),
).observe(document.body);
