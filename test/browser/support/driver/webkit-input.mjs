import { setTimeout as sleep } from 'node:timers/promises';
import { lack } from './lack.mjs';

/** WebDriver's code points for the keys that type nothing. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
};

/** GTK takes two presses this near for a double click. */
const DOUBLE_CLICK = { ms: 450, pixels: 5 };

function valueOf(key) {
  const value = KEYS[key] ?? key.replace(/^(Digit|Key)(.)$/, (_, kind, character) => character.toLowerCase());
  if (value.length > 1) throw lack(`the key ${key}`);
  return value;
}

function buttonOf(name = 'left') {
  // WebKitGTK's driver presses any button, but always releases the left one.
  if (name !== 'left') throw lack(`the ${name} mouse button`);
  return 0;
}

/** Turns batches of actions into WebDriver's. */
export function webkitInput(page) {
  let place = { x: 0, y: 0 };
  let lastPress = { ...place, time: 0 };
  const heldKeys = new Set();

  const pointer = (...actions) => ({ type: 'pointer', id: 'mouse', actions });
  const keyboard = (key, ...types) => ({
    type: 'key',
    id: 'keyboard',
    actions: types.map((type) => ({ type, value: valueOf(key) })),
  });
  const moveTo = (x, y) => ({ type: 'pointerMove', duration: 0, ...(place = { x: Math.round(x), y: Math.round(y) }) });

  async function press(...actions) {
    const distance = Math.max(Math.abs(place.x - lastPress.x), Math.abs(place.y - lastPress.y));
    if (distance <= DOUBLE_CLICK.pixels) await sleep(Math.max(0, lastPress.time + DOUBLE_CLICK.ms - Date.now()));
    await page.perform(pointer(...actions));
    lastPress = { ...place, time: Date.now() };
  }

  const perform = {
    click(x, y, { button, count = 1 } = {}) {
      const once = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: buttonOf(button) }));
      return press(moveTo(x, y), ...Array(count).fill(once).flat());
    },
    move: (x, y) => page.perform(pointer(moveTo(x, y))),
    down: (button) => press({ type: 'pointerDown', button: buttonOf(button) }),
    up: (button) => page.perform(pointer({ type: 'pointerUp', button: buttonOf(button) })),
    wheel(deltaY) {
      if (heldKeys.size > 0) throw lack('modifier keys with the wheel');
      return page.perform({ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', ...place, deltaX: 0, deltaY }] });
    },
    press: (key) => page.perform(keyboard(key, 'keyDown', 'keyUp')),
    hold: (key) => page.perform(keyboard(key, 'keyDown')).then(() => heldKeys.add(key)),
    release: (key) => page.perform(keyboard(key, 'keyUp')).then(() => heldKeys.delete(key)),
  };

  return async (batch) => {
    for (const [action, ...parameters] of batch) {
      // WebKitGTK's driver plays a finger as the mouse.
      if (!(action in perform)) throw lack('touch');
      await perform[action](...parameters);
    }
  };
}
