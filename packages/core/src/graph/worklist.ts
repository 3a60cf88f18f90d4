import { NONE } from "./adjacency.js";

/** A first-in, first-out queue of vertices that holds each at most once. */
export class Worklist {
  /** Its length is a power of two. Most lists stay far shorter than the graph, so it starts small. */
  #ring = new Int32Array(16);
  readonly #held: Uint8Array;
  #head = 0;
  #size = 0;

  constructor(vertexCount: number) {
    this.#held = new Uint8Array(vertexCount);
  }

  get size(): number {
    return this.#size;
  }

  push(v: number): void {
    if (this.#held[v]) return;
    this.#held[v] = 1;
    if (this.#size === this.#ring.length) this.#grow();
    this.#ring[(this.#head + this.#size++) & (this.#ring.length - 1)] = v;
  }

  /** The oldest vertex, or NONE. */
  pop(): number {
    if (this.#size === 0) return NONE;
    const v = this.#ring[this.#head];
    this.#head = (this.#head + 1) & (this.#ring.length - 1);
    this.#size--;
    this.#held[v] = 0;
    return v;
  }

  #grow(): void {
    const ring = new Int32Array(2 * this.#size);
    ring.set(this.#ring.subarray(this.#head));
    ring.set(this.#ring.subarray(0, this.#head), this.#size - this.#head);
    this.#ring = ring;
    this.#head = 0;
  }
}
