import {
  forcedDirectedSingletons,
  forcedSingletons,
  hallBound,
  tutteBergeBound,
} from "./bounds/barriers.js";
import { sumOfBounds } from "./bounds/floor.js";
import type { CheckedCertificate } from "./certificates.js";
import type { Components, Graph } from "./graph.js";
import type { NamedGraph } from "./names.js";
import { removedBy, type Replacement } from "./moves.js";
import { findOperation } from "./operations/operations.js";
import type { Partition } from "./partition.js";
import { isLegalMove } from "./trace.js";

/** A set of vertices that is said to force singletons, and a chain that is said to remove one. */
export interface Witnesses {
  set: Uint8Array;
  chain: Replacement | null;
  /** For a directed graph, a set that is said to have few successors. */
  hall?: Uint8Array;
}

export interface Bound {
  /** The last three are certificates. The verifier derives the others by itself. */
  source: "components" | "local-optimality" | "matching" | "tutteBerge" | "hall" | "kernel";
  value: number;
}

export type Quality = ReturnType<typeof examineQuality>;

/** How good a partition provably is. It is null if it is invalid. Believes none of the witnesses. */
export function examineQuality(
  named: NamedGraph,
  components: Components,
  partition: Partition | null,
  k: number,
  witnesses: Witnesses | null,
  certificates: CheckedCertificate[],
) {
  const { graph } = named;
  const offered = witnesses?.chain;
  const chain = partition && offered && isLegalMove(named, partition, offered, k) ? offered : null;
  const hasOperations = k === 3 && !graph.directed;
  const operation = partition && hasOperations ? findOperation(graph, partition) : null;
  const set = k === 2 && chain ? undefined : witnesses?.set;
  const { forced, bounds } = boundBySingletons(graph, components, k, set);
  for (const { name, proves: value } of certificates) {
    const countsPaths = name === "tutteBerge" || name === "hall" || name === "kernel";
    if (countsPaths && typeof value === "number") bounds.push({ source: name, value });
  }
  if (witnesses?.hall) bounds.push({ source: "matching", value: hallBound(graph, witnesses.hall) });

  const paths = partition && partition.count;
  const hasFewest = partition !== null && partition.countOfLength(1) <= Math.max(forced, 0);
  const isLocal = hasOperations && hasFewest && !operation;
  if (isLocal)
    bounds.push({ source: "local-optimality", value: Math.ceil(0.75 * partition.count) });
  const lowerBound = Math.max(...bounds.map(({ value }) => value));

  const saves =
    operation ?? (partition && chain && chain.added.length < removedBy(chain, partition).length);
  const isForest = !graph.directed && graph.edgeCount === graph.size - components.count;
  return {
    paths,
    checks: {
      "fewest-singletons": hasFewest,
      "locally-optimal": isLocal,
      optimal: paths === lowerBound,
    },
    chain,
    operation,
    /** The singletons that every partition has. */
    forced,
    bounds,
    lowerBound,
    /** The fewest paths that some partition is known to have. On a forest the bound is exact. */
    upperBound: isForest ? lowerBound : (paths ?? graph.size) - (saves ? 1 : 0),
    within13Ninths: hasOperations && hasFewest && operation?.class !== "1",
  };
}

/** The singletons that a set of vertices forces, and the bounds that need no more than that. */
function boundBySingletons(graph: Graph, components: Components, k: number, set?: Uint8Array) {
  const force = graph.directed ? forcedDirectedSingletons : forcedSingletons;
  const alone = set && k >= 3 ? force(graph, components, set) : new Int32Array(components.count);
  const paths = (c: number) => alone[c] + Math.ceil((components.size(c) - alone[c]) / k);
  const bounds: Bound[] = [
    { source: "components", value: sumOfBounds(graph, components, k, paths) },
  ];
  if (k >= 3) return { forced: alone.reduce((sum, count) => sum + count, 0), bounds };
  if (k === 2 && set) bounds.push({ source: "matching", value: tutteBergeBound(graph, set) });
  // With paths of one or two vertices, q paths hold 2q - n singletons.
  return { forced: 2 * Math.max(...bounds.map(({ value }) => value)) - graph.size, bounds };
}
