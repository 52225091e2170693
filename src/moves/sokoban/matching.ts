import type { Position } from '../../model/coord.js';
import type { Task } from '../../solver/work.js';
import { NOWHERE } from '../directions.js';
import { FAR, type Warehouse } from './warehouse.js';

/**
 * The cheapest way to give each box a target of its own, by the Hungarian method. States that are asked about in a
 * row differ by few boxes, so it keeps the last matching and places only the boxes that have moved.
 */
export class Matching {
  /** For each target, the pushes from each cell. */
  readonly #costs: readonly Uint16Array[];
  /** The box of each target. One more place holds the box that is being matched. */
  readonly #boxOf: Int32Array;
  readonly #boxPrice: Float64Array;
  readonly #targetPrice: Float64Array;
  readonly #slack: Float64Array;
  readonly #via: Int32Array;
  readonly #isSeen: Uint8Array;
  readonly #isUnmatched: Uint8Array;

  constructor(costs: readonly Uint16Array[], cells: number) {
    const places = costs.length + 1;
    this.#costs = costs;
    this.#boxOf = new Int32Array(places).fill(NOWHERE);
    this.#boxPrice = new Float64Array(cells);
    this.#targetPrice = new Float64Array(places);
    this.#slack = new Float64Array(places);
    this.#via = new Int32Array(places);
    this.#isSeen = new Uint8Array(places);
    this.#isUnmatched = new Uint8Array(cells);
  }

  /** For a state as `Floor` writes it. Infinity if some box is left without a target that it can reach. */
  cost(state: string): number {
    const boxOf = this.#boxOf;
    const isUnmatched = this.#isUnmatched;
    const count = this.#costs.length;
    for (let index = 1; index <= count; index++) isUnmatched[state.charCodeAt(index)] = 1;
    for (let target = 0; target < count; target++) {
      if (boxOf[target] !== NOWHERE && isUnmatched[boxOf[target]]) isUnmatched[boxOf[target]] = 0;
      else boxOf[target] = NOWHERE;
    }
    for (let index = 1; index <= count; index++) {
      const box = state.charCodeAt(index);
      if (isUnmatched[box]) this.#match(box);
      isUnmatched[box] = 0;
    }
    let total = 0;
    for (let target = 0; target < count; target++) {
      const cost = this.#costs[target][boxOf[target]];
      total += cost === FAR ? Infinity : cost;
    }
    return total;
  }

  /** Finds the cheapest chain of exchanges that ends at a free target. */
  #match(box: Position): void {
    const costs = this.#costs;
    const boxOf = this.#boxOf;
    const boxPrice = this.#boxPrice;
    const targetPrice = this.#targetPrice;
    const slack = this.#slack.fill(Infinity);
    const isSeen = this.#isSeen.fill(0);
    const count = costs.length;
    let last = count;
    boxOf[last] = box;
    boxPrice[box] = 0;
    while (boxOf[last] !== NOWHERE) {
      const from = boxOf[last];
      let least = Infinity;
      let next = 0;
      isSeen[last] = 1;
      for (let target = 0; target < count; target++) {
        if (isSeen[target]) continue;
        const reduced = costs[target][from] - boxPrice[from] - targetPrice[target];
        if (reduced < slack[target]) {
          slack[target] = reduced;
          this.#via[target] = last;
        }
        if (slack[target] < least) least = slack[(next = target)];
      }
      for (let target = 0; target <= count; target++) {
        if (isSeen[target]) {
          boxPrice[boxOf[target]] += least;
          targetPrice[target] -= least;
        } else slack[target] -= least;
      }
      last = next;
    }
    for (; last !== count; last = this.#via[last]) boxOf[last] = boxOf[this.#via[last]];
  }
}

/** For boxes that go `to` the targets, or that have come `from` them. */
export function* matchingFor(warehouse: Warehouse, targets: readonly Position[], way: 'to' | 'from'): Task<Matching> {
  const costs: Uint16Array[] = [];
  for (const target of targets) {
    costs.push(warehouse.distances([target], way));
    yield;
  }
  return new Matching(costs, warehouse.isGoal.length);
}
