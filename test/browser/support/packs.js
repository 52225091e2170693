import { act, click } from './driver.js';
import { SUDOKU, buttonNamed, fixture, middleOf, puzzleOf, until } from './players.js';

const EVENTS = ['pack-ready', 'pack-solve', 'puzzle-ready', 'puzzle-solve', 'puzzle-error'];

/** Each is solved by one bulb in its first cell. */
export const oneBulb = (walls) => puzzleOf('akari', { grid: [`.1${'x'.repeat(walls)}`] });

export const FIVE = [
  SUDOKU,
  puzzleOf('akari', { grid: ['...', '.4.', '...'] }),
  puzzleOf('slitherlink', { grid: ['3 3'] }),
  puzzleOf('takuzu', { grid: ['0 .', '. .'] }),
  oneBulb(1),
];

/** `heard` collects the details of its events, by their types. */
export async function mountPack(pack, properties = {}) {
  const element = Object.assign(document.createElement('puzzle-pack'), { pack, ...properties });
  const holder = fixture();
  element.heard = Object.fromEntries(EVENTS.map((type) => [type, []]));
  for (const type of EVENTS) holder.addEventListener(type, ({ detail }) => element.heard[type].push(detail));
  holder.append(element);
  await until(() => element.heard['pack-ready'].length + element.heard['puzzle-error'].length > 0);
  return element;
}

export const itemsOf = (pack) => [...pack.shadowRoot.querySelectorAll('[part=pack-item]')];

export const badgesOf = (pack) => itemsOf(pack).map((item) => item.querySelector('.badge')?.textContent.trim() ?? '');

/** Presses a button, given by its name or its place in the list, and waits for the view to change. */
export async function go(pack, target, gesture = click) {
  const button = () => (typeof target === 'number' ? itemsOf(pack)[target] : buttonNamed(pack, target));
  await until(button);
  const before = pack.player;
  button().scrollIntoView({ block: 'nearest' });
  await act(gesture(middleOf(button().getBoundingClientRect())));
  await until(() => pack.player !== before);
  await pack.updateComplete;
  await pack.player?.updateComplete;
}
