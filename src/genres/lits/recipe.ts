import { cellsOf } from '../../codecs/alphabet.js';
import { NO_ROOM, type RoomGrid } from '../../codecs/rooms.js';
import { lits } from './index.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { pieceAt } from '../../rules/regions/pieces.js';
import { tetrominoShape } from '../../rules/shapes/tetromino-shape.js';
import { completesBlock } from '../../generator/blocks.js';
import { cellsInDoubt } from '../../generator/grids.js';
import type { Random } from '../../generator/random.js';
import type { Draft, Order, Recipe } from '../../generator/recipe.js';
import { isInOnePiece, toRooms } from '../../generator/rooms.js';

/** How many random tetrominoes are tried at each cell. */
const TRIES = 16;
/** How many random steps a tetromino gets to find its cells. */
const STEPS = 32;

/** Rooms in the making, and the answer that they are built around. */
class Plan {
  readonly roomAt: number[];
  readonly answer: Values;
  readonly #board: Board;
  readonly #random: Random;

  constructor({ board, random }: Order, draft?: Draft<{ rooms: RoomGrid }>) {
    this.#board = board;
    this.#random = random;
    this.roomAt = draft ? cellsOf(draft.layout.rooms) : board.all('cells').map(() => NO_ROOM);
    this.answer = draft?.answer.slice() ?? new Int16Array(board.size);
  }

  get isConnected(): boolean {
    const shaded = this.#board.all('cells').filter((cell) => this.answer[cell]);
    return isInOnePiece(this.#board, shaded);
  }

  /** Puts tetrominoes, each a new room, on the seeds and beside each other, until no more fit. */
  pack(seeds: Position[]): void {
    for (const seed of seeds) {
      for (let left = TRIES; left > 0 && this.roomAt[seed] === NO_ROOM; left--) {
        const piece = this.#randomPiece(seed, NO_ROOM);
        if (!this.#fits(piece, NO_ROOM)) continue;
        for (const cell of piece) [this.roomAt[cell], this.answer[cell]] = [this.roomAt.length + seed, 1];
        seeds.push(...this.#random.shuffled(this.around(piece)));
      }
    }
  }

  /**
   * Gives each cell without a room to one beside it. If `isChoosy`, only to a room whose tetromino could not move there.
   * Returns whether every cell has a room.
   */
  shareOut(isChoosy: boolean): boolean {
    const { roomAt } = this;
    const joins = (cell: Position): boolean =>
      this.#random.shuffled([...new Set(this.around([cell]).map((next) => roomAt[next]))]).some((room) => {
        roomAt[cell] = room;
        if (isChoosy && room !== NO_ROOM && this.#lures(cell, room)) roomAt[cell] = NO_ROOM;
        return roomAt[cell] !== NO_ROOM;
      });
    let left = this.#random.shuffled([...roomAt.keys()].filter((cell) => roomAt[cell] === NO_ROOM));
    for (let before = Infinity; left.length < before;) {
      before = left.length;
      left = left.filter((cell) => !joins(cell));
    }
    return left.length === 0;
  }

  dissolve(rooms: readonly number[]): Position[] {
    const cells = [...this.roomAt.keys()].filter((cell) => rooms.includes(this.roomAt[cell]));
    for (const cell of cells) [this.roomAt[cell], this.answer[cell]] = [NO_ROOM, 0];
    return cells;
  }

  around(cells: Region): Position[] {
    return cells.flatMap((cell) => this.#board.neighbours(cell));
  }

  #randomPiece(seed: Position, room: number): Region {
    const piece = [seed];
    for (let left = STEPS; left > 0 && piece.length < 4; left--) {
      const cell = this.#board.step(this.#random.pick(piece), this.#random.pick(DIRECTIONS)) ?? seed;
      if (this.roomAt[cell] === room && !piece.includes(cell)) piece.push(cell);
    }
    return piece;
  }

  /** Whether the piece, in place of the room's tetromino, makes no 2×2 block and touches none of its own shape. */
  #fits(piece: Region, room: number): boolean {
    const board = this.#board;
    const isOther = (cell: Position): boolean => this.answer[cell] === 1 && this.roomAt[cell] !== room;
    const shapeAt = (cell: Position): number =>
      tetrominoShape(
        board,
        pieceAt(board, cell, (next) => isOther(next) && this.roomAt[next] === this.roomAt[cell]),
      );
    const isShaded = (cell: Position): boolean => isOther(cell) || piece.includes(cell);
    if (piece.length < 4 || piece.some((cell) => completesBlock(board, cell, isShaded))) return false;
    const shape = tetrominoShape(board, piece);
    return !this.around(piece).some((next) => isOther(next) && shapeAt(next) === shape);
  }

  /** Whether the room's tetromino could as well cover the cell, as far as a few tries show. */
  #lures(cell: Position, room: number): boolean {
    const others = (): Region =>
      this.#board.all('cells').filter((other) => this.answer[other] && this.roomAt[other] !== room);
    return range(TRIES).some(() => {
      const piece = this.#randomPiece(cell, room);
      return this.#fits(piece, room) && isInOnePiece(this.#board, [...piece, ...others()]);
    });
  }
}

export const recipe: Recipe<{ rooms: RoomGrid }> = {
  genre: lits,
  size: [10, 10],
  minSide: 4,
  maxSide: 24,

  layOut(order) {
    const plan = new Plan(order);
    plan.pack([order.random.below(plan.roomAt.length)]);
    return { rooms: toRooms(order.board, plan.roomAt) };
  },

  /** So far the rooms are just the tetrominoes. */
  fill({ rooms }, { board }) {
    const roomAt = cellsOf(rooms);
    const answer = board.lowest.map((_, position) => Number(roomAt[position] >= 0));
    return answer.includes(1) ? answer : undefined;
  },

  derive(draft, order) {
    const plan = new Plan(order, draft);
    if (!plan.shareOut(true)) plan.shareOut(false);
    return { rooms: toRooms(order.board, plan.roomAt) };
  },

  /** Dissolves the rooms around a cell in doubt, and packs their space afresh. */
  *mend(draft, rival, order) {
    const doubts = cellsInDoubt(order.board, draft.answer, rival);
    for (let left = TRIES; left > 0; left--) {
      const plan = new Plan(order, draft);
      const doubt = order.random.pick(doubts);
      const freed = plan.dissolve([doubt, order.random.pick(plan.around([doubt]))].map((cell) => plan.roomAt[cell]));
      plan.pack(order.random.shuffled(freed));
      const isPacked = freed.some((cell) => plan.answer[cell]) && plan.isConnected && (plan.shareOut(true) || left < 3);
      if (isPacked) return { layout: { rooms: toRooms(order.board, plan.roomAt) }, answer: plan.answer };
      yield;
    }
    return draft;
  },
};
