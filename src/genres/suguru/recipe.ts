import type { ValueOf } from '../../codecs/fields.js';
import { suguru } from './index.js';
import { range } from '../../model/board.js';
import { DIRECTIONS, type Offset, type Position } from '../../model/coord.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { toRooms } from '../../generator/rooms.js';

const KING_STEPS: readonly Offset[] = [...DIRECTIONS, [-1, -1], [-1, 1], [1, -1], [1, 1]];
const FREE = -1;
const USUAL_SIZE = 5;
/** After this many rooms tried for each cell, rooms may be one cell larger, which makes them far easier to fit. */
const PATIENCE = 12;
const TRIES_PER_SIZE = 3;
/** By size, how likely a room is kept when no larger one fits. Otherwise it is torn down with a neighbour. */
const KEEP_CHANCE = [0, 0.3, 0.3, 0.6, 1, 1, 1];

/** Few layouts of rooms can be filled at all, so each room is given its digits as it is laid. */
class Tiling {
  readonly roomAt: number[];
  readonly digits: number[];
  readonly #order: Order;
  readonly #around: Position[][];

  constructor(order: Order) {
    const cells = order.board.all('cells');
    this.#order = order;
    this.#around = cells.map((cell) => order.board.neighbours(cell, KING_STEPS));
    this.roomAt = cells.map(() => FREE);
    this.digits = cells.map(() => 0);
    for (let seed = 0, tries = PATIENCE * cells.length; seed >= 0; seed = this.roomAt.indexOf(FREE)) {
      const room = this.#largestRoomAt(seed, tries-- > 0 ? USUAL_SIZE : USUAL_SIZE + 1);
      for (const cell of room) this.roomAt[cell] = seed;
      if (order.random.chance(KEEP_CHANCE[room.length])) continue;
      this.#tearDown([seed, order.random.pick(this.#around[seed].filter((cell) => this.roomAt[cell] !== FREE))]);
    }
  }

  #largestRoomAt(seed: Position, largest: number): Position[] {
    for (let tries = largest * TRIES_PER_SIZE; tries > 0; tries--) {
      const room = this.#grow(seed, Math.ceil(tries / TRIES_PER_SIZE));
      if (this.#fill(room, this.#order.random.shuffled(range(room.length, 1)))) return room;
    }
    return [];
  }

  #grow(seed: Position, size: number): Position[] {
    const { board, random } = this.#order;
    const room = [seed];
    while (room.length < size) {
      const frontier = room
        .flatMap((cell) => board.neighbours(cell))
        .filter((cell) => this.roomAt[cell] === FREE && !room.includes(cell));
      if (frontier.length === 0) break;
      room.push(random.pick(frontier));
    }
    return room;
  }

  #fill([cell, ...rest]: Position[], unused: number[]): boolean {
    if (cell === undefined) return true;
    for (const digit of unused) {
      if (this.#around[cell].some((other) => this.digits[other] === digit)) continue;
      this.digits[cell] = digit;
      if (
        this.#fill(
          rest,
          unused.filter((other) => other !== digit),
        )
      )
        return true;
    }
    this.digits[cell] = 0;
    return false;
  }

  #tearDown(cells: Position[]): void {
    const doomed = new Set(cells.map((cell) => this.roomAt[cell]));
    this.roomAt.forEach((room, cell) => {
      if (doomed.has(room)) [this.roomAt[cell], this.digits[cell]] = [FREE, 0];
    });
  }
}

export const recipe: Recipe<ValueOf<typeof suguru.data>> = {
  genre: suguru,
  size: [8, 8],
  minSide: 3,
  maxSide: 20,
  symmetry: 'none',

  layOut(order) {
    const { roomAt, digits } = new Tiling(order);
    return { grid: gridOf(order.board, (cell) => String(digits[cell])), rooms: toRooms(order.board, roomAt) };
  },

  derive: ({ layout }) => layout,
  spares: (clues) => spareTokens(clues),
};
