import type { Decoration } from '../../genres/shared/drawings.js';
import type { Point } from '../../model/coord.js';
import { checkLimit } from '../../model/limits.js';
import type { Plane } from '../../model/look.js';
import {
  angleIn,
  colourIn,
  faded,
  fillIn,
  lengthIn,
  listIn,
  measureIn,
  objectsIn,
  textIn,
  type Loose,
} from '../sudoku-import/loose.js';
import { flattenPath, type Polyline } from './path.js';

/** Thicknesses, font sizes and paths are in pixels at this size of cell, whatever `cellSize` says. */
const PIXELS = 64;
const MAX_PATH_LENGTH = 200_000;

/** A link gives the row first. */
function pointsIn(json: unknown): Point[] {
  return listIn(json).flatMap((place): Point[] => {
    const [y, x] = listIn(place)
      .slice(0, 2)
      .map((measure) => measureIn(measure));
    return x === undefined || y === undefined ? [] : [[x, y]];
  });
}

function planeOf({ target }: Loose, usual: Plane): Plane | undefined {
  const isOver = target ? /overlay|grids|cages/.test(textIn(target)) : usual !== 'under';
  return isOver ? undefined : 'under';
}

function opacityOf(part: Loose, paint: string): number {
  return parseFloat(textIn(part[`${paint}-opacity`] ?? part.opacity));
}

function lineOf(part: Loose, arrowHead?: number): Decoration[] {
  const inCells = ({ points, closed }: Polyline): Polyline => ({
    points: points.map(([x, y]) => [measureIn(x, PIXELS) ?? 0, measureIn(y, PIXELS) ?? 0]),
    closed,
  });
  const lines: Polyline[] = part.d ? flattenPath(textIn(part.d)).map(inCells) : [{ points: pointsIn(part.wayPoints) }];
  const colour = faded(colourIn(part.color ?? part.stroke), opacityOf(part, 'stroke'));
  const fill = faded(colourIn(part.fill), opacityOf(part, 'fill'));
  const width = lengthIn(part.thickness ?? part['stroke-width'] ?? 1, PIXELS);
  const dashes = textIn(part['stroke-dasharray'])
    .split(/[ ,]+/, 8)
    .flatMap((dash) => lengthIn(dash, PIXELS) ?? []);
  const style = {
    colour: colour ?? (fill || part.color === 'none' ? '#00000000' : undefined),
    width,
    arrowHead,
    dashes: dashes.some(Boolean) ? dashes : undefined,
    squareEnds: /butt|square/.test(textIn(part['stroke-linecap'])) || undefined,
    plane: planeOf(part, 'under'),
  } as const;
  const drawn = lines.filter(({ points }) => points.length > 1);
  if (!fill || drawn.length < 2) return drawn.map((line) => ({ type: 'line', ...line, ...style, fill }));
  // One outline that goes out to each piece and back the same way keeps the holes that the pieces make in each other.
  const points = drawn.flatMap((line) => [...line.points, line.points[0], drawn[0].points[0]]);
  const area: Decoration = { type: 'line', points, fill, colour: '#00000000', plane: style.plane };
  return [area, ...(colour && width ? drawn.map((line): Decoration => ({ type: 'line', ...line, ...style })) : [])];
}

function arrowOf(part: Loose): Decoration[] {
  return lineOf(part, lengthIn(part.headLength) ? 0.8 * Number(lengthIn(part.headLength)) : 0.13);
}

function shapeOf(part: Loose, usual: Plane): Decoration[] {
  const [at] = pointsIn([part.center]);
  if (!at) return [];
  const [width = 0, height = width] = [lengthIn(part.width), lengthIn(part.height)];
  const [angle, plane, text] = [angleIn(part.angle), planeOf(part, usual), textIn(part.text)];
  const opacity = opacityOf(part, 'fill');
  const fill = Number.isNaN(opacity) ? fillIn(part.backgroundColor) : faded(colourIn(part.backgroundColor), opacity);
  const outline = part.borderColor === part.backgroundColor ? undefined : colourIn(part.borderColor);
  const outlineWidth = outline && lengthIn(part.borderSize ?? part.thickness ?? 2, PIXELS);
  const radius = part.rounded ? lengthIn(part.roundedRadius, PIXELS) : 0;
  const parts: Decoration[] = [];
  if (width && (fill || outline))
    parts.push({ type: 'dot', at, width, height, radius, fill, outline, outlineWidth, angle, plane });
  if (!text.trim()) return parts;

  const size = lengthIn(part.fontSize, PIXELS) ?? (part.rounded && height < 0.5 ? 0.25 : 0.375);
  // These characters frame a clue outside the grid, but in most fonts they strike through it instead.
  if (text === '◯' || text === '▯') {
    const frame = { width: 1.2 * size, radius: text === '▯' ? 0 : undefined, outlineWidth: 0.025 };
    return [...parts, { type: 'dot', at, ...frame, outline: colourIn(part.color) ?? '#000000' }];
  }
  const standsOnLine = /alphabetic|auto/.test(textIn(part['dominant-baseline']));
  const anchor = (['start', 'end'] as const).find((side) => side === part['text-anchor']);
  const colour = colourIn(part.textColor ?? part.color);
  const halo = colourIn(part.textStroke);
  const y = measureIn(at[1] - (standsOnLine ? 0.35 * size : 0)) ?? 0;
  return [...parts, { type: 'label', text, at: [at[0], y], size, colour, anchor, angle, halo, plane }];
}

/** The lines, arrows, underlays and overlays, from the bottom up. */
export function readDrawing(json: Loose): Decoration[] {
  const [lines, arrows] = [json.lines, json.arrows].map(objectsIn);
  const paths = [...lines, ...arrows].map(({ d }) => textIn(d));
  checkLimit(paths.join('').length, MAX_PATH_LENGTH, 'characters of paths');
  const isLow = ({ target }: Loose): boolean => target === 'underlay' || target === 'background';
  return [
    ...lines.filter(isLow).flatMap((line) => lineOf(line)),
    ...objectsIn(json.underlays).flatMap((part) => shapeOf(part, 'under')),
    ...lines.filter((line) => !isLow(line)).flatMap((line) => lineOf(line)),
    ...arrows.flatMap(arrowOf),
    ...objectsIn(json.overlays).flatMap((part) => shapeOf(part, 'over')),
  ];
}
