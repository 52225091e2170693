import { send } from './driver/lifetime.js';

/** Runs a command of driver-plugin.mjs on the page of the tests. */
export const drive = (name, ...parameters) => send(undefined, name, ...parameters);

/** For tests that only Chromium can run. Elsewhere they are skipped at once, without their hooks. */
export function itInChromium(title, body) {
  return navigator.userAgent.includes('Chrome/')
    ? it(title, body)
    : it.skip(`${title} (needs the DevTools protocol)`, body);
}

/** Opens a page in a tab of its own. `evaluate` runs a function there, with JSON arguments. */
export async function openTab(url) {
  const tab = await drive('open', url);
  return {
    drive: (name, ...parameters) => send(tab, name, ...parameters),
    evaluate: (action, ...parameters) => send(tab, 'evaluate', `(${action})(...${JSON.stringify(parameters)})`),
  };
}

export const click = ([x, y], options = {}) => [['click', x, y, options]];

export const rightClick = (point) => click(point, { button: 'right' });

export function drag([first, ...rest], button = 'left') {
  return [['move', ...first], ['down', button], ...rest.map((point) => ['move', ...point]), ['up', button]];
}

export function swipe([first, ...rest]) {
  return [['touch', 0, ...first], ...rest.map((point) => ['slide', 0, ...point]), ['lift', 0]];
}

export const tap = (point) => swipe([point]);

/** For tests of a phone's layout, which should also run in WebKit, whose driver has no touch. */
export const tapOrClick = /Chrome\/|Firefox\//.test(navigator.userAgent) ? tap : click;

export function holding(key, actions) {
  return [['hold', key], ...actions, ['release', key]];
}

/** Presses keys such as `5` or `Shift+ArrowUp`, in turn. */
export function keys(...chords) {
  return chords.flatMap((chord) => {
    const [key, ...modifiers] = chord.split('+').reverse();
    return modifiers.reduce((actions, modifier) => holding(modifier, actions), [['press', key]]);
  });
}

/** Sends real input, and waits until the page has drawn a frame since. */
export async function act(...actions) {
  await drive('input', actions.flat());
  await new Promise(requestAnimationFrame);
}
