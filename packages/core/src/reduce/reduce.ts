import type { Adjacency } from "../graph/adjacency.js";
import type { Links } from "../partition/links.js";
import { copyLinks } from "../partition/transfer.js";
import type { Run } from "../run/run.js";
import type { Reduction } from "../solution.js";
import { thresholds } from "../util/thresholds.js";
import { Remainder } from "./remainder.js";

/** What the exact reductions leave of a graph G. */
export interface Kernel {
  /** A subgraph of G without isolated vertices. */
  readonly graph: Adjacency;
  /** The vertex of G for each vertex of the kernel, rising. */
  readonly vertices: Int32Array;
  /** `opt(G) = opt(kernel) + offset`. */
  readonly offset: number;
  /** The certificate, on the vertices of G. */
  readonly reductions: Reduction<number>[];
  /** A new partition of G, with `offset` more paths than the given one of the kernel. Takes O(n). */
  lift(links: Links): Links;
}

/** Settles what it can of the remainder, in about one pass, and records why it may. */
export type Rule = (remainder: Remainder) => Run<void>;

/** The rules stop once they have cost this many passes over G. */
const MAX_PASSES = 12;
/** On a large graph, a rule that removes less than this share of the vertices counts as idle. */
const MIN_YIELD = 0.01;

/** Applies the rules in turn, until none finds anything (on a large graph, much). */
export function* reduce(graph: Adjacency, rules: readonly Rule[]): Run<Kernel> {
  const remainder = new Remainder(graph);
  const { fullReductionSize } = thresholds;
  let allowance = MAX_PASSES * Math.max(sizeOf(graph), fullReductionSize);
  for (let turn = 0, idle = 0; idle < rules.length && allowance > 0; turn++) {
    const before = remainder.graph;
    yield* rules[turn % rules.length](remainder);
    yield;
    allowance -= sizeOf(before);
    const changed = remainder.shrink();
    const yielded = 1 - remainder.graph.vertexCount / before.vertexCount;
    idle = changed && (sizeOf(before) <= fullReductionSize || yielded >= MIN_YIELD) ? 0 : idle + 1;
    yield;
  }

  const { origin, settled } = remainder;
  return {
    graph: remainder.graph,
    vertices: origin,
    offset: remainder.settledCount,
    reductions: remainder.reductions,
    lift(links) {
      const whole = settled.copy();
      copyLinks(links, origin, whole);
      return whole;
    },
  };
}

function sizeOf({ vertexCount, neighbours }: Adjacency): number {
  return vertexCount + neighbours.length;
}
