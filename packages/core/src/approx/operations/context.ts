import { type Adjacency, adjacent, NONE } from "../../graph/adjacency.js";
import { MIDPOINT, PAIRED, type Partition } from "../../partition/partition.js";
import type { Tracer } from "../../partition/tracer.js";
import { Worklist } from "../../graph/worklist.js";
import { PartnerIndex, PARTNER, SUPPLY } from "./partners.js";
import { Supplies } from "./supplies.js";

/**
 * What the operations work with. They change the partition through it, and it queues every path at
 * which an operation may newly apply: the new paths, and those that a new 2-path can help.
 */
export class OperationContext {
  readonly graph: Adjacency;
  readonly partition: Partition;
  readonly tracer: Tracer | undefined;
  readonly partners: PartnerIndex;
  /** Scratch for the supplies of two vertices at a time. */
  readonly supplies: Supplies;
  readonly otherSupplies: Supplies;
  /** Per vertex: how far into its neighbours the last link edge was found. */
  readonly linkCursor: Int32Array;
  /** The 2-paths, by either vertex, and the 3-paths, by midpoint, to be examined afresh. */
  readonly pairs: Worklist;
  readonly triples: Worklist;

  constructor(graph: Adjacency, partition: Partition, tracer: Tracer | undefined) {
    this.graph = graph;
    this.partition = partition;
    this.tracer = tracer;
    this.partners = new PartnerIndex(graph, partition);
    this.supplies = new Supplies(partition);
    this.otherSupplies = new Supplies(partition);
    this.linkCursor = new Int32Array(graph.vertexCount);
    this.pairs = new Worklist(graph.vertexCount);
    this.triples = new Worklist(graph.vertexCount);

    for (let a = 0; a < graph.vertexCount; a++) {
      if (partition.roles[a] !== PAIRED) continue;
      if (a < partition.mate(a)) this.pairs.push(a);
      this.partners.flagNeighbours(a, PARTNER);
    }
  }

  /** Queues each 3-path that may have a supply, or three partners. Call once, before using either. */
  queueTriples(): void {
    const { partition, partners } = this;
    const { roles } = partition;
    const { possible } = partners;
    for (let s = 0; s < roles.length; s++) {
      if (roles[s] !== PAIRED || partners.partner(partition.mate(s)) === NONE) continue;
      partners.flagNeighbours(s, SUPPLY);
    }
    for (let w = 0; w < roles.length; w++) {
      if (roles[w] !== MIDPOINT) continue;
      const u = possible[partition.mate(w)];
      const v = possible[partition.third(w)];
      if ((u | possible[w] | v) & SUPPLY || u & possible[w] & v & PARTNER) this.triples.push(w);
    }
  }

  /** Whether the 3-path with midpoint w may be rotated. */
  isTriangle(w: number): boolean {
    return adjacent(this.graph, this.partition.mate(w), this.partition.third(w));
  }

  setTriple(u: number, w: number, v: number): void {
    this.partition.setTriple(u, w, v);
    this.triples.push(w);
  }

  /** The partner a-a' takes x, as x-a-a'. */
  absorb(x: number, a: number): void {
    this.setTriple(x, a, this.partition.mate(a));
  }

  /** Turns the supply s-s', h-h' into s'-h-h', which leaves s to be placed. */
  spend(s: number, h: number): void {
    this.absorb(this.partition.mate(s), h);
  }

  /** Must be an operation's last change, as it looks at the paths around. */
  setPair(a: number, b: number): void {
    this.partition.setPair(a, b);
    this.pairs.push(a);
    this.#announce(a);
    this.#announce(b);
    this.#announceAsSupply(a);
    this.#announceAsSupply(b);
  }

  /** Tells the neighbours of a that its 2-path can help them. */
  #announce(a: number): void {
    const { offsets, neighbours } = this.graph;
    for (let arc = offsets[a]; arc < offsets[a + 1]; arc++) {
      const x = neighbours[arc];
      this.partners.restore(x, a);
      if (this.partition.roles[x] === PAIRED) this.pairs.push(x);
      else this.#queueTriple(x);
    }
  }

  /** Announces each 2-path s-s' that forms a supply with the new 2-path of h. */
  #announceAsSupply(h: number): void {
    const { graph, partition } = this;
    for (let arc = graph.offsets[h]; arc < graph.offsets[h + 1]; arc++) {
      const x = graph.neighbours[arc];
      if (partition.roles[x] === PAIRED && x !== partition.mate(h) && this.#needs(x, h)) {
        this.#announce(partition.mate(x));
      }
    }
  }

  /** An operation rules out two partners at most, so one more is no news to a vertex with three. */
  #needs(x: number, h: number): boolean {
    const first = this.partners.partner(x, h);
    return this.partners.partner(x, h, first, this.partners.partner(x, h, first)) === NONE;
  }

  #queueTriple(v: number): void {
    const w = this.partition.midpoint(v);
    if (w !== NONE) this.triples.push(w);
  }
}
