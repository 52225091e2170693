import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import type { Mechanics, Piece, Placement } from '../../model/mechanics.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { LETTERS, NOWHERE, directionName, opposite, stepsOn, wayTo, waysFrom, type Ways } from '../directions.js';

/** One move takes a piece: any distance along its length; along any path; or by one cell. */
export const FREEDOMS = ['lengthwise', 'free', 'step'] as const;

export type Freedom = (typeof FREEDOMS)[number];

export interface Block extends Piece {
  label: string;
  /** Its cells, counted from its first. */
  offsets: readonly number[];
  directions: readonly number[];
  /** Where its first cell must end. */
  home?: Position;
}

const MOVE = /^(\w+):([urdl]+)$/;

/** As much of a path as one move can take. */
const ONE_MOVE: Record<Freedom, RegExp> = { lengthwise: /(.)\1*/g, free: /.+/g, step: /./g };

const spelt = (directions: readonly number[]): string => directions.map((direction) => LETTERS[direction]).join('');

/** The same for all pieces of one shape, wherever they lie. */
export const shapeOf = (cells: readonly Position[], cols: number): string =>
  cells.map((cell) => [cell - cells[0], (cell % cols) - (cells[0] % cols)]).join();

/** A move is a piece's label and the letters of its path, as in `A:rr`. */
export class SlidingMechanics implements Mechanics {
  readonly separator = ' ';
  readonly board: Board;
  readonly freedom: Freedom;
  readonly pieces: readonly Block[];
  readonly start: Placement;
  readonly ground: Drawing[];
  /** See `stepsOn`. */
  readonly steps: Int32Array;

  constructor(board: Board, freedom: Freedom, pieces: readonly Block[], ground: Drawing[]) {
    this.board = board;
    this.freedom = freedom;
    this.pieces = pieces;
    this.start = pieces.map(({ cells }) => cells[0]);
    this.ground = ground;
    this.steps = stepsOn(board.rows, board.cols, (cell) => board.material(cell) !== 'wall');
  }

  apply(placement: Placement, move: string): Placement | undefined {
    const [piece, path] = this.#read(move);
    if (piece < 0 || (this.freedom === 'step' && path.length > 1)) return undefined;
    if (this.freedom === 'lengthwise' && new Set(path).size > 1) return undefined;
    const owners = this.ownersIn(placement);
    let at = placement[piece];
    for (const direction of path) {
      at = this.shifted(owners, piece, at, direction);
      if (at === NOWHERE) return undefined;
    }
    return placement.with(piece, at);
  }

  isSolved(placement: Placement): boolean {
    return this.pieces.every(({ home }, piece) => home === undefined || home === placement[piece]);
  }

  isHome(placement: Placement, piece: number): boolean {
    return placement[piece] === this.pieces[piece].home;
  }

  step(placement: Placement, piece: number, direction: number): string | undefined {
    const move = this.written(piece, [direction]);
    return this.apply(placement, move) && move;
  }

  route(placement: Placement, piece: number, to: Position): string[] | undefined {
    const path = wayTo(this.#waysOf(placement, piece), to);
    if (!path) return undefined;
    const legs = spelt(path).match(ONE_MOVE[this.freedom]) ?? [];
    return legs.map((leg) => `${this.pieces[piece].label}:${leg}`);
  }

  joined(first: string, second: string): string[] | undefined {
    const [[piece, path], [other, further]] = [this.#read(first), this.#read(second)];
    if (piece !== other || this.freedom === 'step') return undefined;
    for (const direction of further) {
      if (path.at(-1) === opposite(direction)) path.pop();
      else path.push(direction);
    }
    if (this.freedom === 'lengthwise' && new Set(path).size > 1) return undefined;
    return path.length > 0 ? [this.written(piece, path)] : [];
  }

  advice(placement: Placement, [move]: readonly string[]): ReturnType<Mechanics['advice']> {
    const [piece, path] = this.#read(move);
    const legs = (spelt(path).match(ONE_MOVE.lengthwise) ?? []).map((leg): Text => {
      const way = directionName(LETTERS.indexOf(leg[0]));
      return this.freedom === 'step' ? way : t`${way} by ${counted(leg.length, t`cell`, t`cells`)}`;
    });
    const way = legs.reduce((before, leg) => t`${before}, then ${leg}`);
    const text = t`slide ${this.pieces[piece].name} at ${this.board.name(placement[piece])} ${way}.`;
    return { text, moves: [move], piece };
  }

  groundAt(cell: Position): Text | undefined {
    const owner = this.pieces.find(({ home, offsets }) => home !== undefined && offsets.includes(cell - home));
    return owner && t`the goal of ${owner.name}`;
  }

  counts({ length }: readonly string[]): ReturnType<Mechanics['counts']> {
    return [{ name: 'moves', amount: length, text: counted(length, t`move`, t`moves`) }];
  }

  written(piece: number, path: readonly number[]): string {
    return `${this.pieces[piece].label}:${spelt(path)}`;
  }

  /** The piece on each cell, or `NOWHERE`. */
  ownersIn(placement: Placement, owners: Int32Array = new Int32Array(this.steps.length / 4)): Int32Array {
    owners.fill(NOWHERE);
    for (let piece = 0; piece < placement.length; piece++) {
      for (const offset of this.pieces[piece].offsets) owners[placement[piece] + offset] = piece;
    }
    return owners;
  }

  /** Where a piece comes to by one step from a place, or `NOWHERE` if something is in the way. */
  shifted(owners: Int32Array, piece: number, at: Position, direction: number): Position {
    const { offsets, directions } = this.pieces[piece];
    if (!directions.includes(direction)) return NOWHERE;
    for (const offset of offsets) {
      const next = this.steps[4 * (at + offset) + direction];
      if (next === NOWHERE || (owners[next] !== NOWHERE && owners[next] !== piece)) return NOWHERE;
    }
    return this.steps[4 * at + direction];
  }

  #waysOf(placement: Placement, piece: number): Ways {
    const owners = this.ownersIn(placement);
    return waysFrom(placement[piece], (at, direction) => this.shifted(owners, piece, at, direction));
  }

  #read(move: string): [piece: number, path: number[]] {
    const [, label, letters = ''] = MOVE.exec(move) ?? [];
    const piece = this.pieces.findIndex((block) => block.label === label);
    return [piece, Array.from(letters, (letter) => LETTERS.indexOf(letter))];
  }
}
