import { not, type Facts, type Literal } from '../../model/network.js';
import type { Layer } from './members.js';

/** Spreads over the cells of a layer. Each spread replaces the last, and takes no new memory. */
export class Flood {
  /** The first `size` of these were reached, the nearest first. */
  readonly cells: Int32Array;
  size = 0;
  readonly #layer: Layer;
  /** The first `rimSize` of these stopped the flood. */
  readonly #rim: Int32Array;
  #rimSize = 0;
  readonly #seen: Int32Array;
  #stamp = 0;

  constructor(layer: Layer) {
    const count = layer.members.length;
    this.#layer = layer;
    this.cells = new Int32Array(count);
    this.#rim = new Int32Array(count);
    this.#seen = new Int32Array(count);
  }

  /** Over the members that hang together with `start`, until they are too many. Returns how many. */
  overGroup(facts: Facts, start: number): number {
    return this.#spread(facts, start, start, false, this.#layer.max + 1);
  }

  /** Over all that may yet be members, without `avoided`, until they are enough. Returns how many. */
  overSpace(facts: Facts, start: number, avoided = start): number {
    return this.#spread(facts, start, avoided, true, this.#layer.min);
  }

  hasSeen(cell: number): boolean {
    return this.#seen[cell] === this.#stamp;
  }

  /** "It is a member", for each cell that was reached. */
  held(): Literal[] {
    const held: Literal[] = [];
    for (let index = 0; index < this.size; index++) held.push(this.#layer.members[this.cells[index]]);
    return held;
  }

  /** "It is no member", for each cell of the rim. */
  fence(): Literal[] {
    const fence: Literal[] = [];
    for (let index = 0; index < this.#rimSize; index++) fence.push(not(this.#layer.members[this.#rim[index]]));
    return fence;
  }

  /** The cells of the rim that may yet be members. */
  exits(facts: Facts): number[] {
    const exits: number[] = [];
    for (let index = 0; index < this.#rimSize; index++) {
      if (!facts.isFalse(this.#layer.members[this.#rim[index]])) exits.push(this.#rim[index]);
    }
    return exits;
  }

  #spread(facts: Facts, start: number, avoided: number, takesOpen: boolean, enough: number): number {
    const { members, neighbours } = this.#layer;
    const { cells } = this;
    const seen = this.#seen;
    const stamp = (seen[start] = seen[avoided] = ++this.#stamp);
    let size = 1;
    let rimSize = 0;
    cells[0] = start;
    for (let index = 0; index < size && size < enough; index++) {
      const around = neighbours[cells[index]];
      for (let side = 0; side < around.length && size < enough; side++) {
        const next = around[side];
        if (seen[next] === stamp) continue;
        seen[next] = stamp;
        if (takesOpen ? !facts.isFalse(members[next]) : facts.isTrue(members[next])) cells[size++] = next;
        else this.#rim[rimSize++] = next;
      }
    }
    this.#rimSize = rimSize;
    return (this.size = size);
  }
}
