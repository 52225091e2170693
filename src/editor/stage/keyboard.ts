import type { Offset } from '../../model/coord.js';
import type { Hand } from '../hand.js';
import type { Stage } from './stage.js';

/** The diagonals lie as on a numeric keypad. */
const STEPS: Readonly<Record<string, Offset>> = {
  ArrowUp: [-1, 0],
  ArrowRight: [0, 1],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  Home: [-1, -1],
  PageUp: [-1, 1],
  End: [1, -1],
  PageDown: [1, 1],
};

/** Returns whether the key meant anything. */
function act(stage: Stage, hand: Hand, { key, code, shiftKey }: KeyboardEvent): boolean {
  const { tool } = hand;
  if (Object.hasOwn(STEPS, key)) {
    hand.step(STEPS[key], shiftKey);
    stage.revealCursor();
  } else if (key === 'Enter' || key === ' ') {
    hand.press(hand.cursor);
    hand.release();
  } else if (key === 'Backspace' || key === 'Delete') hand.erase();
  else if (key === 'Escape' && hand.path.length > 0) hand.abandon();
  else if (key.length === 1 && tool?.type) {
    // On AZERTY the digits need Shift, so a key that means nothing as it is counts by its place.
    const isKnown = key === '_' || tool.keys?.some(([known]) => known === key);
    hand.type(isKnown ? key : (/^Digit(\d)$/.exec(code)?.[1] ?? key.toLowerCase()));
  } else return false;
  return true;
}

/** Arrows move, and with Shift they drag. Enter clicks, Delete erases, and the rest is typed. */
export function listenToKeys(stage: Stage, hand: Hand): void {
  const { element } = stage;
  element.addEventListener('keydown', (event) => {
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (hand.tool && !isShortcut && act(stage, hand, event)) event.preventDefault();
  });
  element.addEventListener('keyup', ({ key }) => key === 'Shift' && hand.release());
  element.addEventListener('blur', () => hand.release());
}
