import type { Adjacency } from "../../../graph/adjacency.js";
import { Random } from "../../../util/random.js";
import { thresholds } from "../../../util/thresholds.js";
import type { Columns } from "../relaxation/columns.js";
import { inRanges, type Steps } from "../../../run/steps.js";
import { type FractionalPaths, FractionalPathsBuilder } from "./fractional-paths.js";

/** Cuts the touched part of the graph into windows, which overlap at their margins. */
export class Windows {
  readonly #graph: Adjacency;
  readonly #columns: Columns;
  readonly #touched: Uint8Array;
  readonly #random = new Random(1);
  /**
   * The window's vertices and then their outside neighbours, and for a vertex its place, from 1.
   */
  #reached: number[] = [];
  readonly #place: Int32Array;
  /** The work of the search for the window at hand. */
  #work = 0;

  constructor(graph: Adjacency, columns: Columns, touched: Uint8Array) {
    this.#graph = graph;
    this.#columns = columns;
    this.#touched = touched;
    this.#place = new Int32Array(graph.vertexCount + 1);
  }

  /**
   * Covers the touched vertices, which then are no longer so. The borders differ from call to call.
   */
  *visit(margin: number, visitor: (window: FractionalPaths) => Steps): Steps {
    const n = this.#graph.vertexCount;
    const start = this.#random.below(n);
    for (let next = start; next < start + n;) {
      this.#reached = [];
      this.#work = 0;
      next = this.#growCore(next, start + n);
      const size = this.#widen(margin);
      yield this.#work;
      const window = yield* this.#gather(size);
      yield* visitor(window);
    }
  }

  /**
   * Searches breadth first from the touched vertices of a cyclic range. Returns where it stopped.
   */
  #growCore(from: number, to: number): number {
    const reached = this.#reached;
    let next = from;
    for (let head = 0; next < to && reached.length < thresholds.windowVertices;) {
      if (head < reached.length) this.#expand(reached[head++], true);
      else this.#reach(next++ % this.#graph.vertexCount, true);
    }
    this.#work += next - from;
    return next;
  }

  /** Adds the margin, and beyond it the centres of the paths that reach in. Returns the size. */
  #widen(margin: number): number {
    const reached = this.#reached;
    let size = 0;
    for (let layer = 0; layer <= margin; layer++) {
      const end = Math.min(reached.length, 2 * thresholds.windowVertices);
      while (size < end) this.#expand(reached[size++], false);
    }
    return size;
  }

  #expand(v: number, inCore: boolean): void {
    const { offsets, neighbours } = this.#graph;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) this.#reach(neighbours[arc], inCore);
    this.#work += 4 + 2 * (offsets[v + 1] - offsets[v]);
  }

  #reach(v: number, inCore: boolean): void {
    if (this.#place[v]) return;
    if (inCore) {
      if (!this.#touched[v] || this.#reached.length >= thresholds.windowVertices) return;
      this.#touched[v] = 0;
    }
    this.#place[v] = this.#reached.push(v);
  }

  /** The window on the first `size` vertices reached. Clears their places. */
  *#gather(size: number): Steps<FractionalPaths> {
    const { starts } = this.#columns;
    const reached = Int32Array.from(this.#reached);
    let most = 0;
    for (const v of reached) most += starts[v + 1] - starts[v];
    for (const v of reached.subarray(size)) this.#place[v] = 0;
    const builder = new FractionalPathsBuilder(reached.subarray(0, size), most, this.#random);
    yield* inRanges(reached.length, (from, to) =>
      this.#collect(reached.subarray(from, to), builder),
    );
    for (const v of reached) this.#place[v] = 0;
    yield 6 * reached.length;
    return yield* builder.build();
  }

  #collect(centres: Int32Array, builder: FractionalPathsBuilder): number {
    const { starts, lows, highs, shares } = this.#columns;
    const place = this.#place;
    let work = 0;
    for (let i = 0; i < centres.length; i++) {
      const v = centres[i];
      for (let j = starts[v]; j < starts[v + 1]; j++) {
        builder.add(place[lows[j]] - 1, place[v] - 1, place[highs[j]] - 1, shares[j]);
      }
      work += 4 + 6 * (starts[v + 1] - starts[v]);
    }
    return work;
  }
}
