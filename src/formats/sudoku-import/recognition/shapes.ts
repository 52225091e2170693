import { inReadingOrder, type Cell } from '../../../codecs/cells.js';
import { DIAGONALS } from '../../../genres/sudoku/variants/variant.js';
import { darknessOf } from '../../../model/colour.js';
import { DIRECTIONS, type Point } from '../../../model/coord.js';
import { wholeNumberIn } from '../loose.js';
import { isInked } from './colours.js';
import { arrows, bulbLines, lastOf, lengthOf, lines, linesBetween } from './paths.js';
import { shadedRegions, shadedTwins, shadings } from './shading.js';
import { cellUnder, cellsAt, centreOf, distance, indexesOf, isFloor, isRound, isSized, near } from './sketch.js';
import type { Drawn, Form, Shape, Sketch } from './sketch.js';

type Finder = (sketch: Sketch) => Shape[];

/** The way that each character points, in degrees clockwise from the right. */
const SIGNS: Readonly<Record<string, number>> = { '>': 0, v: 90, '∨': 90, '<': 180, '^': 270, '∧': 270, ʌ: 270 };
const SLANTS: Readonly<Record<string, Point>> = { '↖': [-1, -1], '↗': [1, -1], '↙': [-1, 1], '↘': [1, 1] };

const between = ([x, y]: Point, [toX, toY]: Point): Point => [(x + toX) / 2, (y + toY) / 2];

const isDiamond = (dot: Drawn<'dot'>): boolean => !isRound(dot) && Math.abs((dot.angle ?? 0) % 90) === 45;

function cages({ cages, labels }: Sketch): Shape[] {
  return cages.flatMap(({ cells, label, colour = '#000000', index }) => {
    const [first] = cells.toSorted(inReadingOrder);
    if (!first) return [];
    const written = label ? [] : near(labels, [first[1] + 0.2, first[0] + 0.2], 0.22).slice(0, 1);
    const value = wholeNumberIn(label ?? written[0]?.text) || undefined;
    return { cells, value, tint: colour, readFrom: [index, ...indexesOf(...written)] };
  });
}

function edgeDots(isMeant: (dot: Drawn<'dot'>) => boolean): Finder {
  return ({ dots, labels }) =>
    dots.flatMap((dot) => {
      const [cells, written] = [cellsAt(dot.at), near(labels, dot.at, 0.15)];
      const value = wholeNumberIn(written[0]?.text);
      const isDot = cells.length === 2 && isRound(dot) && isSized(dot, 0.1, 0.55) && isMeant(dot);
      if (!isDot || (written.length > 0 && value === undefined)) return [];
      return { cells, value, readFrom: indexesOf(dot, ...written) };
    });
}

const isBlack = (hex?: string): boolean => isInked(hex) && darknessOf(hex) > 200;

function edgeLetters(letter: string): Finder {
  return ({ labels, dots }) =>
    labels
      .filter(({ text, at, angle }) => text.trim().toLowerCase() === letter && cellsAt(at).length === 2 && !angle)
      .map((label) => ({ cells: cellsAt(label.at), readFrom: indexesOf(label, ...near(dots, label.at, 0.15)) }));
}

/** A character, a chevron or a short arrow on an edge. Its cells are in the order in which it points. */
function signs({ labels, lines, dots }: Sketch): Shape[] {
  const written = labels.flatMap(({ text, at, angle = 0, index }) => {
    const turn = ((SIGNS[text.trim().toLowerCase()] + angle) * Math.PI) / 180;
    return Number.isNaN(turn) ? [] : { at, way: [Math.cos(turn), Math.sin(turn)], index };
  });
  const drawn = lines.flatMap(({ points = [], arrowHead, index }) => {
    if (points.length !== (arrowHead ? 2 : 3) || lengthOf(points) > 1) return [];
    const [from, tip] = [arrowHead ? points[0] : between(points[0], points[2]), points[1]];
    return { at: between(from, tip), way: [tip[0] - from[0], tip[1] - from[1]], index };
  });
  return [...written, ...drawn].flatMap(({ at, way: [right, down], index }) => {
    const cells = cellsAt(at);
    if (cells.length !== 2) return [];
    const [along, across] = cells[0][0] === cells[1][0] ? [right, down] : [down, right];
    if (Math.abs(along) <= Math.abs(across)) return [];
    return { cells, smaller: along < 0 || undefined, readFrom: [index, ...indexesOf(...near(dots, at, 0.15))] };
  });
}

function cornerCircles({ dots, labels, digitCount }: Sketch): Shape[] {
  return dots.flatMap((dot) => {
    const [cells, written] = [cellsAt(dot.at), near(labels, dot.at, 0.35)];
    if (cells.length !== 4 || !isRound(dot) || !isSized(dot, 0.35, 1)) return [];
    const text = written.map((label) => label.text).join(' ');
    const digits = (text.match(digitCount > 9 ? /\d+/g : /\d/g) ?? []).map(Number);
    // A question mark stands for any digit.
    if (digits.length === 0 || /[^\d\s,?]/.test(text)) return [];
    return { cells, digits, readFrom: indexesOf(...near(dots, dot.at, 0.35), ...written) };
  });
}

function cellMarks(isMeant: (dot: Drawn<'dot'>) => boolean): Finder {
  return ({ dots }) =>
    dots.flatMap((dot) => {
      const [cells, tint] = [cellsAt(dot.at), [dot.fill, dot.outline].find(isInked)];
      const isMark = cells.length === 1 && tint && isSized(dot, 0.45, 0.92) && isMeant(dot);
      return isMark ? { cells, tint, readFrom: [dot.index] } : [];
    });
}

function allCircles(sketch: Sketch): Shape[] {
  const circles = cellMarks(isRound)(sketch);
  const cells = circles.flatMap((circle) => circle.cells ?? []);
  return cells.length > 0 ? [{ cells, readFrom: circles.flatMap(({ readFrom }) => readFrom) }] : [];
}

/** A number outside the grid, with an arrow that points along a diagonal. */
function slantedNumbers(sketch: Sketch): Shape[] {
  const drawn = sketch.lines.flatMap(({ points = [], arrowHead, index }) => {
    if (!arrowHead || points.length < 2 || isFloor(sketch, cellUnder(points[0]))) return [];
    const [from, tip] = points.slice(-2);
    const way: Point = [tip[0] - from[0], tip[1] - from[1]];
    return Math.min(...way.map(Math.abs)) > 0.5 * Math.max(...way.map(Math.abs)) ? { tip, way, index } : [];
  });
  const written = sketch.labels.flatMap(({ text, at: [x, y], index }) => {
    const way = SLANTS[/[↖-↙]/.exec(text)?.[0] ?? ''];
    return way ? { tip: [x + 0.25 * way[0], y + 0.25 * way[1]], way, index } : [];
  });
  const numbers = sketch.labels.filter(({ text, at }) => /[^\s↖-↙]/.test(text) && !isFloor(sketch, cellUnder(at)));
  return [...drawn, ...written].flatMap(({ tip, way, index }) => {
    const [right, down] = way.map(Math.sign);
    const [direction] = Object.entries(DIAGONALS).find(([, step]) => String(step) === String([down, right])) ?? [];
    const cell = cellUnder([Math.round(tip[0]) - right / 2, Math.round(tip[1]) - down / 2]);
    const offset = ({ at }: Drawn<'label'>): number => distance(at, centreOf(cell));
    const [label] = near(numbers, centreOf(cell), 0.75).sort((a, b) => offset(a) - offset(b));
    const value = wholeNumberIn(label?.text.replace(/[↖-↙]/, ''));
    if (value === undefined) return [];
    const readFrom = [index, ...indexesOf(label, ...near(sketch.dots, label.at, 0.15))];
    return { cells: [cell], direction: direction as Shape['direction'], value, readFrom };
  });
}

function outsideNumbers(sketch: Sketch): Shape[] {
  return sketch.labels.flatMap((label) => {
    const [[row, col], value] = [cellUnder(label.at), wholeNumberIn(label.text)];
    const facesGrid = DIRECTIONS.some(([down, right]) => isFloor(sketch, [row + down, col + right]));
    if (value === undefined || isFloor(sketch, [row, col]) || !facesGrid) return [];
    const readFrom = indexesOf(label, ...near(sketch.dots, label.at, 0.15));
    return { cells: [[row, col] as Cell], value, tint: label.colour, readFrom };
  });
}

function diagonal(rises: boolean): Finder {
  return ({ lines, board, digitCount }) =>
    lines.flatMap(({ points = [], index }) => {
      if (points.length < 2 || digitCount ** 2 !== board.floor().length) return [];
      const [from, to] = [points[0], lastOf(points)];
      const [right, down] = [to[0] - from[0], (to[1] - from[1]) * (rises ? -1 : 1)];
      const isAcross = Math.abs(right - down) < 0.1 && Math.abs(Math.abs(right) - digitCount) < 0.6;
      return isAcross && lengthOf(points) < distance(from, to) + 0.1 ? { readFrom: [index] } : [];
    });
}

/** How each form is found. One drawing may be offered as several, and goes to the first meaning that holds. */
export const FINDERS: Readonly<Record<Form, Finder>> = {
  line: lines,
  'bulb-line': bulbLines,
  'ringed-line': (sketch) => linesBetween(sketch, sketch.dots.filter(isRound)),
  'diamond-line': (sketch) => linesBetween(sketch, sketch.dots.filter(isDiamond)),
  arrow: arrows,
  cage: cages,
  'white-dot': edgeDots(({ fill, outline }) => !isInked(fill) && isInked(outline)),
  'black-dot': edgeDots(({ fill }) => isBlack(fill)),
  x: edgeLetters('x'),
  v: edgeLetters('v'),
  sign: signs,
  'corner-circle': cornerCircles,
  circle: cellMarks(isRound),
  'all-circles': allCircles,
  square: cellMarks((dot) => !isRound(dot) && !isDiamond(dot)),
  shading: shadings,
  'shaded-region': shadedRegions,
  'shaded-twins': shadedTwins,
  'slanted-number': slantedNumbers,
  'outside-number': outsideNumbers,
  'rising-diagonal': diagonal(true),
  'falling-diagonal': diagonal(false),
  grid: () => [{ readFrom: [] }],
};
