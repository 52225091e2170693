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

/** A list of points, and the setter's own colour for it. */
interface Path {
  path: Point[];
  own?: Hex;
}

function pathsIn(layer: Layer, lattice: Lattice, element: string): Path[] {
  return layer.map(element, (_, keys, own) => {
    const path = Array.isArray(keys) ? keys.map((key) => lattice.at(key)) : [undefined];
    if (!path.every((point) => !!point)) return undefined;
    return path.length > 0 ? { path, own } : [];
  });
}

/** A path that ends where another runs stops short by `gap`, so that they are seen to be apart. The others overshoot. */
function parted(paths: Path[], gap: number, overshoot = 0): Path[] {
  const visits = new Map(grouped(paths.flatMap(({ path }) => path.slice(1).map((at) => [String(at), at] as const))));
  return paths.map(({ path, own }) => {
    const [before, last] = path.slice(-2);
    if (!last) return { path, own };
    const length = Math.hypot(last[0] - before[0], last[1] - before[1]) || 1;
    const isShared = (visits.get(String(last))?.length ?? 0) > 1;
    return { path: path.with(-1, rounded(between(before, last, 1 + (isShared ? -gap : overshoot) / length))), own };
  });
}

function bulb([at]: Point[], fill: Hex, outline?: Hex): Decoration {
  return { type: 'dot', at, width: 0.8, fill, outline, outlineWidth: outline && 0.07, plane: 'under' };
}

function tube({ path, own = LIGHT_GREY }: Path): Decoration {
  return { type: 'line', points: path, plane: 'under', colour: own, width: 0.36 };
}

function arrow({ path, own = ARROW_GREY }: Path): Decoration {
  return { type: 'line', points: path, plane: 'under', colour: own, width: 0.07, arrowHead: 0.3 };
}

function polygon({ path, own = BLACK }: Path): Decoration {
  return { type: 'line', points: path, closed: true, fill: own, colour: own, width: THIN };
}

/** Thermometers, arrows and the like. */
function paths(layer: Layer, lattice: Lattice): Decoration[] {
  const read = (element: string): Path[] => pathsIn(layer, lattice, element);
  const hasShaft = ({ path }: Path): boolean => path.length > 1;
  const [thermos, sums] = [read('thermo'), read('arrows').filter(hasShaft)];
  return [
    ...read('squareframe').flatMap(squareFrame),
    ...thermos.map(({ path, own = LIGHT_GREY }) => bulb(path, own)),
    ...parted([...thermos, ...read('nobulbthermo')], 0.44).map(tube),
    ...parted([...sums, ...read('direction').filter(hasShaft)], 0.12, 0.12).map(arrow),
    ...sums.map(({ path, own = ARROW_GREY }) => bulb(path, '#ffffff', own)),
    ...read('polygon').map(polygon),
  ];
}

/** A broad band with square ends, which fills most of each cell that it passes. */
function squareFrame({ path, own: fill = LIGHT_GREY }: Path): Decoration[] {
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
