import type { Point } from '../model/coord.js';
import type { Paint } from './palette.js';

/** The sheets of the picture, from the bottom up. */
export const SHEETS = [
  'paper',
  'fog',
  'under',
  'tint',
  'shade',
  'wash',
  'grid',
  'border',
  'over',
  'outline',
  'lines',
  'marks',
  'cursor',
  'top',
  'pinned-left',
  'pinned-top',
  'tip',
] as const;

export type Sheet = (typeof SHEETS)[number];

/** The sheets that hold the setter's looks, which fog hides. */
export const FOGGED_SHEETS: readonly Sheet[] = ['under', 'over', 'top'];

/** The widths of ruled lines, in cells. On a screen they are rounded to whole pixels. */
export const RULINGS = { hairline: 0.02, guide: 0.05, border: 0.066 };

export type Ruling = keyof typeof RULINGS;

/** Lengths are in cells. */
export interface Style {
  fill?: Paint;
  stroke?: Paint;
  width?: number | Ruling;
  dashes?: readonly number[];
  /** The default is round, and square for a ruling. */
  cap?: 'butt' | 'square';
  opacity?: number;
  /** Its edges keep to whole pixels, so that neighbouring cells meet without a seam. */
  crisp?: boolean;
  exactColours?: boolean;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Clockwise degrees about a point. */
  turn?: readonly [angle: number, about: Point];
  /** An SVG transform for a layer of art. Such a shape is never merged, as the order of layers matters. */
  frame?: string;
}

export interface PathShape {
  sheet: Sheet;
  style: Style;
  path: string;
  /** A `data:` address, shown in place of the path. */
  image?: string;
}

export interface TextShape {
  sheet: Sheet;
  style: Style;
  text: string;
  /** Halfway up the digits. */
  at: Point;
  size: number;
}

export type Shape = PathShape | TextShape;

export function filled(sheet: Sheet, path: string, fill: Paint, more?: Style): Shape {
  return { sheet, path, style: { fill, ...more } };
}

export function stroked(
  sheet: Sheet,
  path: string,
  stroke: Paint | undefined,
  width: Style['width'],
  more?: Style,
): Shape {
  return { sheet, path, style: { stroke, width, ...more } };
}

export function written(sheet: Sheet, text: string, at: Point, size: number, fill: Paint, more?: Style): Shape {
  return { sheet, text, at, size, style: { fill, ...more } };
}

export const CRISP: Style = { crisp: true };

export type Box = readonly [left: number, top: number, right: number, bottom: number];

/** SVG units to a cell. Viewers set text badly at font sizes below one unit. */
export const UNIT = 100;

export function units(cells: number): number {
  return Math.round(cells * UNIT * 10) / 10;
}

function pair([x, y]: Point): string {
  return `${units(x)} ${units(y)}`;
}

export function polyline(points: readonly Point[], closed = false): string {
  return `M${points.map(pair).join(' ')}${closed ? 'z' : ''}`;
}

/** A path in relative commands and SVG units, moved to a point. Some viewers stumble over two moves in a row. */
export function stamp([x, y]: Point, path: string): string {
  const [move = '', dx = 0, dy = 0] = /^m(-?[\d.]+) ?(-?[\d.]+) ?/.exec(path) ?? [];
  const rest = path.slice(move.length).replace(/^[-\d]/, 'l$&');
  return `M${pair([x + Number(dx) / UNIT, y + Number(dy) / UNIT])}${rest}`;
}

export const SQUARE = 'm-50-50h100v100h-100z';

export function rectangle([left, top, right, bottom]: Box): string {
  return `M${pair([left, top])}H${units(right)}V${units(bottom)}H${units(left)}z`;
}

/** By default a circle or a pill. */
export function rounded([x, y]: Point, width: number, height = width, radius = Infinity): string {
  const corner = Math.min(radius, width / 2, height / 2);
  const [r, across, down] = [corner, width - 2 * corner, height - 2 * corner].map(units);
  const arc = (dx: number, dy: number): string => (r > 0 ? `a${r} ${r} 0 0 1 ${dx} ${dy}` : '');
  const sides = `h${across}${arc(r, r)}v${down}${arc(-r, r)}h${-across}${arc(-r, -r)}v${-down}${arc(r, -r)}z`;
  return stamp([x - width / 2 + corner, y - height / 2], sides);
}

/** Joins the paths of one sheet and style, as a browser paints a few long paths much faster than many short ones. */
export function merged(shapes: Iterable<Shape>): Shape[] {
  const paths = new Map<string, PathShape>();
  const apart: Shape[] = [];
  for (const shape of shapes) {
    if ('text' in shape || shape.style.frame) {
      apart.push(shape);
      continue;
    }
    const key = shape.sheet + JSON.stringify(shape.style);
    const joined = paths.get(key);
    if (joined) joined.path += shape.path;
    else paths.set(key, { ...shape });
  }
  return [...paths.values(), ...apart];
}
