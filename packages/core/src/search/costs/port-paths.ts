import { type Adjacency, findArc, NONE } from "../../graph/adjacency.js";
import type { Links } from "../../partition/links.js";
import { orient } from "../../partition/orient.js";

/**
 * Paths as a matching of ports, with a journal to take changes back. Vertex v has the ports 2v and
 * 2v + 1. In a directed graph, a path enters by the first and leaves by the second.
 */
export class PortPaths {
  /** The port that a port is linked to, or NONE if it is free. */
  readonly mates: Int32Array;
  /** For a linked port: the arc that its link goes along. */
  readonly arcs: Int32Array;
  cost = 0;
  /** The free port at which the last `sizeBehind` stopped. */
  farPort = NONE;
  /** In units of `Budget`. Whoever works on these paths adds to it. */
  work = 0;
  /** The number of changes in the journal. */
  changes = 0;
  /** Each change as two ports and an arc, oldest first. A change is its own inverse. */
  readonly #journal: number[] = [];
  readonly #costs: Float64Array;

  constructor(graph: Adjacency, costs: Float64Array, links: Links) {
    this.mates = new Int32Array(2 * graph.vertexCount).fill(NONE);
    this.arcs = new Int32Array(2 * graph.vertexCount);
    this.#costs = costs;
    const { vertices, starts, count } = orient(graph, links.toPathList());
    for (let i = 0; i < count; i++) {
      for (let at = starts[i] + 1; at < starts[i + 1]; at++) {
        const [u, v] = [vertices[at - 1], vertices[at]];
        this.#toggle(2 * u + 1, 2 * v, findArc(graph, u, v));
      }
    }
  }

  /** Joins two free ports of different paths. */
  link(a: number, b: number, arc: number): void {
    const at = 3 * this.changes++;
    this.#journal[at] = a;
    this.#journal[at + 1] = b;
    this.#journal[at + 2] = arc;
    this.#toggle(a, b, arc);
  }

  cut(port: number): void {
    this.link(port, this.mates[port], this.arcs[port]);
  }

  /** Takes back all but the first `changes` of the journal. */
  undoTo(changes: number): void {
    const journal = this.#journal;
    while (this.changes > changes) {
      const at = 3 * --this.changes;
      this.#toggle(journal[at], journal[at + 1], journal[at + 2]);
    }
  }

  /** Empties the journal, so that its changes stay. */
  keep(): void {
    this.changes = 0;
  }

  /** Visits the ports of all but the first `changes` of the journal. */
  forEachChanged(changes: number, visit: (port: number) => void): void {
    for (let at = 3 * changes; at < 3 * this.changes; at += 3) {
      visit(this.#journal[at]);
      visit(this.#journal[at + 1]);
    }
  }

  /** The vertices from a port's own to the end of its path, away from that port. Sets `farPort`. */
  sizeBehind(port: number): number {
    const { mates } = this;
    let size = 1;
    let far = port ^ 1;
    for (; mates[far] !== NONE; far = mates[far] ^ 1) size++;
    this.farPort = far;
    this.work += size;
    return size;
  }

  writeTo({ slots }: Links): void {
    for (let port = 0; port < slots.length; port++) slots[port] = this.mates[port] >> 1;
  }

  #toggle(a: number, b: number, arc: number): void {
    const { mates, arcs } = this;
    const linked = mates[a] === b;
    mates[a] = linked ? NONE : b;
    mates[b] = linked ? NONE : a;
    arcs[a] = arcs[b] = arc;
    this.cost += linked ? -this.#costs[arc] : this.#costs[arc];
  }
}
