import type { Position } from './coord.js';
import type { Drawing, Look } from './look.js';
import type { Text } from './phrase.js';

/** Where the pieces stand: for each, the first of its cells in reading order. */
export type Placement = readonly Position[];

export interface Piece {
  name: Text;
  /** Its cells at the start, in reading order. */
  cells: readonly Position[];
  /** Its picture at the start. */
  looks(isHome: boolean): Look[];
}

/** How a puzzle of moves is played. It takes the place of constraints and pens. */
export interface Mechanics {
  pieces: readonly Piece[];
  start: Placement;
  /** The picture without the pieces. */
  ground: Drawing[];
  /** The piece that arrows and swipes always move. Without one, the solver picks a piece first. */
  keeper?: number;
  /** Undefined if the move is not legal. */
  apply(placement: Placement, move: string): Placement | undefined;
  isSolved(placement: Placement): boolean;
  /** Whether the piece stands on a goal that is meant for it. */
  isHome(placement: Placement, piece: number): boolean;
  /** The move of a piece by one cell, if it is legal. Directions go clockwise from up. */
  step(placement: Placement, piece: number, direction: number): string | undefined;
  /** The moves that bring a piece to a place, if any do. */
  route(placement: Placement, piece: number, to: Position): string[] | undefined;
  /** What two moves in a row come to, where the rules count them as one or none. */
  joined?(first: string, second: string): string[] | undefined;
  /** The pieces that can be seen never to get home. */
  stuck?(placement: Placement): number[];
  /** The first moves of a plan that belong together, in words. */
  advice(placement: Placement, plan: readonly string[]): { text: Text; moves: string[]; piece: number };
  /** What is at a cell besides a piece, in words. */
  groundAt(cell: Position): Text | undefined;
  /** The moves by each way of counting them. The last is the one that a shortest plan has the fewest of. */
  counts(moves: readonly string[]): { name: string; amount: number; text: Text }[];
  /** What stands between moves when they are written in a row. */
  separator: string;
}
