/** A stream of chance that depends on its seed alone, and is the same on every machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    // Folds in the high bits, so that time stamps make good seeds.
    this.#state = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x85ebca6b);
  }

  /** From 0 up to, but not including, 1: a Weyl sequence through an integer hash. */
  fraction(): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** Both ends are included. */
  between(lowest: number, highest: number): number {
    return lowest + this.below(highest - lowest + 1);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const order = [...items];
    for (let last = order.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [order[last], order[other]] = [order[other], order[last]];
    }
    return order;
  }
}

/** The worthiest of some random tries, and the first of equals. */
export function bestOf<Item>(tries: number, make: () => Item, worthOf: (item: Item) => number): Item {
  const items = Array.from({ length: tries }, make);
  const worths = items.map(worthOf);
  return items[worths.indexOf(Math.max(...worths))];
}
