import { UNDECIDED } from '../../model/marks.js';
import type { LinePen, PaintPen } from '../../model/pen.js';
import { isTurnPen } from '../../model/turning.js';
import { clueKey } from './clue-keys.js';
import { digitKey, modeOfKey } from './digit-keys.js';
import { edgesFrom, stepFrom } from './geometry.js';
import type { Hand } from './hand.js';
import { isErase, type Key } from './key.js';
import { pressEdge } from './lines.js';
import { paintedValue } from './paint.js';
import { lockChanges, turnChanges } from './turns.js';

/** No answer has a full stop or a comma as a mark. */
const PICK_UP_KEYS = new Map([
  ['.', 1],
  [',', -1],
]);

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
    hand.moveCursor(key.arrow);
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
  const mode = modeOfKey(name);
  if (hand.isJotting && mode === 'digit') hand.pickUp(hand.title);
  else if (!hand.isJotting && (mode === 'colour' || mode === 'pen')) hand.jot(mode);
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
  if (key.arrow) hand.moveCursor(key.arrow);
  return !!key.arrow;
}
