import { type Adjacency, findArc, NONE } from "../../graph/adjacency.js";
import { PAIRED, type Partition } from "../../partition/partition.js";
import { ArcSet } from "./arc-set.js";
import type { Supplies } from "./supplies.js";

/** The kinds of help, as bits. */
export const PARTNER = 1;
export const SUPPLY = 2;

/**
 * Finds the 2-paths that can help a vertex x. A partner is a 2-path a-a' with a next to x. A supply
 * is two 2-paths, which regroup so as to free s for x:
 *
 *     x ... a - a'          x ... s - s' ... h - h'
 *
 * A 2-path is named by the vertex that does the work: a, s or h. An arc that is found to lead to
 * no help is struck off until `restore` brings it back, so a hub's neighbours are not scanned again.
 */
export class PartnerIndex {
  /** For each vertex, the kinds of help that it may have. Most have none, and are never scanned. */
  readonly possible: Uint8Array;
  readonly #graph: Adjacency;
  readonly #partition: Partition;
  /** Includes every arc from x to the a of a partner. */
  readonly #partnerArcs: ArcSet;
  /** Includes every arc from x to the s of a supply. */
  readonly #supplyArcs: ArcSet;

  constructor(graph: Adjacency, partition: Partition) {
    this.possible = new Uint8Array(graph.vertexCount);
    this.#graph = graph;
    this.#partition = partition;
    this.#partnerArcs = new ArcSet(graph.neighbours.length);
    this.#supplyArcs = new ArcSet(graph.neighbours.length);
  }

  /** A partner of x other than its own path and those of up to three vertices, or NONE. */
  partner(x: number, not1 = NONE, not2 = NONE, not3 = NONE): number {
    if (!(this.possible[x] & PARTNER)) return NONE;
    const { offsets, neighbours } = this.#graph;
    const { roles } = this.#partition;
    const arcs = this.#partnerArcs;
    const end = offsets[x + 1];
    for (let arc = arcs.first(offsets[x], end); arc !== NONE; arc = arcs.first(arc + 1, end)) {
      const a = neighbours[arc];
      if (roles[a] !== PAIRED) {
        arcs.delete(arc);
        continue;
      }
      const mate = this.#partition.mate(a);
      if (mate === x || a === not1 || a === not2 || a === not3) continue;
      if (mate !== not1 && mate !== not2 && mate !== not3) return a;
    }
    return NONE;
  }

  /** Whether x, a vertex of a 3-path, has a supply. */
  hasSupply(x: number): boolean {
    if (!(this.possible[x] & SUPPLY)) return false;
    if (this.#nextSupply(x, this.#graph.offsets[x]) !== NONE) return true;
    this.possible[x] &= ~SUPPLY;
    return false;
  }

  /** Fills `kept` with enough of the supplies of x, a vertex of a 3-path, to stand for all. */
  collectSupplies(x: number, kept: Supplies): void {
    const { offsets, neighbours } = this.#graph;
    kept.clear();
    if (!(this.possible[x] & SUPPLY)) return;
    let arc = this.#nextSupply(x, offsets[x]);
    for (; arc !== NONE && !kept.full; arc = this.#nextSupply(x, arc + 1)) {
      // Whichever two 2-paths are ruled out, one of three partners survives.
      const s = neighbours[arc];
      const mate = this.#partition.mate(s);
      const h1 = this.partner(mate);
      const h2 = this.partner(mate, h1);
      const h3 = h2 === NONE ? NONE : this.partner(mate, h1, h2);
      kept.offer(s, h1);
      if (h2 !== NONE) kept.offer(s, h2);
      if (h3 !== NONE) kept.offer(s, h3);
    }
  }

  /** Tells the neighbours of the paired vertex a that they may have this kind of help from it. */
  flagNeighbours(a: number, kind: number): void {
    const { offsets, neighbours } = this.#graph;
    const mate = this.#partition.mate(a);
    for (let arc = offsets[a]; arc < offsets[a + 1]; arc++) {
      if (neighbours[arc] !== mate) this.possible[neighbours[arc]] |= kind;
    }
  }

  /** Call when the neighbour a of x may have become a partner, or the s of a supply. */
  restore(x: number, a: number): void {
    const arc = findArc(this.#graph, x, a);
    this.possible[x] = PARTNER | SUPPLY;
    this.#partnerArcs.add(arc);
    this.#supplyArcs.add(arc);
  }

  /** The first arc of x, from `start` on, that leads to the s of a supply, or NONE. */
  #nextSupply(x: number, start: number): number {
    const { offsets, neighbours } = this.#graph;
    const partition = this.#partition;
    const arcs = this.#supplyArcs;
    const end = offsets[x + 1];
    for (let arc = arcs.first(start, end); arc !== NONE; arc = arcs.first(arc + 1, end)) {
      const s = neighbours[arc];
      if (partition.roles[s] === PAIRED && this.partner(partition.mate(s)) !== NONE) return arc;
      arcs.delete(arc);
    }
    return NONE;
  }
}
