import { DIRECTIONS, type Offset, type Position } from '../../model/coord.js';
import { enter, erase, typeDigit } from './digits.js';
import { stepFrom } from './geometry.js';
import { MODES, type Hand, type Mode } from './hand.js';
import { isErase, type Key } from './key.js';
import { penChanges } from './lines.js';

const MODE_KEYS = ['z', 'x', 'c', 'v', 'b'];

export const modeOfKey = (name: string): Mode | undefined => MODES[MODE_KEYS.indexOf(name)];

export function modeHeld({ shift, command }: Pick<Key, 'shift' | 'command'>): Mode | undefined {
  if (shift) return command ? 'colour' : 'corner';
  return command ? 'centre' : undefined;
}

function penKey(hand: Hand, arrow: Offset, { shift, command, alt }: Key): void {
  const { game, cursor } = hand;
  const edge = game.puzzle.board.edgesAround(cursor)[DIRECTIONS.findIndex((way) => way === arrow)];
  if (command || alt) return void game.play(penChanges(game, [edge], shift ? 'along' : 'cross'));
  if (shift && !stepFrom(game.puzzle.board, cursor, arrow)) return;
  hand.moveCursor(arrow);
  if (shift) game.play(penChanges(game, [edge], 'across'));
}

/** The value that a key writes where the puzzle has letters or signs. These come before the keys of the modes. */
function symbolValue({ digits }: Hand, { name }: Key): number | undefined {
  const found = Object.entries(digits?.symbols ?? {}).find(([, symbol]) => symbol.toLowerCase() === name.toLowerCase());
  return found && Number(found[0]);
}

/** The pen mode is left out, and counts as the last of the others. */
function cycleMode(hand: Hand, step: number): void {
  const { modes } = hand;
  const count = modes.length - 1;
  hand.chooseMode(modes[(Math.min(modes.indexOf(hand.chosenMode), count - 1) + step + count) % count]);
}

const cursorCell = (hand: Hand): Position[] => (hand.canSelect(hand.cursor) ? [hand.cursor] : []);

/** With nothing selected, what is typed goes where the cursor shows. */
function selectForTyping(hand: Hand): void {
  if (hand.selection.size === 0 && hand.cursorShown && hand.chosenMode !== 'pen') hand.select(cursorCell(hand));
}

function arrowKey(hand: Hand, arrow: Offset, key: Key): boolean {
  if (hand.chosenMode === 'pen') penKey(hand, arrow, key);
  else if (key.alt) return false;
  else {
    hand.moveCursor(arrow);
    hand.select([...(key.shift || key.command ? hand.selection : []), ...cursorCell(hand)]);
  }
  return true;
}

/** Digits, the puzzle's own letters and signs, and erasing. */
function entryKey(hand: Hand, key: Key): boolean {
  const { name, digit, command } = key;
  const mode = modeHeld(key) ?? hand.chosenMode;
  const symbol = command ? undefined : symbolValue(hand, key);
  // Ctrl+0 resets the page's zoom, unless it is the end of a 10.
  if (command && digit === 0 && !hand.typed) return false;
  if (digit !== undefined) {
    selectForTyping(hand);
    typeDigit(hand, digit, mode);
  } else if (symbol !== undefined) {
    selectForTyping(hand);
    // A sign may need Shift to be typed at all.
    enter(hand, symbol, /^[a-z]$/.test(name) ? mode : hand.chosenMode);
  } else if (isErase(key)) erase(hand, mode);
  else return false;
  return true;
}

/** Selecting all or nothing, and choosing a mode. */
function toolKey(hand: Hand, { name, shift, command }: Key): boolean {
  const mode = modeOfKey(name);
  if (command && name === 'a') hand.select(shift ? [] : hand.game.puzzle.board.floor('cells'));
  else if (command) return false;
  else if (name === 'Escape' && hand.selection.size > 0) hand.select([]);
  else if (name === ' ') cycleMode(hand, shift ? -1 : 1);
  else if (mode) hand.chooseMode(mode);
  else return false;
  return true;
}

export function digitKey(hand: Hand, key: Key): boolean {
  if (key.arrow) return arrowKey(hand, key.arrow, key);
  return !key.alt && (entryKey(hand, key) || toolKey(hand, key));
}
