import type { Position } from './coord.js';
import type { Note } from './notes.js';
import type { MarkStyle, PaintPen, Pen } from './pen.js';

/**
 * Turns the tile that a cell has from the start. A value counts quarter turns clockwise.
 * Its `marks` are the faces of its three tools: clockwise, lock and anticlockwise.
 */
export interface TurnPen extends PaintPen {
  /** How a cell's tile looks, by value. */
  turnsAt(cell: Position): readonly MarkStyle[];
}

export const isTurnPen = (pen: Pen | undefined): pen is TurnPen => !!pen && 'turnsAt' in pen;

/** A lock holds one value, so a hint that corrects the tile also opens it. */
export const isLocked = (note: Note, value: number): boolean => note.digit?.[0] === value;
