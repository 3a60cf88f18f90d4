import type { Search } from "../trusted/examine.js";
import { Partition } from "../trusted/partition.js";
import { searchChains } from "./chains.js";
import { searchMatching } from "./matching.js";

/** Seeks a chain that removes a singleton, and a set of vertices that forces those that must stay. */
export const searchSingletons: Search = (graph, partition, k) => {
  if (k >= 3 && graph.directed) return null;
  if (k >= 3) return searchChains(graph, partition ?? Partition.from(graph.size, [], Number), k);
  const found = k === 2 && partition ? searchMatching(graph, partition) : null;
  for (const pair of found?.chain?.added ?? []) if (!graph.leads(pair[0], pair[1])) pair.reverse();
  return found;
};
