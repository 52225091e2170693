/** Numbers that come out in the order of their priorities, the lowest first. */
export class Heap {
  readonly #items: number[] = [];
  readonly #priorities: number[] = [];

  get size(): number {
    return this.#items.length;
  }

  push(item: number, priority: number): void {
    let slot = this.#items.length;
    for (let parent; slot > 0 && this.#priorities[(parent = (slot - 1) >> 1)] > priority; slot = parent) {
      this.#put(slot, this.#items[parent], this.#priorities[parent]);
    }
    this.#put(slot, item, priority);
  }

  /** It must not be empty. */
  pop(): number {
    const items = this.#items;
    const priorities = this.#priorities;
    const first = items[0];
    const item = items.pop() as number;
    const priority = priorities.pop() as number;
    let slot = 0;
    for (let child = 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priority) break;
      this.#put(slot, items[child], priorities[child]);
      slot = child;
    }
    if (items.length > 0) this.#put(slot, item, priority);
    return first;
  }

  #put(slot: number, item: number, priority: number): void {
    this.#items[slot] = item;
    this.#priorities[slot] = priority;
  }
}
