/** Groups of the numbers below `size`, each alone at first. */
export class DisjointSets {
  /** How many groups there are. */
  count: number;
  readonly #parents: Int32Array;

  constructor(size: number) {
    this.count = size;
    this.#parents = new Int32Array(size).fill(-1);
  }

  /** The member that stands for the item's group. */
  find(item: number): number {
    const parents = this.#parents;
    while (parents[item] >= 0) item = parents[item];
    return item;
  }

  sizeOf(item: number): number {
    return -this.#parents[this.find(item)];
  }

  /** Returns false if the two were in one group already. */
  join(a: number, b: number): boolean {
    const parents = this.#parents;
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA === rootB) return false;
    const larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    const smaller = rootA + rootB - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    this.count--;
    return true;
  }
}
