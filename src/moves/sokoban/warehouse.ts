import type { Position } from '../../model/coord.js';
import { DIRECTIONS, LETTERS, NOWHERE, opposite, wayTo, waysFrom } from '../directions.js';

/** More pushes than any level allows for one box. */
export const FAR = 0xffff;

/** The part of a level that never changes, and what follows from it. */
export class Warehouse {
  /** See `stepsOn`. */
  readonly steps: Int32Array;
  readonly goals: readonly Position[];
  readonly isGoal: Uint8Array;
  /** From each cell, the pushes that bring a lone box to the nearest goal. `FAR` marks a dead square. */
  readonly nearest: Uint16Array;

  constructor(steps: Int32Array, goals: readonly Position[]) {
    this.steps = steps;
    this.goals = goals;
    this.isGoal = new Uint8Array(steps.length / 4);
    for (const goal of goals) this.isGoal[goal] = 1;
    this.nearest = this.distances(goals, 'to');
  }

  /** The pushes that a lone box needs between each cell and the nearest of some cells. */
  distances(ends: readonly Position[], way: 'to' | 'from'): Uint16Array {
    const { steps } = this;
    const distances = new Uint16Array(steps.length / 4).fill(FAR);
    const queue = [...ends];
    for (const end of ends) distances[end] = 0;
    for (const cell of queue) {
      for (const direction of DIRECTIONS) {
        const next = steps[4 * cell + direction];
        if (next === NOWHERE || distances[next] !== FAR) continue;
        const keeper = way === 'to' ? steps[4 * next + direction] : steps[4 * cell + opposite(direction)];
        if (keeper === NOWHERE) continue;
        distances[next] = distances[cell] + 1;
        queue.push(next);
      }
    }
    return distances;
  }

  /** Whether this box can never move again. */
  isFrozen(hasBox: Uint8Array, box: Position): boolean {
    return this.#isFrozen(hasBox, box, []);
  }

  /** The same level with walls on some cells. */
  withWalls(cells: readonly Position[]): Warehouse {
    const isWall = this.occupied(cells);
    const steps = this.steps.map((cell) => (isWall[cell] ? NOWHERE : cell));
    return new Warehouse(
      steps,
      this.goals.filter((goal) => !isWall[goal]),
    );
  }

  /** Whether this box can never move again, and it or a box that holds it stands off the goals. */
  isFrozenAstray(hasBox: Uint8Array, box: Position): boolean {
    const frozen: Position[] = [];
    return this.#isFrozen(hasBox, box, frozen) && frozen.some((cell) => !this.isGoal[cell]);
  }

  /** The letters of a shortest walk that moves no box. */
  walk(hasBox: Uint8Array, from: Position, to: Position): string[] | undefined {
    const next = (cell: Position, direction: number): Position => {
      const reached = this.steps[4 * cell + direction];
      return hasBox[reached] ? NOWHERE : reached;
    };
    return wayTo(waysFrom(from, next, to), to)?.map((direction) => LETTERS[direction]);
  }

  /** The walks and pushes that make some pushes, each given as `4 * box + direction`. They must be possible. */
  spell(keeper: Position, boxes: readonly Position[], pushes: readonly number[]): string[] {
    const hasBox = this.occupied(boxes);
    let at = keeper;
    return pushes.flatMap((push) => {
      const [box, direction] = [push >> 2, push & 3];
      const walk = this.walk(hasBox, at, this.steps[4 * box + opposite(direction)]) as string[];
      hasBox[box] = 0;
      hasBox[this.steps[push]] = 1;
      at = box;
      return [...walk, LETTERS[direction].toUpperCase()];
    });
  }

  occupied(boxes: readonly Position[]): Uint8Array {
    const hasBox = new Uint8Array(this.isGoal.length);
    for (const box of boxes) hasBox[box] = 1;
    return hasBox;
  }

  /** `frozen` holds the boxes that count as walls, and gains those that are found to be frozen with this one. */
  #isFrozen(hasBox: Uint8Array, box: Position, frozen: Position[]): boolean {
    const before = frozen.length;
    frozen.push(box);
    if (this.#isHeld(hasBox, box, 0, frozen) && this.#isHeld(hasBox, box, 1, frozen)) return true;
    frozen.length = before;
    return false;
  }

  #isHeld(hasBox: Uint8Array, box: Position, axis: number, frozen: Position[]): boolean {
    const one = this.steps[4 * box + axis];
    const other = this.steps[4 * box + opposite(axis)];
    if (one === NOWHERE || other === NOWHERE || frozen.includes(one) || frozen.includes(other)) return true;
    if (this.nearest[one] === FAR && this.nearest[other] === FAR) return true;
    return (
      (hasBox[one] === 1 && this.#isFrozen(hasBox, one, frozen)) ||
      (hasBox[other] === 1 && this.#isFrozen(hasBox, other, frozen))
    );
  }
}
