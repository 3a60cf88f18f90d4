import type { Adjacency } from "../graph/adjacency.js";
import { withArcData } from "../graph/components.js";
import { Links } from "../partition/links.js";
import type { Reduction } from "../solution.js";

/** A vertex's fate: nothing has happened to it, it stands in for a hanging part, or it is settled. */
export const PLAIN = 0;
const STAND_IN = 1;
export const SETTLED = 2;

/** Hanging parts share a record up to this size: larger ones are slow to verify. */
const MERGED_PART = 9;

/**
 * A graph being reduced. Every reduction settles some paths for good and leaves a subgraph, as it
 * picks its stand-ins among the edges that are there. So the settled paths are all it takes to undo
 * it.
 */
export class Remainder {
  /** What was left at the last `shrink`. The methods take its vertices. */
  graph: Adjacency;
  /** The original index of each vertex. */
  origin: Int32Array;
  /** For a vertex: what has become of it since. */
  fate: Uint8Array;
  /** For a stand-in: its neighbour on the way to the rest. */
  readonly anchor: Int32Array;
  /** The settled paths, on the original vertices. */
  readonly settled: Links;
  settledCount = 0;
  readonly reductions: Reduction<number>[] = [];
  /** For each reduction: how many of its first vertices stand in for it. */
  readonly #standIns: number[] = [];
  #changed = false;

  constructor(graph: Adjacency) {
    const n = graph.vertexCount;
    this.graph = graph;
    this.origin = new Int32Array(n);
    for (let v = 0; v < n; v++) this.origin[v] = v;
    this.fate = new Uint8Array(n);
    this.anchor = new Int32Array(n);
    this.settled = Links.ofSingletons(n);
  }

  /** Settles v, as a path of its own until it is joined to others. */
  settle(v: number): void {
    this.fate[v] = SETTLED;
    this.settledCount++;
    this.#changed = true;
  }

  /** Leaves v no edge towards the rest but that to `anchor`. */
  makeStandIn(v: number, anchor: number): void {
    this.fate[v] = STAND_IN;
    this.anchor[v] = anchor;
  }

  /** Joins the settled paths that end at u and v. */
  join(u: number, v: number): void {
    this.settled.link(this.origin[u], this.origin[v]);
    this.settledCount--;
  }

  settlePath(path: number[]): void {
    for (let i = 0; i < path.length; i++) {
      this.settle(path[i]);
      if (i > 0) this.join(path[i - 1], path[i]);
    }
  }

  record(rule: "crown" | "component", vertices: number[]): void {
    this.reductions.push({ rule, vertices: vertices.map((v) => this.origin[v]) });
    this.#standIns.push(0);
  }

  /** Records a hanging part, in one step with the parts before it that it contains. */
  recordHanging(v: number, part: number[], standIns: number): void {
    const at = this.origin[v];
    let vertices = part.map((u) => this.origin[u]);
    for (let last = this.reductions.at(-1); last?.rule === "hanging";) {
      if (last.at !== at && !vertices.includes(last.at)) break;
      const kept = this.#standIns[this.#standIns.length - 1];
      if (vertices.length + last.vertices.length - kept > MERGED_PART) break;
      if (last.vertices.some((u, i) => i < kept && !vertices.includes(u))) break;
      vertices = vertices.concat(last.vertices.slice(kept));
      this.reductions.pop();
      this.#standIns.pop();
      last = this.reductions.at(-1);
    }
    this.reductions.push({ rule: "hanging", at, vertices });
    this.#standIns.push(standIns);
    this.#changed = true;
  }

  /** Settles the isolated vertices and renumbers the others. Returns whether the graph changed. */
  shrink(): boolean {
    const { vertexCount, offsets, neighbours } = this.graph;
    const index = new Int32Array(vertexCount);
    let count = 0;
    let arcs = 0;
    for (let v = 0; v < vertexCount; v++) {
      if (this.fate[v] === SETTLED) continue;
      let arc = offsets[v];
      while (arc < offsets[v + 1] && !this.#keeps(v, neighbours[arc])) arc++;
      if (arc === offsets[v + 1]) this.settle(v);
      else index[v] = count++;
      arcs += offsets[v + 1] - arc;
    }
    if (!this.#changed) return false;

    const vertices = new Int32Array(count);
    const keptOffsets = new Int32Array(count + 1);
    const keptNeighbours = new Int32Array(arcs);
    let kept = 0;
    for (let v = 0; v < vertexCount; v++) {
      if (this.fate[v] === SETTLED) continue;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        if (this.#keeps(v, neighbours[arc])) keptNeighbours[kept++] = neighbours[arc];
      }
      keptOffsets[index[v] + 1] = kept;
      vertices[index[v]] = v;
      this.origin[index[v]] = this.origin[v];
    }
    // In a loop of their own, these cache misses overlap.
    for (let arc = 0; arc < kept; arc++) keptNeighbours[arc] = index[keptNeighbours[arc]];
    this.graph = withArcData(this.graph, vertices, {
      vertexCount: count,
      offsets: keptOffsets,
      neighbours: keptNeighbours.subarray(0, kept),
    });
    this.origin = this.origin.subarray(0, count);
    this.fate = this.fate.subarray(0, count).fill(PLAIN);
    this.#changed = false;
    return true;
  }

  /** Whether the edge from v, which is not settled, to u is still there. */
  #keeps(v: number, u: number): boolean {
    const { fate, anchor } = this;
    if (fate[u] === PLAIN && fate[v] === PLAIN) return true;
    if (fate[u] === SETTLED) return false;
    return (fate[v] === STAND_IN && anchor[v] === u) || (fate[u] === STAND_IN && anchor[u] === v);
  }
}
