// All that a confirmation rests on is in this folder, which imports nothing outside itself.
// What is outside searches for witnesses, which are checked here, and puts the results into words.
import { costsUsed, decimalSum } from "./bounds/cost.js";
import { checkCertificates, type CheckedCertificate } from "./certificates.js";
import { confirmClaims } from "./claims.js";
import { Components, type Graph } from "./graph.js";
import type { NamedGraph } from "./names.js";
import type { PartitionDocument } from "./document.js";
import { Partition } from "./partition.js";
import { examineQuality, type Witnesses } from "./quality.js";
import { checkTrace } from "./trace.js";
import { isValid } from "./validity.js";

/** Whatever a search returns, nothing false is confirmed. `partition` is null if it is invalid. */
export type Search = (
  graph: Graph,
  partition: Partition | null,
  k: number,
  certificates: CheckedCertificate[],
) => Witnesses | null;

export type Facts = ReturnType<typeof examine>;

/** What can be proven of a document that obeys the schema, for the k asked or else for its own. */
export function examine(
  named: NamedGraph,
  document: PartitionDocument,
  asked: number | undefined,
  search: Search,
) {
  const { graph, names } = named;
  const finite = (k: number) => (k === Infinity ? Math.max(graph.size, 1) : k);
  const documentK = finite(document.k ?? 3);
  const k = finite(asked ?? documentK);
  // The certificates, claims and trace of a document speak of its own problem only.
  const isSameK = Math.min(k, graph.size) === Math.min(documentK, graph.size);
  const { certificates: offered = {}, trace: steps }: Partial<PartitionDocument> = isSameK
    ? document
    : {};

  const given = Partition.from(graph.size, document.paths, (id) => names.vertex(id));
  const valid = isValid(graph, given, k);
  const partition = valid ? given : null;
  const components = new Components(graph);
  const certificates = checkCertificates(
    named,
    components,
    partition,
    given.count,
    offered,
    documentK,
  );
  const witnesses = search(graph, partition, k, certificates);
  const quality = examineQuality(named, components, partition, k, witnesses, certificates);

  const used = partition && costsUsed(graph, partition);
  const proven = certificates.find(({ name }) => name === "cost")?.proves;
  const costs = {
    cost: used && decimalSum(used),
    costBound: typeof proven === "number" ? proven : null,
  };

  const claims = confirmClaims(document, graph, isSameK ? quality : null, costs);
  const trace =
    steps && partition && !graph.directed ? checkTrace(named, partition, steps, k) : null;
  return {
    k,
    directed: graph.directed,
    documentK,
    isSameK,
    given,
    valid,
    certificates,
    ...quality,
    ...costs,
    claims,
    trace,
  };
}
