import { not, type Facts, type Literal, type Network, type Propagator } from '../../model/network.js';

/** Cells, numbered from 0, that may be members of one kind of group. */
export interface Layer {
  members: readonly Literal[];
  neighbours: readonly (readonly number[])[];
  /** Every group of members that hang together has from `min` to `max` cells. */
  min: number;
  max: number;
  /** For each cell, the mark that makes it a member if it lies beside one. People conclude these. */
  marks: readonly Literal[];
}

const ARGUMENTS = ['finished', 'too-large', 'only-way-out', 'no-room'];
const [FINISHED, TOO_LARGE, ONLY_WAY_OUT, NO_ROOM] = ARGUMENTS.keys();

/** A group with more ways out than this seldom depends on one of them. */
const FEW_EXITS = 3;

/**
 * Keeps each group of a layer within its sizes. It looks no further from a change than a group can stretch.
 * Arguments: `finished`, `too-large`, `only-way-out`, `no-room`.
 */
export function postGroupGrowth(network: Network, layer: Layer): void {
  const watcher = network.add(new GroupGrowth(layer));
  layer.members.forEach((member, cell) => {
    watcher.onTrue(member, cell);
    if (layer.min > 1) watcher.onTrue(not(member), ~cell);
  });
}

class GroupGrowth implements Propagator {
  readonly cost = 1;
  readonly #layer: Layer;
  /** The flood that saw each cell last, and the run that last dealt with it as a member and as part of a space. */
  readonly #seen: Int32Array;
  readonly #grown: Int32Array;
  readonly #measured: Int32Array;
  #stamp = 0;
  #run = 0;
  /** The cells at which the last flood stopped. */
  readonly #rim: number[] = [];

  constructor(layer: Layer) {
    this.#layer = layer;
    this.#seen = new Int32Array(layer.members.length);
    this.#grown = this.#seen.slice();
    this.#measured = this.#seen.slice();
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const { members, neighbours } = this.#layer;
    if (this.#run++ === 0) return members.every((_, cell) => this.#grow(facts, cell) && this.#measure(facts, cell));
    for (const change of woken) {
      if (change >= 0) {
        if (!this.#grow(facts, change)) return false;
      } else for (const next of neighbours[~change]) if (!this.#measure(facts, next)) return false;
    }
    return true;
  }

  argument(tag: number): string {
    return ARGUMENTS[tag];
  }

  /** The members, or with `mayBe` all possible members, that hang together with `start`. Stops at `limit` cells. */
  #flood(facts: Facts, start: number, mayBe: boolean, limit: number, avoided = start): number[] {
    const { members, neighbours } = this.#layer;
    const seen = this.#seen;
    const stamp = (seen[start] = seen[avoided] = ++this.#stamp);
    const area = [start];
    this.#rim.length = 0;
    for (const cell of area) {
      for (const next of neighbours[cell]) {
        if (area.length >= limit) return area;
        if (seen[next] === stamp) continue;
        seen[next] = stamp;
        if (mayBe ? !facts.isFalse(members[next]) : facts.isTrue(members[next])) area.push(next);
        else this.#rim.push(next);
      }
    }
    return area;
  }

  #fence(): Literal[] {
    return this.#rim.map((cell) => not(this.#layer.members[cell]));
  }

  #held(cells: number[]): Literal[] {
    return cells.map((cell) => this.#layer.members[cell]);
  }

  /** Empties the space around a cell if no group fits in it, and otherwise looks at the groups nearby. */
  #measure(facts: Facts, start: number): boolean {
    const { members, min } = this.#layer;
    if (this.#measured[start] === this.#run || facts.isFalse(members[start])) return true;
    const space = this.#flood(facts, start, true, min);
    for (const cell of space) this.#measured[cell] = this.#run;
    if (space.length >= min) return space.every((cell) => this.#grow(facts, cell));
    const fence = this.#fence();
    const member = space.find((cell) => facts.isTrue(members[cell]));
    return (member === undefined ? space : [member]).every((cell) => facts.imply(not(members[cell]), fence, NO_ROOM));
  }

  #grow(facts: Facts, start: number): boolean {
    const { members, neighbours, min, max, marks } = this.#layer;
    if (this.#grown[start] === this.#run || !facts.isTrue(members[start])) return true;
    const group = this.#flood(facts, start, false, max + 1);
    if (group.length > max) return facts.fail(this.#held(group), TOO_LARGE);
    for (const cell of group) this.#grown[cell] = this.#run;
    if (group.length === max) {
      const reason = this.#held(group);
      return this.#rim.every((cell) => facts.imply(not(marks[cell]), reason, FINISHED));
    }
    const stamp = this.#stamp;
    const exits = this.#rim.filter((cell) => !facts.isFalse(members[cell]));
    const isOtherGroup = (cell: number): boolean => this.#seen[cell] !== stamp && facts.isTrue(members[cell]);
    for (const link of exits.filter((exit) => neighbours[exit].some(isOtherGroup))) {
      const joined = this.#flood(facts, link, false, max + 1);
      if (joined.length > max && !facts.imply(not(marks[link]), this.#held(joined.slice(1)), TOO_LARGE)) return false;
    }
    if (group.length >= min || exits.length > FEW_EXITS) return true;
    for (const exit of exits) {
      if (this.#flood(facts, start, true, min, exit).length >= min) continue;
      if (!facts.imply(marks[exit], [members[start], ...this.#fence()], ONLY_WAY_OUT)) return false;
    }
    return true;
  }
}
