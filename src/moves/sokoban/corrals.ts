import type { Position } from '../../model/coord.js';
import { NOWHERE, opposite } from '../directions.js';
import type { Floor } from './floor.js';
import { FAR, type Warehouse } from './warehouse.js';

/**
 * A corral is floor that boxes fence off from the keeper. If it has to be opened, and its fence can only be pushed
 * inwards, from places that the keeper can reach now, then nothing is lost by making one of those pushes first.
 */
export class Corrals {
  readonly #warehouse: Warehouse;
  readonly #floor: Floor;
  readonly #stamps: Int32Array;
  #stamp = 0;

  constructor(warehouse: Warehouse, floor: Floor) {
    this.#warehouse = warehouse;
    this.#floor = floor;
    this.#stamps = new Int32Array(warehouse.isGoal.length);
  }

  /** Of the pushes from the state that the floor has entered, those that need trying. None, if a corral is shut for good. */
  narrow(state: string, pushes: number[]): number[] {
    const floor = this.#floor;
    const before = this.#stamp;
    let fewest = pushes;
    for (let index = 1; index < state.length; index++) {
      const box = state.charCodeAt(index);
      for (let way = 4 * box; way < 4 * box + 4; way++) {
        const cell = this.#warehouse.steps[way];
        if (cell === NOWHERE || floor.hasBox[cell] || floor.isReached(cell) || this.#stamps[cell] > before) continue;
        if (!this.#isUrgent(cell)) continue;
        const inwards = pushes.filter((push) => this.#holds(push >> 2));
        if (inwards.length < fewest.length) fewest = inwards;
      }
    }
    return fewest;
  }

  #holds(cell: Position): boolean {
    return this.#stamps[cell] === this.#stamp;
  }

  /** Marks the corral around a cell. It takes in whatever else is out of reach and stands in the way of its fence. */
  #isUrgent(start: Position): boolean {
    const { steps, isGoal, nearest } = this.#warehouse;
    const floor = this.#floor;
    const { hasBox } = floor;
    const cells: Position[] = [];
    const take = (cell: Position): void => {
      if (cell === NOWHERE || this.#holds(cell)) return;
      this.#stamps[cell] = this.#stamp;
      cells.push(cell);
    };
    let needsWork = false;
    this.#stamp++;
    take(start);
    for (const cell of cells) {
      needsWork ||= hasBox[cell] !== isGoal[cell];
      for (let way = 4 * cell; way < 4 * cell + 4; way++) {
        const ahead = steps[way];
        const behind = steps[opposite(way)];
        if (!hasBox[cell]) take(ahead);
        else if (ahead === NOWHERE || behind === NOWHERE || nearest[ahead] === FAR) continue;
        else if (floor.isReached(behind)) {
          if (floor.isReached(ahead)) return false;
          take(ahead);
        } else if (!(hasBox[ahead] && this.#holds(ahead))) take(behind);
      }
    }
    return needsWork;
  }
}
