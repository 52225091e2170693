/** A list of 32-bit integers that grows. `items` is replaced when it does. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(capacity);
  }

  /** Makes room for `extra` more items. */
  reserve(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    const grown = new Int32Array(2 * (this.length + extra));
    grown.set(this.items);
    this.items = grown;
  }

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }
}

/** Fixed lists by key, in one array: the items of key `k` lie from `starts[k]` up to `starts[k + 1]`. */
export interface Index {
  starts: Int32Array;
  items: Int32Array;
}

/** Turns counts into running totals, and returns the last. */
export function accumulate(counts: Int32Array): number {
  let total = 0;
  for (let index = 0; index < counts.length; index++) counts[index] = total += counts[index];
  return total;
}

/** Builds an index from a list that alternates keys and items. */
export function indexPairs({ items: pairs, length }: IntList, keyCount: number): Index {
  const starts = new Int32Array(keyCount + 2);
  if (length === 0) return { starts, items: pairs.subarray(0, 0) };
  for (let at = 0; at < length; at += 2) starts[pairs[at] + 2]++;
  const items = new Int32Array(accumulate(starts));
  for (let at = 0; at < length; at += 2) items[starts[pairs[at] + 1]++] = pairs[at + 1];
  return { starts, items };
}
