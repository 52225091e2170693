import { finish } from '../../solver/work.js';
import { boxesOf } from './floor.js';
import { matchingFor, type Matching } from './matching.js';
import type { Warehouse } from './warehouse.js';

/** In cells times goals, which is what a matching holds. */
const MEMORY = 2e6;

/** Tells when goals were filled in the wrong order: boxes that are frozen on them are walls, and bar the way to others. */
export class Blockades {
  readonly #warehouse: Warehouse;
  /** For each set of frozen boxes, the matching of the others. */
  readonly #matchings = new Map<string, Matching>();

  constructor(warehouse: Warehouse) {
    this.#warehouse = warehouse;
  }

  isBlocked(state: string, hasBox: Uint8Array): boolean {
    const warehouse = this.#warehouse;
    // Both are written as states.
    let [frozen, others] = [state[0], state[0]];
    for (let index = 1; index < state.length; index++) {
      const box = state.charCodeAt(index);
      if (warehouse.isGoal[box] && warehouse.isFrozen(hasBox, box)) frozen += state[index];
      else others += state[index];
    }
    return frozen.length > 1 && this.#matchingWithout(frozen).cost(others) === Infinity;
  }

  #matchingWithout(frozen: string): Matching {
    const { isGoal, goals } = this.#warehouse;
    const key = frozen.slice(1);
    let matching = this.#matchings.get(key);
    if (!matching) {
      if (this.#matchings.size * isGoal.length * goals.length > MEMORY) this.#matchings.clear();
      const walledIn = this.#warehouse.withWalls(boxesOf(frozen));
      matching = finish(matchingFor(walledIn, walledIn.goals, 'to'));
      this.#matchings.set(key, matching);
    }
    return matching;
  }
}
