import { documentArgument } from "./arguments/document.js";
import { graphArgument } from "./arguments/graph.js";
import { checkOptions, type VerifyOptions } from "./arguments/options.js";
import type { Report } from "./report.js";
import { describeChecks, describeMove } from "./text/checks.js";
import { describeValidity } from "./text/defects.js";
import { describeCertificates, describeClaims, describeTrace } from "./text/evidence.js";
import { examine } from "./trusted/examine.js";
import type { GraphInput, PartitionInput, VertexId } from "./trusted/input/types.js";
import { searchSingletons } from "./witnesses/singletons.js";

/**
 * Checks that `partition` splits the graph's vertices into paths of at most k vertices, whether it
 * has the fewest singletons and is locally optimal, and how far from the optimum it can be. Judges
 * a document's certificates, claims and trace. Takes close to linear time.
 *
 * A wrong partition is a report. A wrong call or a malformed document throws a `VerifyError`.
 *
 * @example
 * const report = verify({ edges: [["a", "b"], ["b", "c"]] }, [["a", "b"], ["c"]]);
 * report.valid; // true
 * report.chain.added; // [["a", "b", "c"]]
 */
export function verify<Id extends VertexId = number>(
  input: GraphInput<Id>,
  partition: PartitionInput,
  options: VerifyOptions = {},
): Report<Id> {
  checkOptions(options);
  const document = documentArgument(partition, "The partition");
  const named = graphArgument(input);
  const { graph, names } = named;
  const facts = examine(named, document, options.k, searchSingletons);
  const { given, paths, lowerBound } = facts;

  const certificates = describeCertificates(document, facts);
  const claims = describeClaims(document, graph, facts);
  const trace = describeTrace(document, facts);
  const isRefuted = [...certificates, ...claims, trace].some((one) => one?.status === "refuted");
  return {
    accepted: facts.valid && !isRefuted,
    ...describeValidity(named, document.paths, facts),
    k: facts.k,
    graph: { vertices: graph.size, edges: graph.edgeCount },
    paths: given.count,
    singletons: given.countOfLength(1),
    checks: describeChecks(facts),
    chain: describeMove(names, given, facts.chain),
    operation: describeMove(names, given, facts.operation),
    lowerBound,
    gap: paths === null ? null : paths - lowerBound,
    ratio: paths === 0 ? 1 : paths && paths / lowerBound,
    bounds: facts.bounds,
    certificates,
    claims,
    trace,
  };
}
