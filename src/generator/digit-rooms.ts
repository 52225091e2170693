import { NO_ROOM } from '../codecs/rooms.js';
import { range } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Task } from '../solver/work.js';
import { gridOf } from './grids.js';
import type { Order } from './recipe.js';
import { toRooms, type NumberedRooms } from './rooms.js';

/** After this many rooms tried for each cell, rooms may be one cell larger, which makes them far easier to fit. */
const PATIENCE = 12;
const TRIES_PER_SIZE = 3;

interface RoomPlan {
  /** The size to try first for the next room. */
  nextSize(): number;
  /** By size, how likely a small room is kept when no larger one fits. Otherwise it is torn down with a neighbour. */
  keepChances: readonly number[];
  /** The cells that may not hold this digit as well. */
  rivalsOf(cell: Position, digit: number): Region;
}

/** Few layouts of rooms can be filled at all, so each room is given its digits as it is laid. */
class RoomLayer {
  readonly roomAt: number[];
  readonly digits: number[];
  readonly #order: Order;
  readonly #plan: RoomPlan;

  constructor(order: Order, plan: RoomPlan) {
    const cells = order.board.all('cells');
    this.#order = order;
    this.#plan = plan;
    this.roomAt = cells.map(() => NO_ROOM);
    this.digits = cells.map(() => 0);
  }

  *cover(): Task<void> {
    const [order, plan] = [this.#order, this.#plan];
    for (let seed = 0, tries = PATIENCE * this.roomAt.length; seed >= 0; seed = this.roomAt.indexOf(NO_ROOM)) {
      yield;
      const room = this.#largestRoomAt(seed, plan.nextSize() + (tries-- > 0 ? 0 : 1));
      for (const cell of room) this.roomAt[cell] = seed;
      if (order.random.chance(plan.keepChances[room.length] ?? 1)) continue;
      const inTheWay = plan.rivalsOf(seed, 1).filter((cell) => this.roomAt[cell] !== NO_ROOM);
      this.#tearDown([seed, order.random.pick(inTheWay)]);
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
        .filter((cell) => this.roomAt[cell] === NO_ROOM && !room.includes(cell));
      if (frontier.length === 0) break;
      room.push(random.pick(frontier));
    }
    return room;
  }

  #fill([cell, ...rest]: Position[], unused: number[]): boolean {
    if (cell === undefined) return true;
    for (const digit of unused) {
      if (this.#plan.rivalsOf(cell, digit).some((other) => this.digits[other] === digit)) continue;
      this.digits[cell] = digit;
      const left = unused.filter((other) => other !== digit);
      if (this.#fill(rest, left)) return true;
    }
    this.digits[cell] = 0;
    return false;
  }

  #tearDown(cells: Position[]): void {
    const doomed = new Set(cells.map((cell) => this.roomAt[cell]));
    this.roomAt.forEach((room, cell) => {
      if (doomed.has(room)) [this.roomAt[cell], this.digits[cell]] = [NO_ROOM, 0];
    });
  }
}

/** Covers the board with rooms that each hold the digits up to their size. */
export function* layDigitRooms(order: Order, plan: RoomPlan): Task<NumberedRooms> {
  const layer = new RoomLayer(order, plan);
  yield* layer.cover();
  const { roomAt, digits } = layer;
  return { grid: gridOf(order.board, (cell) => String(digits[cell])), rooms: toRooms(order.board, roomAt) };
}
