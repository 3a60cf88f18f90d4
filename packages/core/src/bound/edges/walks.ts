import { NONE } from "../../graph/adjacency.js";
import { each, inRanges, type Steps } from "../../run/steps.js";
import type { Random } from "../../util/random.js";
import { Columns } from "./columns.js";
import type { IntegerDual } from "./integer-dual.js";
import type { Variables } from "./variables.js";

/** Pricing: from each vertex, the best walk of at most k vertices that never turns straight back. */
export class Walks {
  readonly #variables: Variables;
  readonly #k: number;
  /**
   * For each number of steps and each vertex: the first arcs of its two best walks, which differ.
   * NONE where it is best to stop.
   */
  readonly #firstArcs: Int32Array;
  /** For each vertex: the values of those two, and the vertex that the best goes to. */
  #values = new Float64Array(0);

  constructor(variables: Variables, k: number) {
    this.#variables = variables;
    this.#k = k;
    this.#firstArcs = new Int32Array(2 * k * variables.graph.vertexCount).fill(NONE);
  }

  /** The first columns: every singleton, and a random walk from every vertex. */
  *sample(random: Random): Steps<Columns> {
    const { graph, edgeCount, along } = this.#variables;
    const { vertexCount, offsets, neighbours } = graph;
    const columns = new Columns();
    const walk = new Int32Array(this.#k + 1);
    yield* each(vertexCount, (v) => {
      walk[0] = edgeCount + this.#variables.degreeIn(v);
      walk[1] = edgeCount + v;
      columns.add(walk, 0, 2, 0);
      let length = 1;
      for (let [previous, tries] = [NONE, 4 * this.#k]; length < this.#k && tries > 0; tries--) {
        if (offsets[v] === offsets[v + 1]) break;
        const arc = offsets[v] + random.below(offsets[v + 1] - offsets[v]);
        if (along[arc] === NONE || neighbours[arc] === previous) continue;
        walk[length++] = along[arc];
        [previous, v] = [v, neighbours[arc]];
      }
      walk[length] = edgeCount + v;
      if (length > 1) columns.add(walk, 0, length + 1, 1 / this.#k);
      return 30 + 10 * this.#k;
    });
    return columns;
  }

  /** Finds the best walks, and charges the dual for them. Takes O(km). */
  *price(dual: IntegerDual): Steps {
    const { graph, along } = this.#variables;
    const n = graph.vertexCount;
    const tolls = new Float64Array(along.length);
    for (let arc = 0; arc < along.length; arc++) {
      tolls[arc] = along[arc] === NONE ? Infinity : dual.tolls[along[arc]];
    }
    let [shorter, longer] = [new Float64Array(3 * n), new Float64Array(3 * n)];
    for (let v = 0; v < n; v++) shorter[3 * v] = shorter[3 * v + 1] = dual.weights[v];
    yield along.length;
    for (let steps = 1; steps < this.#k; steps++) {
      const firstArcs = this.#firstArcs.subarray(2 * steps * n);
      yield* inRanges(n, (from, to) =>
        this.#extend(from, to, dual.weights, tolls, shorter, longer, firstArcs),
      );
      [shorter, longer] = [longer, shorter];
    }
    this.#values = shorter;
    for (let v = 0; v < n; v++) dual.charge(shorter[3 * v] - dual.pathPrice);
  }

  #extend(
    from: number,
    to: number,
    weights: Float64Array,
    tolls: Float64Array,
    shorter: Float64Array,
    longer: Float64Array,
    firstArcs: Int32Array,
  ): number {
    const { offsets, neighbours } = this.#variables.graph;
    for (let v = from; v < to; v++) {
      let best = 0;
      let second = 0;
      let bestArc = NONE;
      let secondArc = NONE;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const at = 3 * neighbours[arc];
        const value = shorter[shorter[at + 2] === v ? at + 1 : at] - tolls[arc];
        if (value > best) {
          second = best;
          secondArc = bestArc;
          best = value;
          bestArc = arc;
        } else if (value > second) {
          second = value;
          secondArc = arc;
        }
      }
      longer[3 * v] = weights[v] + best;
      longer[3 * v + 1] = weights[v] + second;
      longer[3 * v + 2] = bestArc === NONE ? NONE : neighbours[bestArc];
      firstArcs[2 * v] = bestArc;
      firstArcs[2 * v + 1] = secondArc;
    }
    return 2 * (to - from) + 1.5 * (offsets[to] - offsets[from]);
  }

  /**
   * After `price`: every singleton, the old walks that have a share or are worth their price less
   * `margin`, and such walks among the best.
   */
  *revise(old: Columns, dual: IntegerDual, margin: number): Steps<Columns> {
    const n = this.#variables.graph.vertexCount;
    const worthwhile = dual.pathPrice - margin * dual.denominator;
    const columns = new Columns();
    const hashes = new Int32Array(2 ** Math.ceil(Math.log2(4 * (old.count + 3 * n))));
    const add = (list: Int32Array, from: number, to: number, share: number): number => {
      if (isNew(hashes, list, from, to) || share > 0) columns.add(list, from, to, share);
      return 10 + 2 * (to - from);
    };
    yield* each(old.count, (j) => {
      const [from, to] = [old.starts[j], old.starts[j + 1]];
      const stays =
        old.shares[j] > 0 ||
        to - from === 2 ||
        this.#valueOf(old.variables, from, to, dual) > worthwhile;
      return to - from + (stays ? add(old.variables, from, to, old.shares[j]) : 0);
    });
    const walk = new Int32Array(this.#k + 1);
    yield* each(n, (v) => {
      if (this.#values[3 * v] <= worthwhile) return 1;
      return 2 * this.#k + add(walk, 0, this.#trace(v, walk), 0);
    });
    return columns;
  }

  /** The weights of a walk's vertices less the tolls of its edges. Each vertex is met twice. */
  #valueOf(walk: Int32Array, from: number, to: number, { weights, tolls }: IntegerDual): number {
    const variables = this.#variables;
    const { edgeCount, tails, heads } = variables;
    let twice =
      weights[variables.vertexOf(walk[from] - edgeCount)] + weights[walk[to - 1] - edgeCount];
    for (let i = from + 1; i < to - 1; i++) {
      const edge = walk[i];
      twice += weights[tails[edge]] + weights[variables.vertexOf(heads[edge])] - 2 * tolls[edge];
    }
    return twice / 2;
  }

  /** Writes the variables of the best walk from v: an end, edges, an end. Returns how many. */
  #trace(v: number, walk: Int32Array): number {
    const { graph, edgeCount, along } = this.#variables;
    let length = 0;
    walk[length++] = edgeCount + this.#variables.degreeIn(v);
    for (let steps = this.#k - 1, previous = NONE; steps > 0; steps--) {
      const at = 2 * (steps * graph.vertexCount + v);
      let arc = this.#firstArcs[at];
      if (arc !== NONE && graph.neighbours[arc] === previous) arc = this.#firstArcs[at + 1];
      if (arc === NONE) break;
      walk[length++] = along[arc];
      [previous, v] = [v, graph.neighbours[arc]];
    }
    walk[length++] = edgeCount + v;
    return length;
  }
}

/** Enters a list's hash, whatever its order, in an open table. Returns whether it was not there. */
function isNew(table: Int32Array, list: Int32Array, from: number, to: number): boolean {
  let hash = 0;
  for (let i = from; i < to; i++) {
    const bits = Math.imul(list[i] + 1, 0x9e3779b9);
    hash = (hash + Math.imul(bits ^ (bits >>> 15), 0x85ebca6b)) | 0;
  }
  let slot = (hash >>> 4) & (table.length - 1);
  while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) & (table.length - 1);
  const found = table[slot] === hash;
  table[slot] = hash;
  return !found;
}
