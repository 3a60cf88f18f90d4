import type { Adjacency } from "../graph/adjacency.js";
import { Partition } from "../partition/partition.js";
import { copyPaths } from "../partition/transfer.js";
import { Budget, type Limits } from "../run/budget.js";
import type { Reduction } from "../solution.js";
import { removeCrown } from "./crown.js";
import { HangingSearch } from "./hanging-search.js";
import { Remainder } from "./remainder.js";
import { SmallParts } from "./small-parts.js";

/** What the exact reductions leave of a graph G, for k = 3. */
export interface Kernel {
  /** A subgraph of G without isolated vertices. */
  readonly graph: Adjacency;
  /** The vertex of G for each vertex of the kernel, rising. */
  readonly vertices: Int32Array;
  /** `opt(G) = opt(kernel) + offset`. */
  readonly offset: number;
  /** The certificate, on the vertices of G. */
  readonly reductions: Reduction<number>[];
  /**
   * A new partition of G, with `offset` more paths than the given one of the kernel. Takes O(n).
   */
  lift(partition: Partition): Partition;
}

/** The rounds stop once they have cost this many passes over G, or over a graph of `MIN_SIZE`. */
const MAX_PASSES = 12;
const MIN_SIZE = 200_000;
/** Beyond that size, a rule that removes less than this share of the vertices counts as idle. */
const MIN_YIELD = 0.01;

/**
 * Removes crowns, small components and hanging parts in turn, until none is left (on a large graph,
 * hardly any) or the limits are over. A round is close to linear, and all rounds together cost a
 * bounded number of passes.
 */
export function reduce(graph: Adjacency, limits?: Limits): Kernel {
  const remainder = new Remainder(graph);
  const budget = new Budget(Infinity, limits);
  const parts = new SmallParts(remainder, budget);
  const rules = [
    () => removeCrown(remainder),
    () => new HangingSearch(remainder, parts, budget).run(),
  ];

  remainder.shrink();
  let allowance = MAX_PASSES * Math.max(sizeOf(graph), MIN_SIZE);
  for (let turn = 0, idle = 0; idle < rules.length && allowance > 0 && !budget.exhausted; turn++) {
    const before = remainder.graph;
    rules[turn % rules.length]();
    allowance -= sizeOf(before);
    budget.spend(sizeOf(before));
    const changed = remainder.shrink();
    const yielded = 1 - remainder.graph.vertexCount / before.vertexCount;
    idle = changed && (sizeOf(before) <= MIN_SIZE || yielded >= MIN_YIELD) ? 0 : idle + 1;
  }

  const { origin, settled } = remainder;
  return {
    graph: remainder.graph,
    vertices: origin,
    offset: remainder.settledCount,
    reductions: remainder.reductions,
    lift(partition) {
      const whole = new Partition(settled.roles.slice(), settled.others.slice());
      copyPaths(partition, origin, whole);
      return whole;
    },
  };
}

function sizeOf({ vertexCount, neighbours }: Adjacency): number {
  return vertexCount + neighbours.length;
}
