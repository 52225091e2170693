import { not, type Facts, type Literal, type Network, type Past, type Propagator } from '../../model/network.js';
import type { Layer } from './group-growth.js';

const FAR = 0x3fffffff;

/** The layer has one group, which holds cell 0. Rules out the cells that it has too few left to get to. */
export function postIslandReach(network: Network, layer: Layer): void {
  const watcher = network.add(new IslandReach(layer));
  for (const member of layer.members) {
    watcher.onTrue(member);
    watcher.onTrue(not(member));
  }
}

class IslandReach implements Propagator {
  readonly cost = 1;
  readonly #layer: Layer;
  /** For each cell: 1 if it is a member, -1 if it is none, 0 if that is open. */
  readonly #states: Int8Array;
  readonly #fromClue: Int32Array;
  readonly #fromTarget: Int32Array;

  constructor(layer: Layer) {
    this.#layer = layer;
    this.#states = new Int8Array(layer.members.length);
    this.#fromClue = new Int32Array(layer.members.length);
    this.#fromTarget = this.#fromClue.slice();
  }

  propagate(facts: Facts): boolean {
    const { members } = this.#layer;
    const states = this.#states;
    const spare = this.#look((literal) => facts.isTrue(literal));
    if (spare < 0) return facts.fail(members.filter((member) => facts.isTrue(member)));
    const costs = this.#spread(0, spare, this.#fromClue);
    for (let cell = 0; cell < members.length; cell++) {
      if (costs[cell] > spare && states[cell] >= 0 && !facts.implyLazily(not(members[cell]), cell)) return false;
    }
    return true;
  }

  /** The reason is the members, and just those other cells without which the way to the target would be short enough. */
  explain(past: Past, _conclusion: Literal, target: number, reason: Literal[]): void {
    const { members, max } = this.#layer;
    const states = this.#states;
    let spare = this.#look((literal) => past.wasTrue(literal));
    if (states[target] > 0) spare++;
    states[target] = 0;
    const onward = this.#spread(target, max, this.#fromTarget);
    this.#spread(0, spare, this.#fromClue, (cell, cost) => {
      const matters = cost + onward[cell] - 1 <= spare;
      if (matters) reason.push(not(members[cell]));
      return matters;
    });
    members.forEach((member, cell) => states[cell] > 0 && reason.push(member));
  }

  /** Takes in what is known, and returns how many more members there may be. */
  #look(isTrue: (literal: Literal) => boolean): number {
    const { members, max } = this.#layer;
    let spare = max;
    for (let cell = 0; cell < members.length; cell++) {
      this.#states[cell] = isTrue(members[cell]) ? 1 : isTrue(not(members[cell])) ? -1 : 0;
      if (this.#states[cell] > 0) spare--;
    }
    return spare;
  }

  /** For each cell up to `limit`, the fewest new members on a way to it, itself included. */
  #spread(
    start: number,
    limit: number,
    costs: Int32Array,
    blocks?: (cell: number, cost: number) => boolean,
  ): Int32Array {
    const { neighbours } = this.#layer;
    const states = this.#states;
    let cost = (costs.fill(FAR)[start] = states[start] > 0 ? 0 : 1);
    for (let level = [start]; level.length > 0; cost++) {
      const nextLevel: number[] = [];
      for (const cell of level) {
        for (const next of neighbours[cell]) {
          if (costs[next] !== FAR || (cost === limit && states[next] <= 0)) continue;
          costs[next] = states[next] > 0 ? cost : cost + 1;
          if (states[next] > 0) level.push(next);
          else if (states[next] === 0 || (blocks && !blocks(next, cost + 1))) nextLevel.push(next);
        }
      }
      level = nextLevel;
    }
    return costs;
  }
}
