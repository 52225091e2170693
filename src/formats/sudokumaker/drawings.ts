import { isObject } from '../../codecs/fields.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import type { Point } from '../../model/coord.js';
import {
  angleIn,
  colourIn,
  lengthIn,
  listIn,
  measureIn,
  objectsIn,
  textIn,
  type Loose,
} from '../sudoku-import/loose.js';
import type { Places } from './places.js';

type Drawing = (element: Loose, places: Places) => Decoration[];

const partOf = (json: unknown): Loose => (isObject(json) ? json : {});

const pointIn = ({ x, y }: Loose): Point => [measureIn(x) ?? 0, measureIn(y) ?? 0];

/** Without a layer, what lies on the grid lines covers them, and the rest goes beneath. */
function planeOf(layer: unknown, points: readonly Point[]): 'under' | undefined {
  const isOnGridLine = (point: Point): boolean => point.some((place) => Math.abs(place - Math.round(place)) < 0.25);
  const isOver = layer ? layer === 'foreground' || layer === 'grid' : points.every(isOnGridLine);
  return isOver ? undefined : 'under';
}

const lines: Drawing = (element) => {
  const { color, thickness, layer } = partOf(element.style);
  return listIn(element.lines).flatMap((line) => {
    const points = objectsIn(line).map(pointIn);
    const style = { colour: colourIn(color), width: lengthIn(thickness), plane: planeOf(layer, points) };
    return points.length > 1 ? { type: 'line', points, ...style } : [];
  });
};

const cages: Drawing = (element, places) => {
  const { cage, text } = partOf(element.style);
  const [colour, labelColour] = [cage, text].map((style) => colourIn(partOf(style).color));
  return objectsIn(element.cages).map(({ cells, value }) => ({
    type: 'cage',
    cells: places.cells(cells),
    label: textIn(value) || undefined,
    colour,
    labelColour,
  }));
};

function symbolOf(params: Loose, at: Point, layer: unknown): Decoration[] {
  const [fill, stroke, strokeWidth] = [colourIn(params.fill), colourIn(params.stroke), lengthIn(params.strokeWidth)];
  const [angle, plane] = [angleIn(params.angle), planeOf(layer, [at])];
  if (params.type === 'text') {
    const halo = strokeWidth ? stroke : undefined;
    return [{ type: 'label', text: textIn(params.text), at, size: lengthIn(params.size), colour: fill, halo, angle }];
  }
  if (params.type === 'arrow') {
    const [turn, half] = [((angle ?? 0) * Math.PI) / 180, (lengthIn(params.length) ?? 0) / 2];
    const end = (reach: number): Point =>
      pointIn({ x: at[0] + reach * Math.cos(turn), y: at[1] + reach * Math.sin(turn) });
    const arrowHead = lengthIn(params.headSize);
    return [{ type: 'line', points: [end(-half), end(half)], colour: stroke, width: strokeWidth, arrowHead }];
  }
  const isRound = params.type === 'ellipse';
  const [width = 0, height] = isRound
    ? [params.rx, params.ry].map((radius) => lengthIn(radius, 0.5))
    : [params.width, params.height].map((side) => lengthIn(side));
  const outline = { outline: strokeWidth ? stroke : undefined, outlineWidth: strokeWidth || undefined };
  return [{ type: 'dot', at, width, height, radius: isRound ? undefined : 0, fill, ...outline, angle, plane }];
}

/** Each is a list that points into `params`, or in older links an object with its own. */
const symbols: Drawing = (element) =>
  listIn(element.symbols).flatMap((symbol) => {
    if (isObject(symbol)) return symbolOf(partOf(symbol.params), pointIn(partOf(symbol.position)), symbol.layer);
    const [x, y, index, layer] = listIn(symbol);
    return symbolOf(partOf(listIn(element.params)[Number(index ?? 0)]), pointIn({ x, y }), layer);
  });

/** What is only drawn, by Sudoku Maker's number for it. 304 is a look-and-say cage. */
export const DRAWINGS: Readonly<Record<number, Drawing | undefined>> = {
  304: cages,
  2000: lines,
  2001: cages,
  2002: symbols,
};
