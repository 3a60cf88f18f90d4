/** A short list of pairs for each vertex. Most lists stay empty, so they are linked in one array. */
export class PairLists {
  readonly lengths: Uint8Array;
  /** Where each vertex's last entry is. An entry is a pair, and where the one before it is. */
  readonly #last: Int32Array;
  #entries = new Int32Array(3);
  #used = 0;

  constructor(size: number) {
    this.lengths = new Uint8Array(size);
    this.#last = new Int32Array(size);
  }

  push(v: number, first: number, second: number): void {
    const at = this.#used;
    if (at === this.#entries.length) {
      const full = this.#entries;
      this.#entries = new Int32Array(2 * at);
      this.#entries.set(full);
    }
    this.#entries[at] = first;
    this.#entries[at + 1] = second;
    this.#entries[at + 2] = this.#last[v];
    this.#last[v] = at;
    this.#used += 3;
    this.lengths[v]++;
  }

  /** The pairs of v, in the order in which they came. */
  of(v: number): number[][] {
    const pairs: number[][] = [];
    for (let at = this.#last[v]; pairs.length < this.lengths[v]; at = this.#entries[at + 2]) {
      pairs.push([this.#entries[at], this.#entries[at + 1]]);
    }
    return pairs.reverse();
  }
}
