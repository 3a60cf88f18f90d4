import { NONE } from "../../../graph/adjacency.js";
import { each, type Steps } from "../../../run/steps.js";
import type { Random } from "../../../util/random.js";
import type { CutPool } from "./cut-pool.js";
import { CUTS } from "../parameters.js";
import { SparseSum } from "../sparse-sum.js";
import type { Variables } from "../variables.js";

/** From this value, an edge counts as used in full. */
const WHOLE = 1 - CUTS.minViolation;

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

  isFractional(v: number): boolean {
    let arc = this.first[v];
    while (arc !== NONE && this.values[arc] >= WHOLE) arc = this.next[arc];
    return arc !== NONE;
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

/** Finds sets that need several paths. Each is grown, and cut back to where it lacked most. */
export function separateByGrowth(
  support: Support,
  k: number,
  maxSize: number,
  random: Random,
  pool: CutPool,
): Steps {
  return growSets(support, k, maxSize, random, (set, lacks) => {
    let size = 0;
    for (let i = 0; i < set.length; i++) {
      if (lacks[i] > CUTS.minViolation + (size > 0 ? lacks[size - 1] : 0)) size = i + 1;
    }
    if (size > 0) pool.addRoom(set.slice(0, size));
  });
}

/** Offers the small sets that lack next to nothing. They cut nothing off, but their sums may. */
export function addTightSets(support: Support, k: number, random: Random, pool: CutPool): Steps {
  const grown: Grown = (set, lacks, isPlain) => {
    for (let i = 2; i < set.length; i++) {
      if (lacks[i] > -CUTS.tightSlack && !isPlain[i])
        pool.addRoom(set.slice(0, i + 1), -CUTS.tightSlack);
    }
  };
  return growSets(support, k, CUTS.tightSize, random, grown, (v) => support.isFractional(v));
}

/**
 * A set in the order of its growth. With each vertex: the paths that the set then lacked, and
 * whether one whole edge was all that tied the vertex to it.
 */
type Grown = (set: number[], lacks: Float64Array, isPlain: Uint8Array) => void;

/** Grows each set by the vertex that is most tied to it. A vertex in a few sets is no seed. */
function* growSets(
  { first, next, targets, values, ends, order }: Support,
  k: number,
  maxSize: number,
  random: Random,
  grown: Grown,
  isSeed: (v: number) => boolean = () => true,
): Steps {
  const ties = new SparseSum(order.length);
  const visits = new Int32Array(order.length);
  const lacks = new Float64Array(Math.ceil(maxSize));
  const isPlain = new Uint8Array(lacks.length);
  yield* each(order.length, (i) => {
    if (visits[order[i]] >= CUTS.visits || !isSeed(order[i])) return 4;
    const set: number[] = [];
    let [boundary, work] = [0, 20];
    for (let v = order[i]; v !== NONE && set.length < maxSize;) {
      const tie = ties.values[v];
      visits[v]++;
      boundary += ends[v] - 2 * tie;
      ties.add(v, -Infinity);
      let inside = 0;
      for (let arc = first[v]; arc !== NONE; arc = next[arc], work += 2) {
        boundary += values[arc];
        if (ties.values[targets[arc]] === -Infinity) inside++;
        ties.add(targets[arc], values[arc]);
      }
      isPlain[set.length] = inside === 1 && tie >= WHOLE ? 1 : 0;
      lacks[set.length] = Math.max(1, Math.ceil((set.length + 1) / k)) - boundary / 2;
      set.push(v);
      v = NONE;
      for (let at = 0, most = 0; at < ties.size; at++) {
        const pull = ties.values[ties.touched[at]] * (1 + CUTS.noise * random.fraction());
        if (pull <= most) continue;
        most = pull;
        v = ties.touched[at];
      }
      work += 5 + ties.size / 2;
    }
    ties.clear();
    grown(set, lacks, isPlain);
    return work;
  });
}
