import type { Cell } from '../../codecs/cells.js';
import { between, points, shift, straightRuns, turn, type Segment } from '../../genres/drawn/geometry.js';
import { TINTS } from '../../genres/drawn/marks.js';
import { BOLD, GREEN, GREY, LIGHT_GREY, THIN } from '../../genres/drawn/pieces.js';
import type { Decoration, Hex } from '../../genres/shared/drawings.js';
import type { Point } from '../../model/coord.js';
import type { LineLook } from '../../model/look.js';
import type { Layer } from './layer.js';
import { rounded, type Lattice } from './points.js';

type Stroke = Omit<LineLook, 'type'>;

const BLACK = '#000000';
const ARROW_GREY = '#a6a6a6';

/** The name of each code of shading. The first two are dark. */
export const SURFACES = new Map(
  ['dark', 'green', 'silver', 'black', 'blue', 'red', 'yellow', 'grey', 'pink', 'orange', 'purple', 'brown'].map(
    (name, index) => [index + 1, name],
  ),
);

const FILLS: Record<string, Hex | undefined> = { ...TINTS, dark: '#444444', black: BLACK };

const [CROSS, DOUBLE, SHORT] = [98, 30, 40];

const stroke = (colour: Hex, width: number, ...dashes: number[]): Stroke =>
  dashes.length > 0 ? { colour, width, dashes } : { colour, width };

const STROKES = new Map<unknown, Stroke>([
  [1, stroke(BLACK, THIN)],
  [2, stroke(BLACK, BOLD)],
  [3, stroke(GREEN, BOLD)],
  [4, stroke(BLACK, 0.05)],
  [5, stroke(GREY, BOLD)],
  [6, stroke(GREY, 0.3)],
  [7, stroke('#777777', THIN)],
  [8, stroke('#ff0000', BOLD)],
  [9, stroke('#187bcd', BOLD)],
  [10, stroke(BLACK, 0.024, 0.1, 0.07)],
  [11, stroke(BLACK, THIN, 0.1, 0.1)],
  [12, stroke('#444444', THIN, 0.1, 0.1)],
  [13, stroke(BLACK, 0.1, 0.125, 0.125)],
  [14, stroke('#777777', 0.05, 0.15, 0.1)],
  [15, stroke('#777777', 0.024, 0.1, 0.07)],
  [16, stroke(BLACK, THIN)],
  [17, stroke(BLACK, 0.1, 0.19, 0.06)],
  [20, stroke('#ffffff', THIN)],
  [21, stroke(BLACK, 0.13)],
  [DOUBLE, stroke(GREEN, BOLD)],
  [SHORT, stroke(GREY, 0.05)],
  [80, stroke(BLACK, THIN)],
  [CROSS, stroke(GREEN, THIN)],
]);

function grouped<Item>(entries: readonly (readonly [key: string, item: Item])[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of entries) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups];
}

/** Several colours share a cell as upright stripes. */
function stripes([x, y]: Point, colours: Hex[]): Decoration[] {
  return colours.map((fill, index) => {
    const at = rounded([x - 0.5 + (index + 0.5) / colours.length, y]);
    return { type: 'dot', at, width: 1 / colours.length, height: 1, radius: 0, fill, plane: 'under' };
  });
}

function fills(layer: Layer, lattice: Lattice): Decoration[] {
  const cells: [string, Cell][] = [];
  const others = layer.map('surface', (key, codes, own) => {
    const at = lattice.at(key);
    const colours = [codes].flat().flatMap((code) => (code ? (own ?? FILLS[SURFACES.get(code as number) ?? '']) : []));
    if (!at || colours.length > SURFACES.size || !colours.every((colour) => !!colour)) return undefined;
    const [row, col] = [at[1] - 0.5, at[0] - 0.5];
    const isCell =
      [row, col].every(Number.isInteger) && row >= 0 && col >= 0 && row < lattice.rows && col < lattice.cols;
    if (!isCell || colours.length !== 1) return stripes(at, colours);
    cells.push([colours[0], [row, col]]);
    return [];
  });
  return [
    ...grouped(cells).map(([colour, all]): Decoration => ({ type: 'fill', cells: all, colour: colour as Hex })),
    ...others,
  ];
}

function segmentsOf(lattice: Lattice, key: string, code: unknown, outset?: number): Segment[] | undefined {
  if (code === CROSS) {
    const at = lattice.at(key);
    const [a, b, c, d] = points(-14, -14, 14, 14, -14, 14, 14, -14).map((corner) => shift(corner, at ?? corner));
    return (
      at && [
        [a, b],
        [c, d],
      ]
    );
  }
  const ends = lattice.ends(key, outset);
  if (!ends || (code !== SHORT && code !== DOUBLE)) return ends && [ends];
  const [from, to] = ends;
  if (code === SHORT) return [[between(from, to, 0.2), between(from, to, 0.8)]];
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return [-0.15, 0.15].map((aside) => turn([0, aside], angle)).map((by) => [shift(from, by), shift(to, by)]);
}

function lines(layer: Layer, lattice: Lattice, element: string, more?: Stroke): Decoration[] {
  // The corners of a cage lie 0.41 from the middle of the cell, and its quarters 0.25.
  const outset = element === 'cage' ? 1.64 : 1;
  const styled = layer.map(element, (key, code, own) => {
    const style = STROKES.get(code);
    const name = style && JSON.stringify({ ...style, colour: own ?? style.colour, ...more });
    if (!name) return undefined;
    return segmentsOf(lattice, key, code, outset)?.map(([from, to]) => [name, [rounded(from), rounded(to)]] as const);
  });
  return grouped<Segment>(styled).flatMap(([style, segments]) =>
    straightRuns(segments).map((ends): Decoration => ({ type: 'line', points: ends, ...JSON.parse(style) })),
  );
}

/** Thermometers, arrows and the like, each a list of points. */
function paths(layer: Layer, lattice: Lattice): Decoration[] {
  const read = (element: string): { path: Point[]; own?: Hex }[] =>
    layer.map(element, (_, keys, own) => {
      const path = Array.isArray(keys) ? keys.map((key) => lattice.at(key)) : [undefined];
      return path.every((point) => !!point) ? (path.length > 0 ? { path, own } : []) : undefined;
    });
  const [frames, thermos, tubes, sums, pointers, polygons] = 'squareframe thermo nobulbthermo arrows direction polygon'
    .split(' ')
    .map(read);

  /** Paths that end where another runs stop short, so that they are seen to be apart. */
  const parted = (all: typeof frames, gap: number, overshoot = 0): ((path: Point[]) => Point[]) => {
    const visits = new Map(grouped(all.flatMap(({ path }) => path.slice(1).map((at) => [String(at), 0] as const))));
    return (path) => {
      const [before, last] = path.slice(-2);
      if (!last) return path;
      const length = Math.hypot(last[0] - before[0], last[1] - before[1]) || 1;
      const change = visits.get(String(last))?.[1] === undefined ? overshoot : -gap;
      return [...path.slice(0, -1), rounded(between(before, last, 1 + change / length))];
    };
  };
  const [tube, shaft] = [parted([...thermos, ...tubes], 0.44), parted([...sums, ...pointers], 0.12, 0.12)];
  const low = (path: Point[], style: Stroke): Decoration => ({ type: 'line', points: path, plane: 'under', ...style });
  const bulb = ([at]: Point[], fill: Hex, outline?: Hex): Decoration => ({
    type: 'dot',
    at,
    width: 0.8,
    fill,
    outline,
    outlineWidth: outline && 0.07,
    plane: 'under',
  });
  const arrow = ({ path, own = ARROW_GREY }: (typeof sums)[number]): Decoration =>
    low(shaft(path), { colour: own, width: 0.07, arrowHead: 0.3 });

  return [
    ...frames.map(({ path, own = LIGHT_GREY }) => squareFrame(path, own)).flat(),
    ...thermos.map(({ path, own = LIGHT_GREY }) => bulb(path, own)),
    ...[...thermos, ...tubes].map(({ path, own = LIGHT_GREY }) => low(tube(path), stroke(own, 0.36))),
    ...[...sums, ...pointers].filter(({ path }) => path.length > 1).map(arrow),
    ...sums.filter(({ path }) => path.length > 1).map(({ path, own = ARROW_GREY }) => bulb(path, '#ffffff', own)),
    ...polygons.map(({ path, own = BLACK }): Decoration => ({
      type: 'line',
      points: path,
      closed: true,
      fill: own,
      ...stroke(own, THIN),
    })),
  ];
}

/** A broad band with square ends, which fills most of each cell that it passes. */
function squareFrame(path: Point[], fill: Hex): Decoration[] {
  const ends = [path[0], path[path.length - 1]];
  return [
    { type: 'line', points: path, colour: fill, width: 0.8, squareEnds: true, plane: 'under' },
    ...ends.map((at): Decoration => ({ type: 'dot', at, width: 0.8, radius: 0, fill, plane: 'under' })),
  ];
}

/** All but text and symbols, from the bottom up. */
export function readDrawings(layer: Layer, lattice: Lattice): Decoration[] {
  return [
    ...fills(layer, lattice),
    ...paths(layer, lattice),
    ...lines(layer, lattice, 'wall', { plane: 'under', squareEnds: true }),
    ...['freeline', 'freelineE', 'line', 'lineE', 'cage'].flatMap((element) => lines(layer, lattice, element)),
  ];
}
