import type { Region } from './coord.js';
import type { Colour, Glyph } from './look.js';
import type { Text } from './phrase.js';

/** Numbers typed into selected cells, with pencil marks and colours. The board gives their range. */
export interface DigitPen {
  type: 'digits';
  /** Draws a border between cells that hold different numbers. */
  bordersBetweenNumbers?: boolean;
  /** Numbers fill areas, so a drag from one copies it along, and large ones are too rare to have keys on the pad. */
  spreads?: boolean;
  /** The values that are written and typed as something other than their numbers: `{ 10: 'A' }`. */
  symbols?: Readonly<Record<number, string>>;
}

/** How a value is written: its symbol, or else its number. */
export function symbolOf(pen: Pen | undefined, value: number): string {
  return (pen?.type === 'digits' && pen.symbols?.[value]) || String(value);
}

export interface MarkStyle {
  value: number;
  /** Completes "r3c4 is …": "a bulb", "shaded", "empty". */
  name: Text;
  /** `digit` writes the value itself. */
  glyph: Glyph | 'digit';
  colour?: Colour;
}

/** Marks painted on cells. A click makes the first, a right-click the last, and a tap cycles through them. */
export interface PaintPen {
  type: 'paint';
  marks: readonly MarkStyle[];
  /** All but the last mark are colours, of which the solver picks one to paint with. */
  palette?: boolean;
  /** A drag keeps to one row or column, and shows the length of its run. */
  straightDrags?: boolean;
  /** Once solved, notes and grid lines give way to the clean picture. */
  revealsPicture?: boolean;
}

/** Lines on the edge layers. 0 is drawn as ×, and 2 as a double line. */
export interface LinePen {
  type: 'lines';
  /** Along the edges from corner to corner, or across them from cell centre to cell centre. */
  route: 'along' | 'across';
  /** Completes "the edge above r3c4 is …" for each value from 0. */
  names: readonly Text[];
  /** Runs of edges that are only ever marked as a whole, such as the way from one island to the next. */
  spans?: readonly Region[];
}

/** How a genre's marks look and are entered. */
export type Pen = DigitPen | PaintPen | LinePen;
