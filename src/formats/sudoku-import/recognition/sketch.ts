import type { Cell } from '../../../codecs/cells.js';
import type { Decoration } from '../../../genres/shared/drawings.js';
import type { Clue } from '../../../genres/sudoku/variants/variant.js';
import type { Board } from '../../../model/board.js';
import type { Point } from '../../../model/coord.js';

/** What a part of a drawing looks like, whatever it means. */
export type Form =
  | 'line'
  | 'bulb-line'
  | 'ringed-line'
  | 'diamond-line'
  | 'arrow'
  | 'cage'
  | 'white-dot'
  | 'black-dot'
  | 'x'
  | 'v'
  | 'sign'
  | 'corner-circle'
  | 'circle'
  | 'all-circles'
  | 'square'
  | 'shading'
  | 'shaded-region'
  | 'shaded-twins'
  | 'slanted-number'
  | 'outside-number'
  | 'rising-diagonal'
  | 'falling-diagonal'
  | 'grid';

/** A clue that has yet to be given its type. */
export interface Shape extends Omit<Clue, 'type' | 'colour'> {
  readFrom: number[];
  /** The colour by which a rules text would name it. */
  tint?: string;
}

export type Drawn<Type extends Decoration['type']> = Extract<Decoration, { type: Type }> & { index: number };

/** A setter's drawings by their kinds, each with its place in the list. */
export interface Sketch {
  board: Board;
  digitCount: number;
  lines: Drawn<'line'>[];
  dots: Drawn<'dot'>[];
  labels: Drawn<'label'>[];
  cages: Drawn<'cage'>[];
  fills: Drawn<'fill'>[];
}

export function sketchOf(board: Board, digitCount: number, drawings: readonly Decoration[]): Sketch {
  const all = drawings.map((drawn, index) => ({ ...drawn, index }));
  const only = <Type extends Decoration['type']>(wanted: Type): Drawn<Type>[] =>
    all.filter((drawn): drawn is Drawn<Type> => drawn.type === wanted);
  return {
    board,
    digitCount,
    lines: only('line'),
    dots: only('dot'),
    labels: only('label'),
    cages: only('cage'),
    fills: only('fill'),
  };
}

export const cellUnder = ([x, y]: Point): Cell => [Math.floor(y), Math.floor(x)];

export const centreOf = ([row, col]: Cell): Point => [col + 0.5, row + 0.5];

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const isSame = (a?: Cell, b?: Cell): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];

export const isFloor = ({ board }: Sketch, cell: Cell): boolean =>
  board.contains(...cell) && board.isFloor(board.cell(...cell));

export const near = <Part extends { at: Point }>(parts: readonly Part[], point: Point, reach: number): Part[] =>
  parts.filter(({ at }) => distance(at, point) <= reach);

export const indexesOf = (...parts: { index: number }[]): number[] => parts.map(({ index }) => index);

/** The one, two or four cells that meet at a centre, an edge or a corner. None for a point that is at neither. */
export function cellsAt([x, y]: Point): Cell[] {
  const sides = (place: number): number[] => {
    const halves = Math.round(2 * place);
    if (Math.abs(place - halves / 2) > 0.16) return [];
    return halves % 2 ? [(halves - 1) / 2] : [halves / 2 - 1, halves / 2];
  };
  return sides(y).flatMap((row) => sides(x).map((col): Cell => [row, col]));
}

export const isRound = ({ radius, width }: Drawn<'dot'>): boolean => radius === undefined || radius > 0.3 * width;

export const isSized = ({ width, height = width }: Drawn<'dot'>, least: number, most: number): boolean =>
  Math.min(width, height) >= least && Math.max(width, height) <= most;
