import type { Token } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';
import { DIRECTIONS, type Offset } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { shapeOf, turnsOf, type Freedom, type Shape } from '../../rules/shapes/shape.js';

/** All copies of one piece. */
export interface Kind {
  letter: string;
  copies: number;
  /** The ways in which it may lie, the written one first. */
  shapes: Shape[];
}

export const TETROMINOES = 'AAAA BB/BB CCC/.C. DDD/D.. EE./.EE'.split(' ');
export const PENTOMINOES = [
  ...'.FF/FF./.F. IIIII LLLL/L... NN../.NNN PPP/PP. TTT/.T./.T.'.split(' '),
  ...'U.U/UUU V../V../VVV W../WW./.WW .X./XXX/.X. YYYY/.Y.. ZZ./.Z./.ZZ'.split(' '),
];

export const extentOf = (shape: Shape): number[] => [0, 1].map((axis) => Math.max(...shape.map((at) => at[axis])) + 1);

export const letterOf = (piece: Token): string => piece.replace(/[./]/g, '')[0];

function readShape(piece: Token): Shape {
  const rows = piece.split('/');
  return shapeOf(
    rows.flatMap((line, row) => [...line].flatMap((sign, col): Offset[] => (sign === '.' ? [] : [[row, col]]))),
  );
}

export function writeShape(shape: Shape, letter: string): Token {
  const [height, width] = extentOf(shape);
  const rows = range(height).map(() => range(width).map(() => '.'));
  for (const [row, col] of shape) rows[row][col] = letter;
  return rows.map((row) => row.join('')).join('/');
}

export function isInOnePiece(shape: Shape): boolean {
  const left = new Set(shape.slice(1).map(String));
  const reached = [shape[0]];
  for (const [row, col] of reached) {
    for (const [down, right] of DIRECTIONS) {
      if (left.delete(`${row + down},${col + right}`)) reached.push([row + down, col + right]);
    }
  }
  return left.size === 0;
}

export function kindWith(kinds: readonly Kind[], shape: Shape): Kind | undefined {
  const key = String(shape);
  return kinds.find(({ shapes }) => shapes.some((way) => String(way) === key));
}

/** A letter stands for one shape and a shape has one letter, or else an outline would not tell which piece it is. */
export function kindsOf(pieces: readonly Token[], freedom: Freedom): Kind[] {
  const kinds: Kind[] = [];
  for (const piece of pieces) {
    const [letter, shape] = [letterOf(piece), readShape(piece)];
    if (!isInOnePiece(shape)) throw invalid(`The cells of the piece ${piece} do not hang together.`);
    const alike = kindWith(kinds, shape);
    if (alike && alike.letter !== letter) {
      throw invalid(`The pieces ${alike.letter} and ${letter} have the same shape. Give them the same letter.`);
    }
    if (alike) alike.copies++;
    else if (kinds.some((kind) => kind.letter === letter))
      throw invalid(`Two different shapes have the letter ${letter}.`);
    else kinds.push({ letter, copies: 1, shapes: turnsOf(shape, freedom) });
  }
  return kinds;
}
