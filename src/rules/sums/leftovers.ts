import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Area } from './areas.js';

export interface Equation {
  region: Region;
  weights: readonly number[];
  total: number;
}

export interface ClueEquation extends Equation {
  clue: Constraint;
}

/** What remains of an area's sum once the sums of some clues are taken away. */
export interface Leftover extends Equation {
  clues: Constraint[];
}

/** Which clues to take away, by how many of a clue's cells would cancel out and how many it has. */
type Choice = (cancelled: number, size: number) => boolean;

/** These leave the innies, the outies, and as few cells as can be of both. */
const CHOICES: readonly Choice[] = [
  (cancelled, size) => cancelled === size,
  () => true,
  (cancelled, size) => 2 * cancelled > size,
];

/** For each cell, the items whose regions hold it. */
export function byCell<Item extends { region: Region }>(items: readonly Item[]): Item[][] {
  const itemsAt: Item[][] = [];
  for (const item of items) for (const cell of item.region) (itemsAt[cell] ??= []).push(item);
  return itemsAt;
}

/** Takes the sums of clues away from the sums of areas. */
export class Leftovers {
  /** The clues are all plain sums, and none overlaps another. */
  readonly areCages: boolean;
  readonly #equationsAt: ClueEquation[][];
  /** All 0 between uses. */
  readonly #weights: Int32Array;

  constructor(board: Board, equations: readonly ClueEquation[]) {
    this.#weights = new Int32Array(board.size);
    this.#equationsAt = byCell(equations);
    this.areCages = equations.every(({ region, weights }) =>
      region.every((cell, place) => weights[place] === 1 && this.#equationsAt[cell].length === 1),
    );
  }

  /** Those that are smaller than a house. */
  of(area: Area): Leftover[] {
    const leftovers = CHOICES.map((choice) => this.#reduce(area, choice));
    return leftovers.filter(({ region, clues }) => clues.length > 0 && region.length < area.houses[0].region.length);
  }

  #reduce(area: Area, takes: Choice): Leftover {
    const weights = this.#weights;
    const cells: Position[] = [];
    for (const { region } of area.houses) cells.push(...region);
    for (const cell of cells) weights[cell] = 1;
    const leftover = {
      region: [] as Position[],
      weights: [] as number[],
      total: area.total,
      clues: [] as Constraint[],
    };
    for (let index = 0, inside = cells.length; index < inside; index++) {
      for (const equation of this.#equationsAt[cells[index]] ?? []) {
        if (weights[cells[index]] !== 1) break;
        const { region } = equation;
        const sign = equation.weights[region.indexOf(cells[index])];
        let cancelled = 0;
        for (let place = 0; place < region.length; place++) {
          if (weights[region[place]] === sign * equation.weights[place]) cancelled++;
        }
        if (sign * sign !== 1 || !takes(cancelled, region.length) || leftover.clues.includes(equation.clue)) continue;
        for (let place = 0; place < region.length; place++) {
          if ((weights[region[place]] -= sign * equation.weights[place])) cells.push(region[place]);
        }
        leftover.total -= sign * equation.total;
        leftover.clues.push(equation.clue);
      }
    }
    for (const cell of cells) {
      if (!weights[cell]) continue;
      leftover.region.push(cell);
      leftover.weights.push(weights[cell]);
      weights[cell] = 0;
    }
    return leftover;
  }
}
