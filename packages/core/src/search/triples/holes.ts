import { NONE } from "../../graph/adjacency.js";
import { ENDPOINT, type Partition } from "../../partition/partition.js";
import type { Random } from "../../util/random.js";

/**
 * A bag of short paths, each named by a vertex. A vertex that has since joined a 3-path stays in the
 * bag until it is drawn, so a move need not look anything up.
 */
export class Holes {
  readonly #roles: Uint8Array;
  readonly #vertices: Int32Array;
  readonly #held: Uint8Array;
  #size = 0;

  constructor({ roles }: Partition) {
    this.#roles = roles;
    this.#vertices = new Int32Array(roles.length);
    this.#held = new Uint8Array(roles.length);
  }

  get size(): number {
    return this.#size;
  }

  /** What the bag holds just now. */
  get vertices(): Int32Array {
    return this.#vertices.subarray(0, this.#size);
  }

  add(v: number): void {
    if (this.#held[v] || this.#roles[v] >= ENDPOINT) return;
    this.#held[v] = 1;
    this.#vertices[this.#size++] = v;
  }

  addAll(): void {
    for (let v = 0; v < this.#roles.length; v++) this.add(v);
  }

  /** A vertex of a random short path, which stays in the bag, or NONE if there is none. */
  draw(random: Random): number {
    while (this.#size > 0) {
      const at = random.below(this.#size);
      const v = this.#vertices[at];
      if (this.#roles[v] < ENDPOINT) return v;
      this.#held[v] = 0;
      this.#vertices[at] = this.#vertices[--this.#size];
    }
    return NONE;
  }

  /** Empties this bag into another. */
  moveAllTo(other: Holes): void {
    while (this.#size > 0) {
      const v = this.#vertices[--this.#size];
      this.#held[v] = 0;
      other.add(v);
    }
  }
}
