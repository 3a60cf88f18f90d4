import { type Partition, PAIRED, SINGLETON } from "../../partition/partition.js";

/** An entry is a vertex, its role, its mate and its third. */
const ENTRY = 4;

/** The paths that an attempt has replaced, oldest first, so that it can be taken back. */
export class Journal {
  readonly #partition: Partition;
  #entries = new Int32Array(256 * ENTRY);
  #filled = 0;

  constructor(partition: Partition) {
    this.#partition = partition;
  }

  /** Call before the path of v changes. */
  save(v: number): void {
    const partition = this.#partition;
    const role = partition.roles[v];
    this.#saveVertex(v);
    if (role !== SINGLETON) this.#saveVertex(partition.mate(v));
    if (role > PAIRED) this.#saveVertex(partition.third(v));
  }

  forget(): void {
    this.#filled = 0;
  }

  undo(): void {
    const { roles, others } = this.#partition;
    const entries = this.#entries;
    for (let at = this.#filled - ENTRY; at >= 0; at -= ENTRY) {
      const v = entries[at];
      roles[v] = entries[at + 1];
      others[2 * v] = entries[at + 2];
      others[2 * v + 1] = entries[at + 3];
    }
    this.forget();
  }

  #saveVertex(v: number): void {
    if (this.#filled === this.#entries.length) {
      const longer = new Int32Array(2 * this.#filled);
      longer.set(this.#entries);
      this.#entries = longer;
    }
    const entries = this.#entries;
    entries[this.#filled++] = v;
    entries[this.#filled++] = this.#partition.roles[v];
    entries[this.#filled++] = this.#partition.mate(v);
    entries[this.#filled++] = this.#partition.third(v);
  }
}
