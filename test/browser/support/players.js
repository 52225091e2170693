import '../../../src/index.ts';
import { act, click, drive } from './driver.js';
import { endTest, watchTest } from './driver/lifetime.js';

const EVENTS = ['ready', 'change', 'solve', 'hint', 'error'];
const WAITING_MS = 60_000;

export const DEMOS = await drive('demos');

export const puzzleOf = (genre, data, meta) => ({ version: 1, genre, data, meta });

export const SUDOKU = puzzleOf('sudoku', { grid: ['1 . . .', '. . 1 2', '. 1 . 3', '4 . 2 .'] });
export const SUDOKU_ANSWER = [
  [1, 2, 3, 4],
  [3, 4, 1, 2],
  [2, 1, 4, 3],
  [4, 3, 2, 1],
];

export function blankGrid(genre, size) {
  return puzzleOf(genre, { grid: Array(size).fill(Array(size).fill('.').join(' ')) });
}

/** Every test starts on an empty page of a known size, with nothing stored. */
export function useCleanPage() {
  before(() => drive('viewport', { width: 1100, height: 800 }));
  afterEach(async () => {
    await endTest();
    for (const element of document.querySelectorAll('puzzle-player, puzzle-editor, .fixture')) element.remove();
    for (const element of [document.documentElement, document.body]) element.removeAttribute('style');
    localStorage.clear();
    sessionStorage.clear();
    getSelection().removeAllRanges();
    scrollTo(0, 0);
  });
}

/** Adds a player to the page. `heard.solve` and the like collect the details of its events. */
export async function mount(puzzle, properties = {}, parent = document.body) {
  const player = Object.assign(document.createElement('puzzle-player'), { puzzle, ...properties });
  player.heard = Object.fromEntries(EVENTS.map((name) => [name, []]));
  for (const name of EVENTS) player.addEventListener(`puzzle-${name}`, ({ detail }) => player.heard[name].push(detail));
  parent.append(player);
  await player.updateComplete;
  return player;
}

export function fixture(tag = 'div') {
  return document.body.appendChild(Object.assign(document.createElement(tag), { className: 'fixture' }));
}

export const middleOf = ({ x, y, width, height }) => [Math.round(x + width / 2), Math.round(y + height / 2)];

export const at = (player, row, col, layer = 'cells') => middleOf(player.locate({ layer, row, col }));

export const find = (player, selector) => player.shadowRoot.querySelector(selector);

export const textOf = (player, selector) => find(player, selector)?.textContent.replace(/\s+/g, ' ').trim();

export function buttonNamed(player, name) {
  const buttons = [...player.shadowRoot.querySelectorAll('button')];
  return buttons.find((button) => (button.getAttribute('aria-label') ?? button.textContent.trim()) === name);
}

export async function pressButton(player, name) {
  await player.updateComplete;
  await act(click(middleOf(buttonNamed(player, name).getBoundingClientRect())));
}

export async function until(condition) {
  const stopIfEnded = watchTest();
  for (const deadline = Date.now() + WAITING_MS; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
    stopIfEnded();
  }
}
