import { Budget } from "../run/budget.js";
import { PLAIN, type Remainder } from "./remainder.js";
import { maxPartSize, SmallGraph } from "./small-graph.js";

/** The two rules that solve a small part H outright: a component, and a part that hangs at a vertex. */
export class SmallParts {
  readonly maxSize: number;
  /** Counts the work, which has no limit. */
  readonly budget = new Budget(Infinity);
  readonly #remainder: Remainder;
  readonly #small: SmallGraph;
  /** H, and then the vertex that it hangs at. Vertex i is bit i of a set. */
  #vertices: number[] = [];
  /** For one of those: its position there. Stale for the others. */
  readonly #position: Uint8Array;

  constructor(remainder: Remainder, k: number) {
    this.maxSize = maxPartSize(k);
    this.#remainder = remainder;
    this.#small = new SmallGraph(k);
    this.#position = new Uint8Array(remainder.graph.vertexCount);
  }

  removeComponent(part: number[]): void {
    this.#load(part, part.length);
    this.#settle((1 << part.length) - 1);
    // The verifier counts an isolated vertex without being told.
    if (part.length > 1) this.#remainder.record("component", part);
  }

  /**
   * Replaces the part that hangs at v by what it can do for v, and returns that stand-in. If v saves
   * H a path, or costs it one, there is none. Otherwise it is the shortest tail that v can take
   * from H for free. Declines the rare part that takes v for free only inside a path.
   */
  replaceHanging(v: number, part: number[]): number[] | undefined {
    const small = this.#small;
    const edgeCount = this.#load([...part, v], part.length);
    const at = 1 << part.length;
    const [alone, all] = [at - 1, 2 * at - 1];
    const optimum = small.optimum(alone);

    let standIn: number[] = [];
    if (small.optimum(all) !== optimum) {
      this.#settle(small.optimum(all) < optimum ? all : alone);
    } else {
      const tail = small.paths.find((p) => small.ends[p] & at && small.optimum(all ^ p) < optimum);
      this.budget.spend(small.work);
      if (tail === undefined) return undefined;
      standIn = small.trace(tail, part.length).slice(1).map(this.#vertexAt);
      this.#settle(all ^ tail);
    }

    if (edgeCount > standIn.length) {
      const others = part.filter((u) => !standIn.includes(u));
      this.#remainder.recordHanging(v, standIn.concat(others), standIn.length);
    }
    standIn.forEach((u, i) => this.#remainder.makeStandIn(u, i === 0 ? v : standIn[i - 1]));
    return standIn;
  }

  /** Makes `vertices` the small graph, from the arcs of the first `size`. Returns its edge count. */
  #load(vertices: number[], size: number): number {
    const { graph, fate, anchor } = this.#remainder;
    const { offsets, neighbours } = graph;
    const { successors } = this.#small;
    const position = this.#position;
    this.#vertices = vertices;
    this.#small.clear();
    for (let i = 0; i < vertices.length; i++) position[vertices[i]] = i;

    let edgeCount = 0;
    for (let i = 0; i < size; i++) {
      const x = vertices[i];
      // A stand-in's own list is out of date, and may be long.
      const plain = fate[x] === PLAIN;
      for (let arc = offsets[x], end = plain ? offsets[x + 1] : arc + 1; arc < end; arc++) {
        const u = plain ? neighbours[arc] : anchor[x];
        const j = position[u];
        if (vertices[j] !== u || (plain && fate[u] !== PLAIN)) continue;
        if (!((successors[i] >> j) & 1)) edgeCount++;
        successors[i] |= 1 << j;
        successors[j] |= 1 << i;
      }
    }
    this.#small.listPaths(vertices.length);
    return edgeCount;
  }

  /** Settles an optimal partition of `set`. */
  #settle(set: number): void {
    const small = this.#small;
    for (; set; set ^= small.firstPath(set)) {
      this.#remainder.settlePath(small.trace(small.firstPath(set)).map(this.#vertexAt));
    }
    this.budget.spend(100 + small.work);
  }

  readonly #vertexAt = (position: number): number => this.#vertices[position];
}
