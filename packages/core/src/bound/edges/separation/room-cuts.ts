import { NONE } from "../../../graph/adjacency.js";
import { each, type Steps } from "../../../run/steps.js";
import type { Random } from "../../../util/random.js";
import type { CutPool } from "./cut-pool.js";
import { CUTS } from "../parameters.js";
import { SparseSum } from "../sparse-sum.js";
import type { Variables } from "../variables.js";

/**
 * The edges that a point uses, without their directions. A set of vertices violates its room cut if
 * its boundary, the values of its ends and of the edges that leave it, is below 2 for each path that
 * it needs.
 */
export class Support {
  /** Arcs come in pairs, 2i and 2i + 1. Those from a vertex are a linked list. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly targets: Int32Array;
  readonly values: Float32Array;
  /** For a vertex: the value of its ends. */
  readonly ends: Float32Array;
  /** The vertices, shuffled. */
  readonly order: Int32Array;

  constructor(variables: Variables, values: Float64Array, random: Random) {
    const { graph, edgeCount, tails, heads, degreeCount } = variables;
    let used = 0;
    for (let edge = 0; edge < edgeCount; edge++) if (values[edge] > CUTS.minValue) used++;
    this.first = new Int32Array(graph.vertexCount).fill(NONE);
    this.next = new Int32Array(2 * used);
    this.targets = new Int32Array(2 * used);
    this.values = new Float32Array(2 * used);
    for (let edge = 0, arc = 0; edge < edgeCount; edge++) {
      if (values[edge] <= CUTS.minValue) continue;
      this.#link(arc++, tails[edge], variables.vertexOf(heads[edge]), values[edge]);
      this.#link(arc++, variables.vertexOf(heads[edge]), tails[edge], values[edge]);
    }
    this.ends = new Float32Array(graph.vertexCount);
    for (let i = 0; i < degreeCount; i++) this.ends[variables.vertexOf(i)] += values[edgeCount + i];
    this.order = new Int32Array(graph.vertexCount).map((_, v) => v);
    random.shuffle(this.order);
  }

  #link(arc: number, v: number, u: number, value: number): void {
    this.next[arc] = this.first[v];
    this.first[v] = arc;
    this.targets[arc] = u;
    this.values[arc] = value;
  }
}

/**
 * Finds the sets with a boundary below 2, as minimum cuts. Each vertex in turn sends a flow of 2 to
 * the ends and to the vertices before it. In a random order those are soon near, so searches are short.
 */
export function* separateByFlows(support: Support, maxSize: number, pool: CutPool): Steps {
  const { first, next, targets, order } = support;
  const [room, sinks] = [support.values.slice(), support.ends.slice()];
  const queue = new Int32Array(order.length);
  const arcInto = new Int32Array(order.length);
  const seenAt = new Int32Array(order.length);
  let [searches, size, work] = [0, 0, 0];

  /** The nearest vertex that can take flow, or NONE. */
  function search(source: number): number {
    seenAt[(queue[0] = source)] = ++searches;
    size = 1;
    for (let head = 0; head < size && size <= maxSize; head++) {
      if (sinks[queue[head]] > CUTS.minValue) return queue[head];
      for (let arc = first[queue[head]]; arc !== NONE; arc = next[arc], work += 2) {
        const u = targets[arc];
        if (seenAt[u] === searches || room[arc] <= CUTS.minValue) continue;
        seenAt[(queue[size++] = u)] = searches;
        arcInto[u] = arc;
      }
    }
    return NONE;
  }

  yield* each(order.length, (i) => {
    const source = order[i];
    work = 5;
    for (let lacking = 2; lacking > 2 * CUTS.minViolation;) {
      const sink = search(source);
      if (sink === NONE) {
        if (size <= maxSize) pool.addRoom(Array.from(queue.subarray(0, size)));
        break;
      }
      let flow = Math.min(lacking, sinks[sink]);
      for (let v = sink; v !== source; v = targets[arcInto[v] ^ 1]) {
        flow = Math.min(flow, room[arcInto[v]]);
      }
      for (let v = sink; v !== source; v = targets[arcInto[v] ^ 1]) {
        room[arcInto[v]] -= flow;
        room[arcInto[v] ^ 1] += flow;
      }
      sinks[sink] -= flow;
      lacking -= flow;
      work += 8;
    }
    sinks[source] = Infinity;
    return work;
  });
}

/**
 * Finds sets that need several paths. Each grows from a seed by the vertex that is most tied to it,
 * and is cut back to where it lacked most. A vertex that is in a few such sets is no seed.
 */
export function* separateByGrowth(
  { first, next, targets, values, ends, order }: Support,
  k: number,
  maxSize: number,
  pool: CutPool,
): Steps {
  const ties = new SparseSum(order.length);
  const visits = new Int32Array(order.length);
  yield* each(order.length, (i) => {
    if (visits[order[i]] >= CUTS.visits) return 1;
    const set: number[] = [];
    let [boundary, bestSize, bestLack, work] = [0, 0, CUTS.minViolation as number, 20];
    for (let v = order[i]; v !== NONE && set.length < maxSize;) {
      set.push(v);
      visits[v]++;
      boundary += ends[v] - 2 * ties.values[v];
      ties.add(v, -Infinity);
      for (let arc = first[v]; arc !== NONE; arc = next[arc], work += 2) {
        boundary += values[arc];
        ties.add(targets[arc], values[arc]);
      }
      const lack = Math.ceil(set.length / k) - boundary / 2;
      if (lack > bestLack) [bestSize, bestLack] = [set.length, lack + CUTS.minViolation];
      v = NONE;
      for (let at = 0, most = 0; at < ties.size; at++) {
        if (ties.values[ties.touched[at]] > most) most = ties.values[(v = ties.touched[at])];
      }
      work += 5 + ties.size / 3;
    }
    ties.clear();
    if (bestSize > 0) pool.addRoom(set.slice(0, bestSize));
    return work;
  });
}
