import type { CheckedCertificate } from "../trusted/certificates.js";
import type { PartitionDocument } from "../trusted/document.js";
import type { Search } from "../trusted/examine.js";
import type { Names } from "../trusted/names.js";
import { Partition } from "../trusted/partition.js";
import { deficientSet } from "./bipartite.js";
import { searchChains } from "./chains.js";
import { searchMatching } from "./matching.js";

/** The kind of certificate that accounts for all the singletons, if the document has one that does. */
export function certifiedBy(certificates: CheckedCertificate[], k: number, directed: boolean) {
  const name = k === 2 ? "tutteBerge" : directed ? "directedSingletons" : "singletons";
  return certificates.some((one) => one.name === name && one.confirmed) ? name : undefined;
}

/** The set of such a certificate spares the search. */
export function searchUnlessCertified(names: Names, document: PartitionDocument): Search {
  const sets = {
    tutteBerge: document.certificates?.tutteBerge?.barrier,
    directedSingletons: document.certificates?.directedSingletons?.vertices,
    singletons: document.certificates?.singletons?.midpoints,
  };
  return (graph, partition, k, certificates) => {
    const name = partition && certifiedBy(certificates, k, graph.directed);
    const set = name && sets[name];
    if (set) return { set: names.marks(set), chain: null };
    return searchSingletons(graph, partition, k, certificates);
  };
}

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
