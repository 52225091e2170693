import { range } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Drawing, Glyph, Look } from '../../model/look.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { MarkStyle } from '../../model/pen.js';
import { t, type Text } from '../../model/phrase.js';
import { labelsAt, seamsOf, type Mosaic } from '../../rules/tiling/mosaic.js';
import { quarterTurned } from '../shared/polygons.js';
import { ALL_PIPES, CROSS, labelsOf, turnsOf, type Pipe } from './pipe.js';

const BORE = 0.1;
const ARM: readonly Point[] = [
  [-BORE, -0.5],
  [BORE, -0.5],
  [BORE, 0],
  [-BORE, 0],
];
/** By pipe. */
const CHARACTERS = ' ╶╵└╴─┘┴╷┌│├┐┬┤┼';
const WAYS = [t`up`, t`right`, t`down`, t`left`];
const SIDES = [t`at the top`, t`on the right`, t`at the bottom`, t`on the left`];

const sidesOf = (pipe: Pipe): number[] => range(4).filter((side) => labelsOf(pipe)[side]);

function arc(radius: number, from: number, to: number): Point[] {
  return range(25).map((step) => {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / 24);
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

function glyphOf(pipe: Pipe): Glyph {
  const sides = sidesOf(pipe);
  return [arc(sides.length === 1 ? 0.23 : BORE, 0, 1), ...sides.map((side) => quarterTurned(ARM, side))];
}

const GLYPHS = ALL_PIPES.map(glyphOf);

export function shapeName(pipe: Pipe): Text {
  if (turnsOf(pipe).length === 2) return t`straight`;
  return [t`end`, t`bend`, t`T`, t`cross`][sidesOf(pipe).length - 1];
}

/** Completes "r3c4 is …". */
function poseName(pipe: Pipe): Text {
  const [first, second, third] = sidesOf(pipe);
  if (pipe === CROSS) return t`a cross`;
  if (third !== undefined) return t`closed ${SIDES[sidesOf(CROSS - pipe)[0]]}`;
  if (second === undefined) return t`pointing ${WAYS[first]}`;
  if (second - first === 2) return first === 0 ? t`upright` : t`level`;
  return t`pointing ${WAYS[first]} and ${WAYS[second]}`;
}

/** For each pipe, how it looks after each number of turns. */
export const STYLES = ALL_PIPES.map((dealt) =>
  turnsOf(dealt).map((pipe, value): MarkStyle => ({
    value,
    name: poseName(pipe),
    glyph: GLYPHS[pipe],
    character: CHARACTERS[pipe],
  })),
);

const ARROW: readonly Point[] = [...arc(0.38, 0.35, 1), [0, -0.5], [0.24, -0.32], [0, -0.14], ...arc(0.26, 1, 0.35)];
const PADLOCK: Glyph = [
  [...arc(0.24, -0.25, 0.25), ...arc(0.14, 0.25, -0.25)].map(([x, y]) => [x, y * 1.5]),
  [
    [-0.32, 0],
    [0.32, 0],
    [0.32, 0.42],
    [-0.32, 0.42],
  ],
];

export const TOOLS: readonly MarkStyle[] = [
  { value: 1, name: t`right`, glyph: [ARROW] },
  { value: 0, name: t`lock`, glyph: PADLOCK },
  { value: 3, name: t`left`, glyph: [ARROW.map(([x, y]) => [-x, y])] },
];

/** A tile that has not been touched is grey. */
export function dealtLooks(at: Point, pipe: Pipe, value: number): Look[] {
  return value === UNDECIDED ? [{ type: 'glyph', glyph: GLYPHS[pipe], at, colour: 'muted' }] : [];
}

/** Lights the tiles that are joined to the one in the middle, as they lie now. */
export function flow(mosaic: Mosaic): Drawing {
  const { board } = mosaic;
  const [region, seams] = [board.floor('cells'), seamsOf(board)];
  const middle = board.cell(board.rows >> 1, board.cols >> 1);
  const source = region.find((cell) => cell >= middle) ?? region[0];

  function litCells(values: Values): Position[] {
    const lying = values.map((value) => Math.max(value, 0));
    const groups = new DisjointSets(board.rows * board.cols);
    for (const seam of seams) {
      const [one, other] = board.cellsBeside(seam);
      if (labelsAt(mosaic, seam, lying).every(Boolean)) groups.join(one, other);
    }
    return region.filter((cell) => groups.find(cell) === groups.find(source));
  }

  return { region, liveLooks: (values) => [{ type: 'fill', colour: 'light', cells: litCells(values) }] };
}
