import type { Graph } from "../graph.js";
import type { Partition } from "../partition.js";
import { findLinkedPaths } from "./linked-paths.js";
import type { MoveClass, Replacement } from "../moves.js";
import { chooseDisjoint, ordersOf, PartnersAndSupplies } from "./partners-and-supplies.js";

/** Tries an operation on one path in one order, and returns the paths that it adds. */
type Attempt = (near: PartnersAndSupplies, path: number[]) => number[][] | null;

/**
 *     u - v      u - w - v        Each vertex of the path
 *     :   :      :   :   :        has a partner.
 */
const allPartnered: Attempt = (near, path) =>
  chooseDisjoint(path.map((x) => near.partners(x)))?.map((partner, i) => [path[i], ...partner]) ??
  null;

/**
 *     u - w - v        u has a partner,
 *     :   s            and w a supply.
 */
const supplyAtMidpoint: Attempt = (near, [u, w, v]) => {
  const found = chooseDisjoint([near.supplies(w), near.partners(u)]);
  if (!found) return null;
  const [[s, ...rest], partner] = found;
  return [[u, ...partner], [s, w, v], rest];
};

/**
 *     u - w - v        u has a supply,
 *     s       :        and v a partner.
 */
const supplyAtEndpoint: Attempt = (near, [u, w, v]) => {
  const found = chooseDisjoint([near.supplies(u), near.partners(v)]);
  if (!found) return null;
  const [[s, ...rest], partner] = found;
  return [[v, ...partner], [s, u, w], rest];
};

/**
 *     s1
 *     u - w - v        u has two supplies.
 *     s2
 */
const twoSupplies: Attempt = (near, [u, w, v]) => {
  const found = chooseDisjoint([near.supplies(u), near.supplies(u)]);
  if (!found) return null;
  const [[s1, ...rest1], [s2, ...rest2]] = found;
  return [[s1, u, s2], [w, v], rest1, rest2];
};

/** The classes that need one path, by priority, each with the length of that path. */
const ON_ONE_PATH: [MoveClass, 2 | 3, Attempt][] = [
  ["1", 2, allPartnered],
  ["2.1", 3, allPartnered],
  ["2.2a", 3, supplyAtMidpoint],
  ["2.2b", 3, supplyAtEndpoint],
  ["3", 3, twoSupplies],
];

/**
 * An operation of the highest priority that applies to a valid 3-path partition, or null. With
 * `only`, an operation of that class. Takes close to linear time.
 */
export function findOperation(
  graph: Graph,
  partition: Partition,
  only?: string,
): Replacement | null {
  const wanted = (name: MoveClass) => only === undefined || only === name;
  const near = new PartnersAndSupplies(graph, partition);
  let open = ON_ONE_PATH.filter(([name]) => wanted(name));
  let best: Replacement | null = null;
  for (let p = 0; p < partition.count && open.length > 0; p++) {
    if (!mayStartOperation(partition, p, near)) continue;
    for (const path of ordersOf(graph, partition.path(p))) {
      for (const [rank, [name, length, attempt]] of open.entries()) {
        const added = path.length === length ? attempt(near, path) : null;
        if (!added) continue;
        best = { class: name, added };
        open = open.slice(0, rank);
        break;
      }
    }
  }
  return best ?? findLinkedPaths(graph, partition, near, wanted);
}

/** False only if none of the classes on one path applies to path p. */
function mayStartOperation(partition: Partition, p: number, near: PartnersAndSupplies): boolean {
  let partnered = 0;
  let supplies = 0;
  for (let i = partition.start[p]; i < partition.start[p + 1]; i++) {
    if (near.partnerCount[partition.vertices[i]] > 0) partnered++;
    supplies += near.supplyCount[partition.vertices[i]];
  }
  // A supply starts with a partner, and 2.2 needs a partner at another vertex.
  return partnered === partition.length(p) || (supplies > 0 && partnered > 1) || supplies > 1;
}
