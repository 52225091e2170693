import type { Position } from '../../model/coord.js';
import { TRUE, not, type Facts, type Literal, type Network, type Propagator } from '../../model/network.js';
import type { Territory } from './territory.js';

/** "The island holds the cell." */
interface Claim {
  island: number;
  cell: Position;
  literal: Literal;
}

/** What lies round the board counts as island 0, and makes claim 0. */
const FRAME = 0;
const NO_PARENT = -1;
const DIAGONALS = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
] as const;

/**
 * Islands that touch by a corner, or touch the rim, never form a ring, as it would part the sea. This holds as soon as
 * a cell's island is known, by whatever way the island gets there.
 */
export function postContacts(network: Network, territories: readonly Territory[]): void {
  const contacts = new Contacts(network, territories);
  const watcher = network.add(contacts);
  contacts.claims.forEach(({ literal }, index) => literal !== TRUE && watcher.onTrue(literal, index));
}

/** The contacts form a forest. Each island knows its parent in it, and the two claims by which they touch. */
class Contacts implements Propagator {
  readonly cost = 1;
  readonly claims: Claim[] = [{ island: FRAME, cell: -1, literal: TRUE }];
  /** For each cell, the claims that it would touch. */
  readonly #touching: number[][];
  /** The claims of island `i` lie from `firstClaims[i]` up to `firstClaims[i + 1]`. */
  readonly #firstClaims = [0, 1];
  readonly #parents: Int32Array;
  readonly #ownClaims: Int32Array;
  readonly #parentClaims: Int32Array;
  /** For each island, the root of its tree and the next island in it, and for a root the size of its tree. */
  readonly #roots: Int32Array;
  readonly #nextInTree: Int32Array;
  readonly #sizes: Int32Array;
  #isStarted = false;

  constructor({ board }: Network, territories: readonly Territory[]) {
    const corners = board.all('cells').map((cell) => DIAGONALS.flatMap((step) => board.step(cell, step) ?? []));
    this.#touching = corners.map((cells) => (cells.length < DIAGONALS.length ? [FRAME] : []));
    territories.forEach((territory, index) => {
      for (const [cell, literal] of territory) {
        for (const corner of corners[cell]) this.#touching[corner].push(this.claims.length);
        this.claims.push({ island: index + 1, cell, literal });
      }
      this.#firstClaims.push(this.claims.length);
    });
    const count = territories.length + 1;
    this.#parents = new Int32Array(count).fill(NO_PARENT);
    this.#ownClaims = new Int32Array(count);
    this.#parentClaims = new Int32Array(count);
    this.#roots = this.#parents.map((_, island) => island);
    this.#nextInTree = this.#roots.slice();
    this.#sizes = new Int32Array(count).fill(1);
    // The smaller tree is hung from the larger, so the frame stays a root.
    this.#sizes[FRAME] = count;
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const suspects = this.#isStarted ? [...woken] : [...this.#firstClaims.slice(1, -1), ...woken];
    this.#isStarted = true;
    // The loop also visits what a join appends.
    for (const claim of suspects) {
      const { cell, literal } = this.claims[claim];
      if (facts.isFalse(literal)) continue;
      for (const other of this.#touching[cell]) if (!this.#meet(facts, claim, other, suspects)) return false;
    }
    return true;
  }

  #meet(facts: Facts, claim: number, other: number, suspects: number[]): boolean {
    const a = this.claims[claim];
    const b = this.claims[other];
    if (a.island === b.island || facts.isFalse(b.literal)) return true;
    const holdsA = facts.isTrue(a.literal);
    const holdsB = facts.isTrue(b.literal);
    if (this.#roots[a.island] !== this.#roots[b.island]) {
      if (holdsA && holdsB) this.#join(facts, claim, other, suspects);
      return true;
    }
    if (!(holdsA || holdsB) || this.#isInForest(claim, other) || this.#isInForest(other, claim)) return true;
    const [held, barred] = holdsA ? [a, b] : [b, a];
    return facts.imply(not(barred.literal), [held.literal, ...this.#contactsBetween(a.island, b.island)]);
  }

  /** All that an island has on the rim is one contact. */
  #isInForest(claim: number, other: number): boolean {
    const { island } = this.claims[claim];
    if (other === FRAME) return this.#parents[island] === FRAME;
    return this.#ownClaims[island] === claim && this.#parentClaims[island] === other;
  }

  #contactsBetween(from: number, to: number): Literal[] {
    const [up, down] = [this.#wayToRoot(from), this.#wayToRoot(to)];
    const below = [...up.filter((island) => !down.includes(island)), ...down.filter((island) => !up.includes(island))];
    return below.flatMap((island) => [
      this.claims[this.#ownClaims[island]].literal,
      this.claims[this.#parentClaims[island]].literal,
    ]);
  }

  #wayToRoot(start: number): number[] {
    const way: number[] = [];
    for (let island = start; island !== NO_PARENT; island = this.#parents[island]) way.push(island);
    return way;
  }

  #join(facts: Facts, claim: number, other: number, suspects: number[]): void {
    const small = this.#roots[this.claims[claim].island];
    const large = this.#roots[this.claims[other].island];
    if (this.#sizes[small] > this.#sizes[large]) return this.#join(facts, other, claim, suspects);
    this.#hang(facts, claim, other);
    const next = this.#nextInTree;
    let island = small;
    do {
      facts.remember(this.#roots, island, large);
      for (let each = this.#firstClaims[island]; each < this.#firstClaims[island + 1]; each++) suspects.push(each);
    } while ((island = next[island]) !== small);
    const afterLarge = next[large];
    facts.remember(next, large, next[small]);
    facts.remember(next, small, afterLarge);
    facts.remember(this.#sizes, large, this.#sizes[large] + this.#sizes[small]);
  }

  /** Makes the island of `other` the parent of that of `claim`, whose former ancestors then hang from it. */
  #hang(facts: Facts, claim: number, other: number): void {
    const { island } = this.claims[claim];
    if (this.#parents[island] !== NO_PARENT) this.#hang(facts, this.#parentClaims[island], this.#ownClaims[island]);
    facts.remember(this.#parents, island, this.claims[other].island);
    facts.remember(this.#ownClaims, island, claim);
    facts.remember(this.#parentClaims, island, other);
  }
}
