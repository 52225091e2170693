import { setTimeout as sleep } from 'node:timers/promises';

const DEVICES = {
  mouse: ['click', 'move', 'down', 'up'],
  wheel: ['wheel'],
  keyboard: ['press', 'hold', 'release'],
  touchscreen: ['touch', 'slide', 'lift'],
  clock: ['wait'],
};
/** For each action that leaves something pressed, the one that lets go. */
const LETTING_GO = { down: 'up', hold: 'release', touch: 'lift' };
/** The mouse would go on hovering, and the next test's first tap could make a double tap with this one's last. */
const PARKING = {
  mouse: [['move', 0, 0]],
  touchscreen: [
    ['touch', 0, 0, 0],
    ['lift', 0],
  ],
};
/** A test that has ended waits for one batch at most. */
const LONGEST_BATCH = 24;
const CLOCK_SLOWDOWN = 30;

function deviceOf([name]) {
  const device = Object.keys(DEVICES).find((each) => DEVICES[each].includes(name));
  if (!device) throw new Error(`There is no input action ${name}.`);
  return device;
}

/** Whether an action can be sent before the browser has dealt with the one before it, with the same outcome. */
function mayFollowAtOnce(previous, action) {
  const device = deviceOf(action);
  if (device !== deviceOf(previous)) return false;
  // Moves that arrive together are merged into one.
  if (device === 'mouse') return previous[0] !== 'move' || !['move', 'click'].includes(action[0]);
  // A finger that waited for a slow page would make a long press.
  if (device === 'touchscreen') return previous[0] === 'touch' && previous[1] === action[1];
  return device === 'keyboard';
}

function batchesOf(actions) {
  const batches = [];
  for (const action of actions) {
    const batch = batches.at(-1);
    if (batch && batch.length < LONGEST_BATCH && mayFollowAtOnce(batch.at(-1), action)) batch.push(action);
    else batches.push([action]);
  }
  return batches;
}

function typesNumber(actions) {
  const isDigit = ([name, key]) => name === 'press' && /^(Digit|Numpad)?\d$/.test(key);
  const strokes = actions.filter(([name]) => name !== 'hold' && name !== 'release');
  return strokes.some((action, index) => index > 0 && isDigit(action) && isDigit(strokes[index - 1]));
}

/** Runs in the page. Digits join only if they are typed within a second, and a busy machine can stall for longer. */
function slowClock(slowdown) {
  const now = () => Performance.prototype.now.call(performance);
  const start = now();
  performance.now = () => start + (now() - start) / slowdown;
}

/** Plays lists of `[action, …arguments]` on a page as real input, and knows what is still pressed. */
export class Hands {
  #page;
  #perform;
  #pressed = new Map();
  #usedDevices = new Set();
  #playing = Promise.resolve();

  /** `perform` sends a batch of actions, all of one device. */
  constructor(page, perform) {
    this.#page = page;
    this.#perform = perform;
  }

  play(actions, signal) {
    const played = this.#playing.then(() => this.#playNow(actions, signal));
    this.#playing = played.catch(() => {});
    return played;
  }

  /** Lets go of every key, button and finger, and leaves the pointers in the corner. */
  async rest() {
    await this.#playing;
    const actions = [...this.#pressed.values(), ...[...this.#usedDevices].flatMap((device) => PARKING[device] ?? [])];
    // The press itself may be what failed.
    for (const action of actions) await this.#perform([action]).catch(() => {});
    this.#pressed.clear();
    this.#usedDevices.clear();
  }

  async #playNow(actions, signal) {
    const slowed = typesNumber(actions);
    if (slowed) await this.#page.evaluate(`(${slowClock})(${CLOCK_SLOWDOWN})`);
    try {
      for (const batch of batchesOf(actions)) {
        signal.throwIfAborted();
        await this.#playBatch(batch, signal);
      }
    } finally {
      if (slowed) await this.#page.evaluate('delete performance.now');
    }
  }

  async #playBatch(batch, signal) {
    const device = deviceOf(batch[0]);
    if (device === 'clock') return sleep(batch[0][1], undefined, { signal });
    this.#usedDevices.add(device);
    // If the batch fails halfway, any of its presses may have been made.
    for (const action of batch.filter(([name]) => name in LETTING_GO)) this.#note(action);
    await this.#perform(batch);
    for (const action of batch) this.#note(action);
  }

  #note([name, what]) {
    if (name in LETTING_GO) this.#pressed.set(`${LETTING_GO[name]} ${what}`, [LETTING_GO[name], what]);
    else this.#pressed.delete(`${name} ${what}`);
  }
}
