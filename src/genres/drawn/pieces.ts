import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Colour, DotLook, GlyphLook, LabelLook, LineLook } from '../../model/look.js';
import type { Text } from '../../model/phrase.js';
import type { SymbolClue } from './data.js';
import { points, shift, turn } from './geometry.js';

/** A part of a symbol, drawn around [0, 0]. */
export type Piece = LineLook | DotLook | LabelLook | GlyphLook;

export interface Drawn {
  /** "a black circle". */
  name: Text;
  pieces: Piece[];
  /** It does not turn with the board. */
  upright?: boolean;
}

/** Undefined for a symbol that cannot be drawn. */
export type SymbolPainter = (clue: SymbolClue) => Drawn | undefined;

export interface Finish {
  fill?: Colour;
  rim?: Colour;
  width?: number;
  dashes?: number[];
}

export const THIN = 0.028;
export const MEDIUM = 0.055;
export const BOLD = 0.08;

export const LIGHT_GREY = '#cccccc';
export const GREY = '#999999';
export const GREEN = '#208020';

/** Rules tell these two apart by their colour, so they stay as they are in the dark theme. */
export const WHITE: Finish = { fill: 'white', rim: 'ink' };
export const BLACK: Finish = { fill: 'black', rim: 'black' };

export const INK: Finish = { fill: 'ink' };

export const pen = (width: number, rim: Colour = 'ink'): Finish => ({ rim, width });

export function line(corners: readonly Point[], { fill, rim, width = THIN, dashes }: Finish): LineLook {
  return { type: 'line', points: corners, fill, colour: rim ?? fill, width: rim ? width : 0, dashes };
}

export function shape(corners: readonly Point[], finish: Finish): LineLook {
  return { ...line(corners, finish), closed: true };
}

export function disc(radius: number, { fill, rim, width = THIN }: Finish, at: Point = [0, 0]): DotLook {
  return { type: 'dot', at, width: 2 * radius, fill, outline: rim, outlineWidth: width };
}

/** Its first corner lies at the angle, clockwise from the right. */
export function regular(radius: number, sides: number, angle: number, finish: Finish): LineLook {
  return shape(
    range(sides).map((side) => turn([radius, 0], angle + (360 * side) / sides)),
    finish,
  );
}

export const square = (reach: number, finish: Finish): LineLook => regular(reach * Math.SQRT2, 4, 45, finish);

/** Straight strokes through the middle, one at each angle. */
export function strokes(reach: number, finish: Finish, ...angles: number[]): Piece[] {
  return angles.map((angle) => turned(line(points(-reach, 0, reach, 0), finish), angle));
}

export function mapped(piece: Piece, move: (point: Point) => Point): Piece {
  return piece.type === 'line' ? { ...piece, points: piece.points?.map(move) } : { ...piece, at: move(piece.at) };
}

export const turned = (piece: Piece, angle: number): Piece => mapped(piece, (point) => turn(point, angle));

export const moved = (piece: Piece, by: Point): Piece => mapped(piece, (point) => shift(point, by));

/** The piece with each of its colours replaced. */
export function recoloured(piece: Piece, change: (colour: Colour, isFill: boolean) => Colour): Piece {
  const other = (colour?: Colour, isFill = false): Colour | undefined => colour && change(colour, isFill);
  if (piece.type === 'dot') return { ...piece, fill: other(piece.fill, true), outline: other(piece.outline) };
  if (piece.type === 'line') return { ...piece, fill: other(piece.fill, true), colour: other(piece.colour) };
  return { ...piece, colour: other(piece.colour ?? 'ink') };
}
