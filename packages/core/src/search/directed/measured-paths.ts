import { type Adjacency, BOTH, findArc, NONE, OUT } from "../../graph/adjacency.js";
import type { Links } from "../../partition/links.js";
import type { Budget } from "../../run/budget.js";

const WORK_PER_VERTEX = 3;

/** The directions of the same arcs, seen from their other end. */
export function turned(directions: number): number {
  return ((directions & OUT) << 1) | (directions >> 1);
}

/**
 * Paths that know, for each slot of `Links`, the branch that leaves its vertex that way: how long it
 * is and in which senses it follows the arcs. So a move is judged in constant time, and a path that
 * runs on two-way streets turns round for nothing. A change takes time linear in the path.
 */
export class MeasuredPaths {
  readonly links: Links;
  /** For a slot that holds a link: its arc. */
  readonly arcs: Int32Array;
  /** For a slot: the vertices of its branch, its own not counted. */
  readonly sizes: Int32Array;
  /** For a slot: `OUT` if a path may run down its whole branch, and `IN` if it may run up. */
  readonly senses: Uint8Array;
  /** For a slot: the last vertex of its branch, or its own if it is empty. */
  readonly ends: Int32Array;
  readonly k: number;
  count: number;
  #journal: number[] | undefined;
  readonly #graph: Adjacency;
  readonly #budget: Budget;

  /** Starts as a copy of `links`. Every change is paid from the `budget`. */
  constructor(graph: Adjacency, links: Links, k: number, budget: Budget) {
    const { slots } = links;
    this.#graph = graph;
    this.#budget = budget;
    this.links = links.copy();
    this.k = k;
    this.count = links.countPaths();
    this.arcs = new Int32Array(slots.length);
    this.sizes = new Int32Array(slots.length);
    this.senses = new Uint8Array(slots.length);
    this.ends = new Int32Array(slots.length);
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot] !== NONE) this.arcs[slot] = findArc(this.#graph, slot >> 1, slots[slot]);
    }
    for (let slot = 0; slot < slots.length; slot++) if (slots[slot] === NONE) this.#measure(slot);
  }

  /** The vertices on the path of v. */
  size(v: number): number {
    return 1 + this.sizes[2 * v] + this.sizes[2 * v + 1];
  }

  /** The slot of v that holds u, which may be NONE. */
  slotOf(v: number, u: number): number {
    return this.links.slots[2 * v] === u ? 2 * v : 2 * v + 1;
  }

  /** From a slot that holds a link: the slot that leads on from the vertex there. */
  onFrom(slot: number): number {
    return this.slotOf(this.links.slots[slot], slot >> 1) ^ 1;
  }

  /** Goes down a branch by at most so many links, as far as they allow one of these `senses`. */
  advance(slot: number, links: number, senses: number): number {
    for (; links > 0 && (senses &= this.#graph.directions?.[this.arcs[slot]] ?? BOTH); links--) {
      slot = this.onFrom(slot);
      this.#budget.spend(WORK_PER_VERTEX);
    }
    return slot;
  }

  endsShortPath(v: number): boolean {
    return this.links.degree(v) < 2 && this.size(v) < this.k;
  }

  /** The lower end of each path with fewer than k vertices. */
  listShortPaths(): number[] {
    const { ends, links } = this;
    const list: number[] = [];
    for (let v = 0; v < links.vertexCount; v++) {
      if (Math.min(ends[2 * v], ends[2 * v + 1]) === v && this.size(v) < this.k) list.push(v);
    }
    this.#budget.spend(links.vertexCount);
    return list;
  }

  cut(u: number, v: number): void {
    const { slots } = this.links;
    const [from, to] = [this.slotOf(u, v), this.slotOf(v, u)];
    slots[from] = slots[to] = NONE;
    this.#measure(from);
    this.#measure(to);
    this.count++;
    this.#journal?.push(u, v);
  }

  /** Joins the ends of two different paths. */
  join(u: number, v: number): void {
    const { slots } = this.links;
    const [from, to] = [this.slotOf(u, NONE), this.slotOf(v, NONE)];
    slots[from] = v;
    slots[to] = u;
    this.arcs[from] = findArc(this.#graph, u, v);
    this.arcs[to] = findArc(this.#graph, v, u);
    this.#extend(from);
    this.#extend(to);
    this.count--;
    this.#journal?.push(u, v);
  }

  /** Opens a journal, which gets the two vertices of every cut and join until `keep` or `undo`. */
  record(): readonly number[] {
    return (this.#journal = []);
  }

  keep(): void {
    this.#journal = undefined;
  }

  undo(): void {
    const journal = this.#journal ?? [];
    this.#journal = undefined;
    for (let i = journal.length - 2; i >= 0; i -= 2) {
      const [u, v] = [journal[i], journal[i + 1]];
      if (this.links.slots[this.slotOf(u, v)] === v) this.cut(u, v);
      else this.join(u, v);
    }
  }

  /** Measures the branches that end at an empty slot. */
  #measure(slot: number): void {
    this.sizes[slot] = 0;
    this.senses[slot] = BOTH;
    this.ends[slot] = slot >> 1;
    this.#extend(slot ^ 1);
  }

  /** Measures the branches that come up through `slot`, from the one on its vertex's other side. */
  #extend(slot: number): void {
    const { arcs, sizes, senses, ends } = this;
    const { slots } = this.links;
    const { directions } = this.#graph;
    while (slots[slot] !== NONE) {
      const back = this.onFrom(slot) ^ 1;
      sizes[back] = sizes[slot ^ 1] + 1;
      senses[back] = senses[slot ^ 1] & (directions?.[arcs[back]] ?? BOTH);
      ends[back] = ends[slot ^ 1];
      slot = back ^ 1;
      this.#budget.spend(WORK_PER_VERTEX);
    }
  }
}
