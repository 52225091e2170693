import { FALSE, TRUE, not } from '../../model/network.js';
import type { Facts, Literal, Network, Past, Propagator } from '../../model/network.js';

const ARGUMENTS = ['only-fit', 'all-cover', 'none-covers'];
const [ONLY_FIT, ALL_COVER, NONE_COVERS] = ARGUMENTS.keys();

/** Keeps the options that are left as bits, and concludes what all of them agree on. */
class Options implements Propagator {
  readonly cost = 1;
  /** Both literals of each variable, side by side. */
  readonly literals: Literal[] = [];
  readonly #indexOf = new Map<Literal, number>();
  /** For each of `literals`, the options that it rules out. */
  readonly #rulesOut: Int32Array[] = [];
  readonly #all: Int32Array;
  /** The options that are left, and then whether they have been looked at. */
  readonly #left: Int32Array;
  readonly #flags: ReadonlySet<Literal>;
  readonly #isForSearch: boolean;

  constructor(options: readonly Literal[][], flags: readonly Literal[], isForSearch: boolean) {
    this.#all = new Int32Array(Math.ceil(options.length / 32));
    this.#flags = new Set(flags);
    this.#isForSearch = isForSearch;
    options.forEach((literals, option) => {
      const [word, bit] = [option >> 5, 1 << (option & 31)];
      this.#all[word] |= bit;
      for (const literal of literals) if (literal !== TRUE) this.#ruledOutBy(not(literal))[word] |= bit;
    });
    for (const flag of flags) {
      const needing = this.#ruledOutBy(not(flag));
      this.#ruledOutBy(flag).set(this.#all.map((bits, word) => bits & ~needing[word]));
    }
    this.#left = Int32Array.of(...this.#all, 0);
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const left = this.#left;
    const words = this.#all.length;
    let isNew = !left[words];
    for (const index of isNew ? this.literals.keys() : woken) {
      if (!facts.isTrue(this.literals[index])) continue;
      const out = this.#rulesOut[index];
      for (let word = 0; word < words; word++) {
        if (!(left[word] & out[word])) continue;
        facts.remember(left, word, left[word] & ~out[word]);
        isNew = true;
      }
    }
    if (!isNew) return true;
    facts.remember(left, words, 1);
    const filled = left.subarray(0, words).filter(Boolean);
    if (filled.length === 0) return facts.implyLazily(FALSE, ALL_COVER);
    const isSettled = filled.length === 1 && (filled[0] & (filled[0] - 1)) === 0;
    return this.literals.every((literal, index) => {
      if (facts.isFalse(literal) || !this.#endsAll(this.#rulesOut[index])) return true;
      if (isSettled) return facts.implyLazily(not(literal), ONLY_FIT);
      return facts.implyLazily(not(literal), this.#flags.has(literal) ? NONE_COVERS : ALL_COVER);
    });
  }

  explain(past: Past, concluded: Literal, _tag: number, reason: Literal[]): void {
    // A hint gives all of its conclusions the same causes, which makes them one step.
    const agreeing = this.#isForSearch && concluded !== FALSE ? this.#ruledOutBy(not(concluded)) : undefined;
    const open = this.#all.map((bits, word) => bits & ~(agreeing?.[word] ?? 0));
    const known = this.literals.filter((literal) => past.wasTrue(literal));
    for (const literal of known.sort((a, b) => past.timeOf(a) - past.timeOf(b))) {
      const out = this.#ruledOutBy(literal);
      if (!open.some((bits, word) => bits & out[word])) continue;
      out.forEach((bits, word) => (open[word] &= ~bits));
      reason.push(literal);
    }
  }

  argument(tag: number): string {
    return ARGUMENTS[tag];
  }

  #endsAll(out: Int32Array): boolean {
    for (let word = 0; word < out.length; word++) if (this.#left[word] & ~out[word]) return false;
    return true;
  }

  #ruledOutBy(literal: Literal): Int32Array {
    let index = this.#indexOf.get(literal);
    if (index === undefined) {
      index = this.literals.push(literal, not(literal)) - 2;
      this.#indexOf.set(literal, index).set(not(literal), index + 1);
      this.#rulesOut.push(new Int32Array(this.#all.length), new Int32Array(this.#all.length));
    }
    return this.#rulesOut[index];
  }
}

/**
 * All literals of some option hold, and of the `flags` only those that it lists.
 * Arguments: `only-fit`, `all-cover`, `none-covers`.
 */
export function postOptions(network: Network, options: readonly Literal[][], flags: readonly Literal[] = []): void {
  const propagator = new Options(options, flags, network.isForSearch);
  const watcher = network.add(propagator);
  propagator.literals.forEach((literal, index) => watcher.onTrue(literal, index));
}
