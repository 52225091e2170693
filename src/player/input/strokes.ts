import type { Point } from '../../model/coord.js';
import { isTurnPen } from '../../model/turning.js';
import { selectStroke } from './digits.js';
import type { Stroke } from './geometry.js';
import type { Hand, Press } from './hand.js';
import { lineStroke, penStroke } from './lines.js';
import { paintStroke } from './paint.js';
import { turnStroke } from './turns.js';

/** Begins the gesture that a press means with the puzzle's pens. The caller commits or cancels what it sketches. */
export function beginStroke(hand: Hand, point: Point, press: Press): Stroke | undefined {
  const { digits, lines, paint } = hand;
  if (digits) return hand.mode === 'pen' ? penStroke(hand, point) : selectStroke(hand, point, press);
  if (lines) return lineStroke(hand, lines, point, press);
  if (isTurnPen(paint)) return turnStroke(hand, point, press);
  return paint && paintStroke(hand, paint, point, press);
}
