import { DIRECTIONS, type Offset } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { LinePen, PaintPen } from '../../model/pen.js';
import { isTurnPen } from '../../model/turning.js';
import { clueKey } from './clue-keys.js';
import { enter, erase, typeDigit } from './digits.js';
import { edgesFrom, stepFrom } from './geometry.js';
import { MODES, type Hand, type Mode } from './hand.js';
import { penChanges, pressEdge } from './lines.js';
import { paintedValue } from './paint.js';
import { lockChanges, turnChanges } from './turns.js';

type KeyEvent = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** A key as it is meant, whatever the layout. */
export interface Key {
  /** A Latin letter in lower case, or else the event's `key`. Empty for a digit. */
  name: string;
  digit?: number;
  arrow?: Offset;
  shift: boolean;
  /** Ctrl or Cmd. */
  command: boolean;
  alt: boolean;
}

const ARROWS = ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft'];
const MODE_KEYS = ['z', 'x', 'c', 'v', 'b'];
/** No answer has a full stop or a comma as a mark. */
const PICK_UP_KEYS = new Map([
  ['.', 1],
  [',', -1],
]);

export function readKey({ key, code, shiftKey, ctrlKey, metaKey, altKey }: KeyEvent): Key {
  const modifiers = { shift: shiftKey, command: ctrlKey || metaKey, alt: altKey };
  const digit = /^\d$/.exec(key)?.[0] ?? /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  if (digit) {
    // Windows turns Shift with a numpad digit into a navigation key, and hides the Shift.
    const shift = shiftKey || (code.startsWith('Numpad') && key.length > 1);
    return { ...modifiers, shift, name: '', digit: Number(digit) };
  }
  const letter = /^[a-z]$/i.test(key) ? key : /^[^ -~]$/.test(key) ? /^Key(.)$/.exec(code)?.[1] : undefined;
  return { ...modifiers, name: letter?.toLowerCase() ?? key, arrow: DIRECTIONS[ARROWS.indexOf(key)] };
}

export function modeHeld({ shift, command }: Pick<Key, 'shift' | 'command'>): Mode | undefined {
  return shift ? (command ? 'colour' : 'corner') : command ? 'centre' : undefined;
}

const isErase = ({ name }: Key): boolean => name === 'Backspace' || name === 'Delete';

/** Moves the cursor, wrapping at the rim and passing over holes. */
function moveCursor(hand: Hand, [down, right]: Offset): void {
  const { board } = hand.game.puzzle;
  const { layer, ...place } = board.coord(hand.cursor);
  const [height, width] = [board.heightOf(layer), board.widthOf(layer)];
  for (let steps = 1; steps <= (down ? height : width); steps++) {
    const [row, col] = [(place.row + down * steps + height) % height, (place.col + right * steps + width) % width];
    const next = board.position(layer, row, col);
    if (layer === 'cells' && !hand.lines && board.material(next) === 'hole') continue;
    hand.cursor = next;
    return;
  }
}

function penKey(hand: Hand, arrow: Offset, { shift, command, alt }: Key): void {
  const { game, cursor } = hand;
  const edge = game.puzzle.board.edgesAround(cursor)[DIRECTIONS.findIndex((way) => way === arrow)];
  if (command || alt) return void game.play(penChanges(game, [edge], shift ? 'along' : 'cross'));
  if (shift && !stepFrom(game.puzzle.board, cursor, arrow)) return;
  moveCursor(hand, arrow);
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

function digitKey(hand: Hand, key: Key): boolean {
  const { name, digit, arrow, shift, command } = key;
  const { board } = hand.game.puzzle;
  const mode = modeHeld(key) ?? hand.chosenMode;
  const cursorCell = (): number[] => (hand.canSelect(hand.cursor) ? [hand.cursor] : []);
  const symbol = symbolValue(hand, key);
  const selectCursor = (): void => {
    if (hand.selection.size === 0 && hand.cursorShown && hand.chosenMode !== 'pen') hand.select(cursorCell());
  };
  if (arrow && hand.chosenMode === 'pen') penKey(hand, arrow, key);
  else if (key.alt) return false;
  else if (arrow) {
    moveCursor(hand, arrow);
    hand.select([...(shift || command ? hand.selection : []), ...cursorCell()]);
  } else if (digit !== undefined) {
    // Ctrl+0 resets the page's zoom, unless it is the end of a 10.
    if (command && digit === 0 && !hand.typed) return false;
    selectCursor();
    typeDigit(hand, digit, mode);
  } else if (isErase(key)) erase(hand, mode);
  else if (command && name === 'a') hand.select(shift ? [] : board.floor('cells'));
  else if (command) return false;
  else if (symbol !== undefined) {
    selectCursor();
    // A sign may need Shift to be typed at all.
    enter(hand, symbol, /^[a-z]$/.test(name) ? mode : hand.chosenMode);
  } else if (name === 'Escape' && hand.selection.size > 0) hand.select([]);
  else if (name === ' ') cycleMode(hand, shift ? -1 : 1);
  else if (MODE_KEYS.includes(name)) hand.chooseMode(MODES[MODE_KEYS.indexOf(name)]);
  else return false;
  return true;
}

function lineKey(hand: Hand, pen: LinePen, key: Key): boolean {
  const { game, cursor } = hand;
  const { board } = game.puzzle;
  const secondary = key.command || key.alt;
  if (key.arrow && (key.shift || secondary)) {
    const step = stepFrom(board, cursor, key.arrow);
    if (!step || !hand.isOpen(step[1])) return true;
    // The cursor stays at the end of a span, where a second press doubles the line.
    if (!secondary && !pen.spans) hand.cursor = step[0];
    game.play(pressEdge(hand, step[1], { secondary: secondary !== hand.reversed }));
    return true;
  }
  if (!isErase(key) || secondary) return false;
  const edges = edgesFrom(board, cursor).flatMap((edge) => game.spanOf(edge));
  game.play([cursor, ...edges].map((position) => hand.marking(position, UNDECIDED)));
  return true;
}

function paintKey(hand: Hand, pen: PaintPen, key: Key): boolean {
  const { game, cursor } = hand;
  const mark = (value: number): void => void game.play([hand.marking(hand.cursor, value)]);
  const typed = pen.marks.findIndex(({ value }) => value === key.digit);
  if (key.arrow && key.shift) {
    if (game.puzzle.board.step(cursor, key.arrow) === undefined) return true;
    moveCursor(hand, key.arrow);
    if (hand.isOpen(cursor)) mark(hand.markAt(cursor));
  } else if (typed >= 0) {
    if (pen.palette && typed < pen.marks.length - 1) hand.brush = typed;
    mark(pen.marks[typed].value);
  } else if (key.name === ' ' || key.name === 'Enter') mark(paintedValue(hand, pen, cursor, { tap: true }));
  else if (key.name === 'x') mark(paintedValue(hand, pen, cursor, { secondary: !hand.reversed }));
  else if (isErase(key)) mark(UNDECIDED);
  else return false;
  return true;
}

function turnKey(hand: Hand, key: Key): boolean {
  const { game, cursor } = hand;
  const { name, digit, shift } = key;
  if (name === 'l') game.play(lockChanges(hand, cursor));
  else if (name === ' ' || name === 'Enter') game.play(turnChanges(hand, cursor, (turns) => turns + (shift ? -1 : 1)));
  else if (name === 'x') game.play(turnChanges(hand, cursor, (turns) => turns - 1));
  else if (digit !== undefined && digit < 4) game.play(turnChanges(hand, cursor, () => digit));
  else if (isErase(key)) game.play([hand.marking(cursor, UNDECIDED), ...lockChanges(hand, cursor, false)]);
  else return false;
  return true;
}

function pickUpKey(hand: Hand, { name, command, alt }: Key): boolean {
  const { titles, title = '' } = hand;
  const step = PICK_UP_KEYS.get(name);
  if (!step || command || alt || titles.length < 2) return false;
  hand.pickUp(titles.at((titles.indexOf(title) + step) % titles.length));
  return true;
}

/** V and B take up colours and the note pen where there are no digits, and Z puts them down. */
function jotKey(hand: Hand, { name, command, alt }: Key): boolean {
  if (command || alt || !hand.canJot) return false;
  if (hand.isJotting && name === 'z') hand.pickUp(hand.title);
  else if (!hand.isJotting && (name === 'v' || name === 'b')) hand.jot(MODES[MODE_KEYS.indexOf(name)]);
  else return false;
  return true;
}

/** Plays a key on the board, and says whether it meant anything there. */
export function playKey(hand: Hand, key: Key): boolean {
  const { digits, lines, paint } = hand;
  if (clueKey(hand, key) || pickUpKey(hand, key) || jotKey(hand, key)) return true;
  if (digits) return digitKey(hand, key);
  if (lines && lineKey(hand, lines, key)) return true;
  if (key.command || key.alt) return false;
  if (isTurnPen(paint) ? turnKey(hand, key) : paint && paintKey(hand, paint, key)) return true;
  if (key.arrow) moveCursor(hand, key.arrow);
  return !!key.arrow;
}
