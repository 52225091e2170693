import type { Cell } from '../../../codecs/cells.js';
import { towards } from '../../../genres/sudoku/variants/looks.js';
import { range } from '../../../model/board.js';
import type { Point } from '../../../model/coord.js';
import { DisjointSets } from '../../../model/disjoint-sets.js';
import { isAlike, isInked } from './colours.js';
import { cellUnder, cellsAt, centreOf, distance, indexesOf, isFloor, isRound, isSame } from './sketch.js';
import type { Drawn, Shape, Sketch } from './sketch.js';

export interface Path extends Shape {
  cells: Cell[];
  hasHead?: boolean;
}

/** A line passes through a cell if it comes this close to the centre. A knight's move keeps 0.45 from those between. */
const THROUGH = 0.36;
/** A line may stop this far short of the centre at either end, to leave room for a circle. */
const SHORT = 0.47;
const STEPS_PER_CELL = 8;
/** In cells, for all lines together. Past this they are a picture, and not worth the time. */
const MAX_LENGTH = 1500;

export const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1];

export const lengthOf = (points: readonly Point[]): number =>
  points.slice(1).reduce((sum, point, place) => sum + distance(points[place], point), 0);

function cellsAlong(points: readonly Point[]): Cell[] {
  const cells: Cell[] = [];
  function visit(point: Point, reach: number): void {
    const cell = cellUnder(point);
    if (distance(point, centreOf(cell)) <= reach && !isSame(lastOf(cells), cell)) cells.push(cell);
  }
  visit(points[0], SHORT);
  points.slice(1).forEach(([toX, toY], place) => {
    const [x, y] = points[place];
    const steps = Math.ceil(STEPS_PER_CELL * Math.hypot(toX - x, toY - y));
    for (const step of range(steps, 1))
      visit([x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps], THROUGH);
  });
  visit(lastOf(points), SHORT);
  return cells;
}

/** A branching line may be drawn in one stroke that goes back on itself. */
function withoutRetracing(cells: readonly Cell[]): Cell[][] {
  const walked = new Set<string>();
  const pieces = [[cells[0]]];
  cells.slice(1).forEach((cell, place) => {
    const step = [cells[place], cell].sort().join();
    if (walked.has(step)) pieces.push([cell]);
    else lastOf(pieces).push(cell);
    walked.add(step);
  });
  return pieces.filter((piece) => piece.length > 1);
}

/** An arrow that sets out from the rim of its circle may miss that cell. */
function originOf([from, next]: readonly Point[]): Cell {
  if (distance(from, centreOf(cellUnder(from))) <= SHORT) return cellUnder(from);
  return cellUnder(towards(from, next, -0.4));
}

function strokesOf(sketch: Sketch): Path[] {
  const strokes = sketch.lines.filter(({ points = [], colour, fill, arrowHead }) => {
    return points.length > 1 && isInked(colour) && !isInked(fill) && (arrowHead || lengthOf(points) > 0.55);
  });
  if (strokes.reduce((sum, { points = [] }) => sum + lengthOf(points), 0) > MAX_LENGTH) return [];
  return strokes.flatMap(({ points = [], colour, closed, arrowHead, index }) => {
    const cells = cellsAlong(closed ? [...points, points[0]] : points);
    const isLoop = (closed || distance(points[0], lastOf(points)) < 0.01) && cells.length > 2;
    if (isLoop && !isSame(cells[0], lastOf(cells))) cells.push(cells[0]);
    if (arrowHead && !isSame(originOf(points), cells[0])) cells.unshift(originOf(points));
    if (cells.length < 2 || !cells.every((cell) => isFloor(sketch, cell))) return [];
    const pieces = arrowHead ? [cells] : withoutRetracing(cells);
    return pieces.map((piece) => ({ cells: piece, tint: colour, hasHead: !!arrowHead, readFrom: [index] }));
  });
}

const plainStrokes = (sketch: Sketch): Path[] => strokesOf(sketch).filter(({ hasHead }) => !hasHead);

const reversed = (path: Path): Path => ({ ...path, cells: path.cells.toReversed() });

const continued = (path: Path, upTo: number, next: Path): Path => ({
  ...path,
  cells: [...path.cells.slice(0, upTo), ...next.cells],
  hasHead: next.hasHead,
  readFrom: [...path.readFrom, ...next.readFrom],
});

/** Joins strokes of one colour wherever just two of them end in a cell. */
export function lines(sketch: Sketch): Path[] {
  const paths = new Set(plainStrokes(sketch));
  for (const path of paths) {
    for (const mine of [path, reversed(path)]) {
      const end = lastOf(mine.cells);
      const others = [...paths].filter((other) => other !== path && other.tint === path.tint);
      const [met, ...more] = others.filter(({ cells }) => cells.some((cell) => isSame(cell, end)));
      const next = met && [met, reversed(met)].find(({ cells }) => isSame(cells[0], end));
      const isLoop = (cells: Cell[]): boolean => isSame(cells[0], lastOf(cells));
      if (!next || more.length > 0 || isLoop(mine.cells) || isLoop(next.cells)) continue;
      if (isSame(next.cells[1], mine.cells.at(-2))) continue;
      paths.delete(path);
      paths.delete(met);
      paths.add(continued(mine, -1, next));
      break;
    }
  }
  return [...paths];
}

/** Makes one shape of the lines of a colour that end on each other. */
export function networksOf(paths: readonly Shape[]): Shape[] {
  const sets = new DisjointSets(paths.length);
  paths.forEach(({ cells = [], tint }, one) => {
    const isEnd = (cell: Cell): boolean => isSame(cell, cells[0]) || isSame(cell, lastOf(cells));
    paths.forEach((other, index) => other.tint === tint && other.cells?.some(isEnd) && sets.join(one, index));
  });
  return paths.flatMap((path, root) => {
    const members = paths.filter((_, index) => sets.find(index) === root);
    if (members.length < 2) return members;
    const cells = new Map(members.flatMap((member) => member.cells ?? []).map((cell) => [String(cell), cell]));
    return { ...path, cells: [...cells.values()], readFrom: members.flatMap(({ readFrom }) => readFrom) };
  });
}

/** Adds the strokes that branch off, each as the whole way from where its trunk starts. */
function withBranches(trunks: Path[], strokes: readonly Path[]): Path[] {
  const grown = [...trunks];
  const left = new Set(strokes);
  for (const trunk of grown) {
    for (const stroke of left) {
      const forkOf = ({ cells: [start] }: Path): number => trunk.cells.findIndex((cell) => isSame(cell, start));
      const branch = (stroke.hasHead ? [stroke] : [stroke, reversed(stroke)]).find((way) => forkOf(way) > 0);
      if (!branch || stroke.tint !== trunk.tint) continue;
      left.delete(stroke);
      grown.push(continued(trunk, forkOf(branch), branch));
    }
  }
  return grown;
}

function onCell({ at, width, height = width }: Drawn<'dot'>, cell: Cell): boolean {
  const [under, other] = cellsAt(at);
  return !other && isSame(under, cell) && Math.min(width, height) >= 0.4 && Math.max(width, height) <= 1.05;
}

/** Cuts a path at every cell that has one of the dots. Each piece comes with the dots at its two ends. */
function cutAt(path: Path, dots: readonly Drawn<'dot'>[]): [piece: Path, first: number[], last: number[]][] {
  const found = path.cells.map((cell) => indexesOf(...dots.filter((dot) => onCell(dot, cell))));
  const cuts = range(found.length).filter((place) => found[place].length > 0 || place % (found.length - 1) === 0);
  return cuts.slice(1).map((to, place) => {
    const from = cuts[place];
    const readFrom = [...path.readFrom, ...found[from], ...found[to]];
    return [{ ...path, cells: path.cells.slice(from, to + 1), readFrom }, found[from], found[to]];
  });
}

/** From a disc of the line's own colour to each tip. */
export function bulbLines(sketch: Sketch): Path[] {
  const [trunks, others]: Path[][] = [[], []];
  const discs = sketch.dots.filter(isRound);
  for (const stroke of plainStrokes(sketch)) {
    const bulbs = discs.filter(({ fill, outline }) => isAlike(stroke.tint, isInked(fill) ? fill : outline));
    for (const [piece, [first], [last]] of cutAt(stroke, bulbs)) {
      if (first === undefined && last === undefined) others.push(piece);
      else if (first === undefined || last === undefined) trunks.push(last === undefined ? piece : reversed(piece));
    }
  }
  const grown = withBranches(trunks, others);
  const leadsOn = ({ cells }: Path): boolean =>
    grown.some(
      (other) => other.cells.length > cells.length && cells.every((cell, at) => isSame(cell, other.cells[at])),
    );
  return grown.filter((path) => !leadsOn(path));
}

/** From one of the dots to the next. */
export function linesBetween(sketch: Sketch, ends: readonly Drawn<'dot'>[]): Path[] {
  return lines(sketch)
    .flatMap((path) => cutAt(path, ends))
    .flatMap(([piece, first, last]) => (first.length > 0 && last.length > 0 && piece.cells.length > 2 ? piece : []));
}

/** The cells of a circle or a pill, in reading order. */
function cellsInside({ at: [x, y], width, height = width, angle = 0 }: Drawn<'dot'>): Cell[] {
  if (Math.min(width, height) < 0.5 || Math.min(width, height) > 1.05 || angle % 90) return [];
  const count = Math.min(5, Math.ceil(Math.max(width, height) - 0.1));
  const isWide = width > height === (angle % 180 === 0);
  const centres = range(count).map((place): Point => {
    const offset = place - (count - 1) / 2;
    return isWide ? [x + offset, y] : [x, y + offset];
  });
  return centres.every((centre) => cellsAt(centre).length === 1) ? centres.map(cellUnder) : [];
}

/** From a circle or a pill to each head. */
export function arrows(sketch: Sketch): Path[] {
  const bulbs = sketch.dots.filter(isRound).map((dot) => ({ ...dot, cells: cellsInside(dot) }));
  const [trunks, others]: Path[][] = [[], []];
  for (const stroke of strokesOf(sketch)) {
    const bulbsOf = ({ cells: [start] }: Path): typeof bulbs =>
      bulbs.filter(({ cells }) => cells.some((cell) => isSame(cell, start)));
    const trunk = (stroke.hasHead ? [stroke] : [stroke, reversed(stroke)]).find((way) => bulbsOf(way).length > 0);
    if (!trunk) {
      others.push(stroke);
      continue;
    }
    const own = bulbsOf(trunk).sort((a, b) => b.cells.length - a.cells.length);
    const pill = own[0].cells;
    // The shaft starts where the line leaves the pill.
    const leaves = trunk.cells.findIndex((cell) => !pill.some((inner) => isSame(inner, cell)));
    const readFrom = [...trunk.readFrom, ...indexesOf(...own)];
    if (leaves > 0) trunks.push({ ...trunk, cells: trunk.cells.slice(leaves - 1), pill: pill[1] && pill, readFrom });
  }
  return withBranches(trunks, others).filter(({ hasHead }) => hasHead);
}
