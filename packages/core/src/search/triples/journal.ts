import { type Partition, PAIRED, SINGLETON } from "../../partition/partition.js";

/** The paths that an attempt has replaced, so that it can be taken back. */
export class Journal {
  readonly #partition: Partition;
  /** For each vertex saved, oldest first: the vertex, its role, its mate and its third. */
  readonly #entries: number[] = [];
  #filled = 0;
  #isOpen = false;

  constructor(partition: Partition) {
    this.#partition = partition;
  }

  begin(): void {
    this.#isOpen = true;
  }

  /** Call before the path of v changes. Outside an attempt, it does nothing. */
  save(v: number): void {
    if (!this.#isOpen) return;
    const partition = this.#partition;
    this.#saveVertex(v);
    if (partition.roles[v] !== SINGLETON) this.#saveVertex(partition.mate(v));
    if (partition.roles[v] > PAIRED) this.#saveVertex(partition.third(v));
  }

  commit(): void {
    this.#filled = 0;
    this.#isOpen = false;
  }

  undo(): void {
    const { roles, others } = this.#partition;
    const entries = this.#entries;
    for (let at = this.#filled - 4; at >= 0; at -= 4) {
      const v = entries[at];
      roles[v] = entries[at + 1];
      others[2 * v] = entries[at + 2];
      others[2 * v + 1] = entries[at + 3];
    }
    this.commit();
  }

  #saveVertex(v: number): void {
    const entries = this.#entries;
    entries[this.#filled++] = v;
    entries[this.#filled++] = this.#partition.roles[v];
    entries[this.#filled++] = this.#partition.mate(v);
    entries[this.#filled++] = this.#partition.third(v);
  }
}
