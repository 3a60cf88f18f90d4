import type { Adjacency } from "../../../graph/adjacency.js";
import { inRanges, type Steps } from "../../../run/steps.js";

/** How far a vertex is from one with a price, as bits. */
const FAR = 0;
const SECOND_NEIGHBOUR = 1;
const NEIGHBOUR = 2;

/**
 * The part of the graph where the relaxation still moves. A column moves only if one of its rows
 * has a price, and in most graphs the prices soon vanish but around a few obstacles.
 */
export class ActiveSet {
  /** For a vertex: whether it, or a cut on it, has had a price since the last `advance`. */
  readonly priced: Uint8Array;
  /** For a vertex: whether it has had one since cuts were last sought there. */
  readonly touched: Uint8Array;
  /** The centres of the columns that can move, and the vertices of those columns, both rising. */
  readonly centres: Int32Array;
  readonly rows: Int32Array;
  centreCount = 0;
  rowCount = 0;
  readonly #graph: Adjacency;
  readonly #nearness: Uint8Array;

  constructor(graph: Adjacency) {
    const n = graph.vertexCount;
    this.#graph = graph;
    this.priced = new Uint8Array(n);
    this.touched = new Uint8Array(n).fill(1);
    this.centres = new Int32Array(n);
    this.rows = new Int32Array(n);
    this.#nearness = new Uint8Array(n);
  }

  /** Lists the centres and rows around the priced vertices. */
  *advance(): Steps {
    const n = this.#graph.vertexCount;
    this.#nearness.fill(FAR);
    this.centreCount = this.rowCount = 0;
    yield* inRanges(n, (from, to) => this.#markCentres(from, to));
    yield* inRanges(n, (from, to) => this.#listCentres(from, to));
    yield* inRanges(n, (from, to) => this.#listRows(from, to));
  }

  #markCentres(from: number, to: number): number {
    const { priced } = this;
    let work = (to - from) / 3;
    for (let v = from; v < to; v++) {
      if (!priced[v]) continue;
      priced[v] = 0;
      this.touched[v] = 1;
      work += this.#markAround(v, NEIGHBOUR);
    }
    return work;
  }

  #listCentres(from: number, to: number): number {
    const nearness = this.#nearness;
    let work = (to - from) / 3;
    for (let v = from; v < to; v++) {
      if (nearness[v] < NEIGHBOUR) continue;
      this.centres[this.centreCount++] = v;
      work += this.#markAround(v, SECOND_NEIGHBOUR);
    }
    return work;
  }

  #listRows(from: number, to: number): number {
    const nearness = this.#nearness;
    for (let v = from; v < to; v++) if (nearness[v] !== FAR) this.rows[this.rowCount++] = v;
    return (to - from) / 3;
  }

  #markAround(v: number, mark: number): number {
    const { offsets, neighbours } = this.#graph;
    const nearness = this.#nearness;
    nearness[v] |= mark;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) nearness[neighbours[arc]] |= mark;
    return 2 + (offsets[v + 1] - offsets[v]) / 2;
  }
}
