import { inReadingOrder, type Cell } from '../../../codecs/cells.js';
import { range } from '../../../model/board.js';
import { DIRECTIONS } from '../../../model/coord.js';
import { isInked } from './colours.js';
import { lengthOf } from './paths.js';
import { cellUnder, indexesOf, isRound, isSized, type Drawn, type Shape, type Sketch } from './sketch.js';

/** All cells of one colour, with the chevrons in them. */
export function shadings({ fills, dots, lines }: Sketch): (Shape & { cells: Cell[] })[] {
  const blocks = dots.flatMap((dot) => {
    const { at, width, height = width, fill, angle, index } = dot;
    if (isRound(dot) || angle || !isSized(dot, 0.93, 25)) return [];
    const [top, left, rows, cols] = [at[1] - height / 2, at[0] - width / 2, height, width].map(Math.round);
    const cells = range(rows, top).flatMap((row) => range(cols, left).map((col): Cell => [row, col]));
    return { cells, colour: fill, index };
  });
  const all = [...fills, ...blocks].filter(({ colour }) => isInked(colour));
  return [...new Set(all.map(({ colour }) => colour))].map((tint) => {
    const own = all.filter(({ colour }) => colour === tint);
    const cells = new Map(own.flatMap((part) => part.cells).map((cell) => [String(cell), cell]));
    const isChevron = ({ points = [] }: Drawn<'line'>): boolean =>
      points.length === 3 && lengthOf(points) < 0.5 && cells.has(String(cellUnder(points[1])));
    return { cells: [...cells.values()], tint, readFrom: indexesOf(...own, ...lines.filter(isChevron)) };
  });
}

/** The connected parts of some cells, each in reading order. */
function partsOf(all: readonly Cell[]): Cell[][] {
  const left = new Map(all.map((cell) => [String(cell), cell]));
  const parts: Cell[][] = [];
  for (const [key, first] of left) {
    const cells = [first];
    left.delete(key);
    for (const [row, col] of cells) {
      const around = DIRECTIONS.map(([down, right]): Cell => [row + down, col + right]);
      cells.push(...around.filter((cell) => left.delete(String(cell))));
    }
    parts.push(cells.sort(inReadingOrder));
  }
  return parts;
}

/** The shaded areas that have a cell for each digit: all of a colour, or else each of its connected parts. */
export function shadedRegions(sketch: Sketch): Shape[] {
  return shadings(sketch).flatMap((shading) => {
    const parts = shading.cells.length === sketch.digitCount ? [shading.cells] : partsOf(shading.cells);
    return parts.every(({ length }) => length === sketch.digitCount)
      ? parts.map((cells) => ({ ...shading, cells }))
      : [];
  });
}

/** The areas of a colour, if they all have one shape. Each is paired with the first. */
export function shadedTwins(sketch: Sketch): Shape[] {
  const outlineOf = (cells: Cell[]): string => cells.map(([row, col]) => [row - cells[0][0], col - cells[0][1]]).join();
  return shadings(sketch).flatMap((shading) => {
    const [cells, ...copies] = partsOf(shading.cells);
    const areAlike = copies.every((copy) => outlineOf(copy) === outlineOf(cells));
    return areAlike ? copies.map((copy) => ({ ...shading, cells, copy })) : [];
  });
}
