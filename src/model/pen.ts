import type { Position, Region } from './coord.js';
import type { Colour, Glyph } from './look.js';
import { UNDECIDED, type Values } from './marks.js';
import type { Text } from './phrase.js';

/**
 * A pen's part in positions that other pens mark too. Their value is a number with one digit for each pen, in a mixed
 * base: 0 for no mark, or else the pen's own value plus 1.
 */
export interface Share {
  unit: number;
  base: number;
  /** The positions that only the other pens can mark. */
  closed: ReadonlySet<Position>;
}

interface Common {
  /** Where pens have titles, the solver picks one by it. Pens with one title are held together. */
  title?: Text;
  share?: Share;
}

/** Numbers typed into selected cells, with pencil marks and colours. The board gives their range. */
export interface DigitPen extends Common {
  type: 'digits';
  /** In place of the board's, for every cell. */
  range?: readonly [lowest: number, highest: number];
  /** It makes pencil marks, colours and pen strokes, but no marks. */
  notesOnly?: boolean;
  /** Draws a border between cells that hold different numbers. */
  bordersBetweenNumbers?: boolean;
  /** Numbers fill areas, so a drag from one copies it along, and large ones are too rare to have keys on the pad. */
  spreads?: boolean;
  /** The values that are written and typed as something other than their numbers: `{ 10: 'A' }`. */
  symbols?: Readonly<Record<number, string>>;
  /** The values that are spoken of otherwise than they are written: `{ 0: 'empty' }`. */
  names?: Readonly<Record<number, Text>>;
  /** The marks that a drag from a number makes along its path. `values` are those before the drag. */
  along?: (path: Region, values: Values, isSecondary: boolean) => [Position, number][];
  /** Cells that only repeat another's number. Picking one selects that other. */
  echoes?: ReadonlyMap<Position, Position>;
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
  /** A letter on the shading, where only colour tells the marks apart. */
  badge?: string;
  /** Stands for the glyph in plain text. */
  character?: string;
}

/** Marks painted on cells. A click makes the first, a right-click the last, and a tap cycles through them. */
export interface PaintPen extends Common {
  type: 'paint';
  marks: readonly MarkStyle[];
  /** All but the last mark are colours, of which the solver picks one to paint with. */
  palette?: boolean;
  /** The first four marks belong to a cell's corners, clockwise from the top left, and a press makes the nearest. */
  byCorner?: boolean;
  /** A drag keeps to one row or column, and shows the length of its run. */
  straightDrags?: boolean;
  /** Once solved, notes and grid lines give way to the clean picture. */
  revealsPicture?: boolean;
}

/** Lines on the edge layers. 0 is drawn as ×, and 2 as a double line. */
export interface LinePen extends Common {
  type: 'lines';
  /** Along the edges from corner to corner, or across them from cell centre to cell centre. */
  route: 'along' | 'across';
  /** Completes "the edge above r3c4 is …" for each value from 0. */
  names: readonly Text[];
  /** Runs of edges that are only ever marked as a whole, such as the way from one island to the next. */
  spans?: readonly Region[];
  /** The lines are borders. A 0 joins two cells, and a drag through cells makes such joins. */
  joinsCells?: boolean;
  /** The whole piece that a drag through these cells means, if any. It is outlined at once. */
  pieceOf?(cells: Region): Region | undefined;
}

/** How a genre's marks look and are entered. */
export type Pen = DigitPen | PaintPen | LinePen;

/** What one pen has marked, of a position's whole value. */
export function partOf({ share }: Pen, value: number): number {
  if (!share || value === UNDECIDED) return value;
  return (Math.floor(value / share.unit) % share.base) - 1;
}

/** A position's whole value, with one pen's part replaced. */
export function withPart(pen: Pen, value: number, part: number): number {
  if (!pen.share) return part;
  return Math.max(value, 0) + (part - partOf(pen, value)) * pen.share.unit || UNDECIDED;
}
