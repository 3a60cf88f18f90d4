import { NONE } from "../graph/adjacency.js";
import type { Run } from "../run/run.js";
import type { Rule } from "./reduce.js";
import { PLAIN, type Remainder, SETTLED } from "./remainder.js";
import { SmallParts } from "./small-parts.js";

/** The rule for small components and hanging parts. */
export function smallParts(k: number): Rule {
  return (remainder) => new HangingSearch(remainder, k).run();
}

/**
 * Finds the small components and hanging parts by a depth-first search for cut vertices, and
 * reduces each as the search leaves it. So a tree of small blocks, however large, vanishes in one
 * pass.
 */
class HangingSearch {
  readonly #remainder: Remainder;
  readonly #parts: SmallParts;
  /** For a vertex: when it was last reached, from 1. */
  readonly #time: Int32Array;
  #clock = 0;
  /**
   * The search path, with the next arc of each vertex and the earliest time that its subtree sees.
   */
  readonly #path: Int32Array;
  readonly #nextArc: Int32Array;
  readonly #low: Int32Array;
  /** The vertices reached whose block is not complete, in order of time. */
  readonly #open: Int32Array;
  #openCount = 0;
  /** For a vertex: the next in the list of the stand-ins that hang at it, or NONE. */
  readonly #below: Int32Array;
  /** For a vertex: whether something hangs at it that is too large to reduce. */
  readonly #hasLargePart: Uint8Array;

  constructor(remainder: Remainder, k: number) {
    const n = remainder.graph.vertexCount;
    this.#remainder = remainder;
    this.#parts = new SmallParts(remainder, k);
    this.#time = new Int32Array(n);
    this.#path = new Int32Array(n);
    this.#nextArc = new Int32Array(n);
    this.#low = new Int32Array(n);
    this.#open = new Int32Array(n);
    this.#below = new Int32Array(n).fill(NONE);
    this.#hasLargePart = new Uint8Array(n);
  }

  *run(): Run<void> {
    for (let root = 0; root < this.#time.length; root++) {
      if (this.#time[root]) continue;
      // A search cannot see that its own root hangs from the rest. One from the rest can.
      const core = yield* this.#search(root);
      if (core !== NONE && this.#remainder.fate[core] !== SETTLED) yield* this.#search(core);
    }
  }

  /** If the root lies outside the large blocks, returns a vertex of one. Otherwise NONE. */
  *#search(root: number): Run<number> {
    const { graph, fate } = this.#remainder;
    const { offsets, neighbours } = graph;
    const [time, path, nextArc, low] = [this.#time, this.#path, this.#nextArc, this.#low];
    const { budget, maxSize } = this.#parts;
    const start = this.#clock;
    let core = NONE;
    this.#openCount = 0;
    this.#enter(root, 0);
    for (let depth = 0; ;) {
      const v = path[depth];
      if (nextArc[depth] < offsets[v + 1]) {
        const u = neighbours[nextArc[depth]++];
        if (fate[u] !== PLAIN) continue;
        if (time[u] <= start) this.#enter(u, ++depth);
        else if (time[u] < low[depth]) low[depth] = time[u];
        continue;
      }
      budget.spend(10 + offsets[v + 1] - offsets[v]);
      if (budget.isPauseDue()) yield;
      if (depth === 0) break;
      const parent = path[--depth];
      if (low[depth + 1] < time[parent]) {
        low[depth] = Math.min(low[depth], low[depth + 1]);
        continue;
      }
      const openBefore = this.#openCount;
      const part = this.#closeBlock(v);
      if (part) {
        // A part that no stand-in fits is opened again, and tried with the block above it.
        if (!this.#reduce(parent, part)) this.#openCount = openBefore;
        continue;
      }
      this.#hasLargePart[parent] = 1;
      if (depth === 0 && openBefore - this.#openCount > maxSize) core = root;
      else if (core === NONE) core = parent;
    }
    const rest = this.#closeBlock(root);
    if (rest) this.#reduce(NONE, rest);
    return core === root ? NONE : core;
  }

  #enter(v: number, depth: number): void {
    this.#path[depth] = this.#open[this.#openCount++] = v;
    this.#low[depth] = this.#time[v] = ++this.#clock;
    this.#nextArc[depth] = this.#remainder.graph.offsets[v];
    this.#hasLargePart[v] = 0;
  }

  /** Closes the vertices opened since `first`. Returns them with all that hangs at them, if few. */
  #closeBlock(first: number): number[] | undefined {
    let part: number[] | undefined = [];
    for (let v = NONE; v !== first;) {
      v = this.#open[--this.#openCount];
      if (!part || this.#remainder.fate[v] === SETTLED) continue;
      this.#appendChain(part, v);
      if (this.#hasLargePart[v] || part.length > this.#parts.maxSize) part = undefined;
    }
    return part;
  }

  #appendChain(part: number[], first: number): number[] {
    for (let v = first; v !== NONE; v = this.#below[v]) part.push(v);
    return part;
  }

  /**
   * Reduces a part with no outside neighbour but v, which may be settled or NONE. False if it stays.
   */
  #reduce(v: number, part: number[]): boolean {
    if (part.length === 0) return true;
    if (v === NONE || this.#remainder.fate[v] === SETTLED) {
      this.#parts.removeComponent(part);
      return true;
    }

    let standIn = this.#parts.replaceHanging(v, part);
    if (!standIn) return false;
    if (standIn.length === 0) return true;
    if (this.#below[v] !== NONE) {
      // Two stand-ins make one, or settle v. If they are too long, so is every part that has v.
      const { maxSize } = this.#parts;
      const both = this.#appendChain(standIn, this.#below[v]).slice(0, maxSize + 1);
      standIn = both.length > maxSize ? both : (this.#parts.replaceHanging(v, both) ?? []);
    }
    for (const u of standIn) v = this.#below[v] = u;
    this.#below[v] = NONE;
    return true;
  }
}
