/** A binary heap of whole numbers, the one of the least key on top. It may hold one several times. */
export class Heap {
  size = 0;
  readonly #keys: number[] = [];
  readonly #items: number[] = [];

  /** The least key, or Infinity. */
  get least(): number {
    return this.size > 0 ? this.#keys[0] : Infinity;
  }

  push(item: number, key: number): void {
    const [keys, items] = [this.#keys, this.#items];
    let at = this.size++;
    for (let parent; at > 0 && keys[(parent = (at - 1) >> 1)] > key; at = parent) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const [keys, items] = [this.#keys, this.#items];
    const top = items[0];
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      items[at] = items[child];
    }
    keys[at] = keys[last];
    items[at] = items[last];
    return top;
  }
}
