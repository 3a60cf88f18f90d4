import type { VertexId } from "./document.js";
import { Refutation } from "./faults.js";
import type { Graph } from "./graph.js";

/** A graph with the user's names for its vertices. */
export interface NamedGraph<Id extends VertexId = VertexId> {
  graph: Graph;
  names: Names<Id>;
}

/** Random, so that no input collides every time. No result depends on it. */
const SEED = Math.floor(Math.random() * 2 ** 32);

function hash(text: string): number {
  let mixed = SEED;
  for (let i = 0; i < text.length; i++) {
    mixed = Math.imul(mixed ^ text.charCodeAt(i), 0x5bd1e995);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/** The user's ids of the vertices 0 to `count - 1`, in both directions. A Map would end at 2^24. */
export class Names<Id extends VertexId = VertexId> {
  count = 0;
  readonly #ids: ArrayLike<Id>;
  /** A hash table that is at most half full. A slot holds one more than a vertex, or 0. */
  #slots: Int32Array;

  /** `ids` may grow. Its entries count once they are entered. */
  constructor(ids: ArrayLike<Id>) {
    this.#ids = ids;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * ids.length + 16)));
  }

  /** Makes the next of the ids a vertex, and returns it. */
  enter(): number {
    if (2 * this.count === this.#slots.length) {
      this.#slots = new Int32Array(4 * this.count);
      for (let v = 0; v < this.count; v++) this.#slots[this.#slot(this.#ids[v])] = v + 1;
    }
    this.#slots[this.#slot(this.#ids[this.count])] = this.count + 1;
    return this.count++;
  }

  /** The slot of an id, or the free one where it belongs. A whole number tries its own slot first. */
  #slot(id: VertexId): number {
    const slots = this.#slots;
    let step = typeof id === "number" && (id | 0) === id ? 0 : hash(String(id));
    let slot = (step || (id as number)) & (slots.length - 1);
    while (slots[slot] !== 0 && this.#ids[slots[slot] - 1] !== id) {
      step ||= hash(String(id));
      slot = (slot + ((step >>> 4) | 1)) & (slots.length - 1);
    }
    return slot;
  }

  id(v: number): Id {
    return this.#ids[v];
  }

  ids(vertices: readonly number[]): Id[] {
    return vertices.map((v) => this.#ids[v]);
  }

  /** The vertex with exactly this id, or -1. */
  find(id: VertexId): number {
    return this.#slots[this.#slot(id)] - 1;
  }

  /** The vertex with this id, or -1. Failing an exact match, 7 and "7" match, but not "007". */
  vertex(id: VertexId): number {
    const v = this.find(id);
    if (v >= 0) return v;
    if (typeof id === "number") return this.find(String(id));
    return String(Number(id)) === id ? this.find(Number(id)) : -1;
  }

  /** The vertex that a certificate or a trace names. Refutes it if there is none. */
  known(id: VertexId): number {
    const v = this.vertex(id);
    if (v < 0) throw new Refutation("{0} is not a vertex of the graph", [id]);
    return v;
  }

  /** Marks the vertices of a set that a certificate names, and refutes it if it names one twice. */
  marks(ids: readonly VertexId[]): Uint8Array {
    const marked = new Uint8Array(this.count);
    for (const id of ids) {
      const v = this.known(id);
      if (marked[v]) throw new Refutation("{0} is named twice", [this.id(v)]);
      marked[v] = 1;
    }
    return marked;
  }
}
