import type { Search } from "../trusted/examine.js";
import { Partition } from "../trusted/partition.js";
import { deficientSet } from "./bipartite.js";
import { searchChains } from "./chains.js";
import { searchMatching } from "./matching.js";

/** Seeks a chain that removes a singleton, and a set of vertices that forces those that must stay. */
export const searchSingletons: Search = (graph, partition, k) => {
  if (k >= 3 && graph.directed) {
    const [set, hall] = [true, false].map((bothWays) => deficientSet(graph, partition, bothWays));
    return { set, hall, chain: null };
  }
  if (k >= 3) return searchChains(graph, partition ?? Partition.from(graph.size, [], Number), k);
  const found = k === 2 && partition ? searchMatching(graph, partition) : null;
  // A matching ignores directions, so its new pairs are turned to follow their arcs.
  for (const pair of found?.chain?.added ?? []) if (!graph.leads(pair[0], pair[1])) pair.reverse();
  return found;
};
