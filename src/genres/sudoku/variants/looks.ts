import { channelsOf, darknessOf, hexDigits } from '../../../model/colour.js';
import type { Point, Position } from '../../../model/coord.js';
import type { Colour, DotLook, LineLook } from '../../../model/look.js';
import type { Hex } from '../../shared/drawings.js';
import type { Site } from './variant.js';

export const GREY = '#cfcfcf';

/** How far from white a colour may be for digits to stay legible on it. */
const DARKEST = 90;

/** A setter's colour, mixed with as much white as it needs to lie behind digits. */
export function pale(hex: Hex): Hex {
  const darkness = darknessOf(hex);
  if (darkness <= DARKEST || hex.length > 7) return hex;
  return `#${hexDigits(channelsOf(hex).map((channel) => Math.max(0, 255 - ((255 - channel) * DARKEST) / darkness)))}`;
}

/** In degrees from red. Undefined for a grey, whose channels differ by less than `least`. */
export function hueOf(hex: string, least: number): number | undefined {
  const [red, green, blue] = channelsOf(hex);
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < least) return undefined;
  return ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360;
}

/** The point a distance along the way from one point to another. */
export function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const share = distance / (Math.hypot(toX - x, toY - y) || 1);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** The clue's line through the centres of its cells, stopping short at either end to leave room for a circle. */
export function stroke({ board, region, colour }: Site, width: number, startGap = 0, endGap = 0): LineLook {
  const points = region.map((cell) => board.centre(cell));
  const last = points.length - 1;
  if (last === 0) return { type: 'line', points: [points[0], points[0]], colour, width, plane: 'under' };
  [points[0], points[last]] = [
    towards(points[0], points[1], startGap),
    towards(points[last], points[last - 1], endGap),
  ];
  return { type: 'line', points, colour, width, plane: 'under' };
}

export function disc({ board }: Site, cell: Position, width: number, fill: Colour): DotLook {
  return { type: 'dot', at: board.centre(cell), width, fill, plane: 'under' };
}

/** An open circle around a cell's digit. */
export function ring({ board, colour }: Site, cell: Position): DotLook {
  return { type: 'dot', at: board.centre(cell), width: 0.8, outline: colour, outlineWidth: 0.05, plane: 'under' };
}
