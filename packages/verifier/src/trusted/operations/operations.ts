import type { Graph } from "../graph.js";
import type { MoveClass } from "../moves.js";
import type { Partition } from "../partition.js";
import { chooseDisjoint, ordersOf, PartnersAndSupplies } from "./partners-and-supplies.js";

/** An operation that applies: where, and the disjoint partners and supplies that it takes. */
export type Operation = { class: MoveClass; taken: number[][] } & (
  { path: number[] } | { splits: Split[] }
);

/** A 3-path of operation 4, with the supplies of `path[at]`, and its vertex at the link edge. */
export interface Split {
  path: number[];
  at: number;
  supplies: number[][];
  linked: number;
}

/** The lists from each of which an operation on this path takes one. */
type Needs = (near: PartnersAndSupplies, path: number[]) => number[][][];

/**
 * The classes on one path, by priority, with its length. A colon is a partner, and s a supply.
 *
 *     1        2.1          2.2a         2.2b         3
 *                                                     s
 *     u - v    u - w - v    u - w - v    u - w - v    u - w - v
 *     :   :    :   :   :    :   s        s       :    s
 */
const ON_ONE_PATH: [MoveClass, 2 | 3, Needs][] = [
  ["1", 2, (near, path) => path.map((x) => near.partners(x))],
  ["2.1", 3, (near, path) => path.map((x) => near.partners(x))],
  ["2.2a", 3, (near, [u, w]) => [near.supplies(w), near.partners(u)]],
  ["2.2b", 3, (near, [u, , v]) => [near.supplies(u), near.partners(v)]],
  ["3", 3, (near, [u]) => [near.supplies(u), near.supplies(u)]],
];

/** The classes of operation 4, by how many of its two supplies are at midpoints. */
const LINKED = ["4-end-end", "4-end-mid", "4-mid-mid"] as const;

/**
 * An operation of the highest priority that applies to a valid 3-path partition, or null. With
 * `only`, an operation of that class. Takes close to linear time.
 */
export function findOperation(graph: Graph, partition: Partition, only?: string): Operation | null {
  const wanted = (name: MoveClass) => only === undefined || only === name;
  const near = new PartnersAndSupplies(graph, partition);
  let open = ON_ONE_PATH.filter(([name]) => wanted(name));
  let best: Operation | null = null;
  for (let p = 0; p < partition.count && open.length > 0; p++) {
    if (!mayStartOperation(partition, p, near)) continue;
    for (const path of ordersOf(graph, partition.path(p))) {
      for (const [rank, [name, length, needs]] of open.entries()) {
        const taken = path.length === length && chooseDisjoint(needs(near, path));
        if (!taken) continue;
        best = { class: name, path, taken };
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

/**
 * Operation 4. A supply frees s for a 3-path, which is then cut in two. A link edge joins the lone
 * v of one such split to a piece of another:
 *
 *     s - u - w | v      s - u | w - v      u - w | v
 *                                               s
 */
function findLinkedPaths(
  graph: Graph,
  partition: Partition,
  near: PartnersAndSupplies,
  wanted: (name: MoveClass) => boolean,
): Operation | null {
  const { pathOf } = partition;
  const isSupplied = new Uint8Array(partition.count);
  for (let v = 0; v < graph.size; v++) if (near.supplyCount[v] > 0) isSupplied[pathOf[v]] = 1;
  const splitsAt = (linked: number) => {
    const splits: Split[] = [];
    for (const path of ordersOf(graph, partition.path(pathOf[linked]))) {
      for (let at = 0; at <= Number(linked === path[2]); at++) {
        const supplies = near.supplies(path[at]);
        if (supplies.length > 0) splits.push({ path, at, supplies, linked });
      }
    }
    return splits;
  };

  for (let x = 0; x < graph.size; x++) {
    if (!isSupplied[pathOf[x]]) continue;
    let lone: Split[] | undefined;
    for (let i = graph.start[x]; i < graph.end[x] && lone?.length !== 0; i++) {
      const y = graph.neighbours[i];
      if (!isSupplied[pathOf[y]] || pathOf[y] === pathOf[x]) continue;
      lone ??= splitsAt(x).filter(({ path }) => path[2] === x);
      const others = splitsAt(y);
      for (const a of lone) {
        for (const b of others) {
          const name = LINKED[a.at + b.at];
          const taken = wanted(name) && chooseDisjoint([a.supplies, b.supplies]);
          if (taken) return { class: name, splits: [a, b], taken };
        }
      }
    }
  }
  return null;
}
