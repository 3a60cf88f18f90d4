import { optimiseLocally } from "../../approx/approx.js";
import { type ComponentCertificate, mergeCertificates } from "../../bound/triples/certificate.js";
import { raiseTriplesBound } from "../../bound/triples/cutting-planes.js";
import { greedyPartition } from "../../partition/greedy.js";
import { Partition } from "../../partition/partition.js";
import { toPartition } from "../../partition/transfer.js";
import { crowns } from "../../reduce/crown.js";
import { smallParts } from "../../reduce/hanging-search.js";
import { searchTriples } from "../../search/triples/search.js";
import type { Method } from "../method.js";

/** The search needs less work a vertex than others do, and a proof a second or so at any size. */
const EFFORT_SHARE = 1 / 3;
const PROOF_EFFORT = 600_000_000;

/** For k = 3. It starts and ends with Steps 1 and 2, so every answer is locally optimal. */
export const triples: Method<ComponentCertificate> = {
  start({ graph, initial, trace }) {
    const partition = initial ? Partition.of(initial) : greedyPartition(graph);
    return {
      first: optimiseLocally(graph, partition, trace),
      rules: [crowns(partition), smallParts(3)],
      finish: (links) => optimiseLocally(graph, toPartition(links), trace),
    };
  },
  search: searchTriples,
  bound: (graph, _, best, paths) => raiseTriplesBound(graph, best, paths),
  effort: (usual) => EFFORT_SHARE * usual + PROOF_EFFORT,
  merge(parts) {
    const weights = mergeCertificates(parts);
    return weights ? { weights } : {};
  },
};
