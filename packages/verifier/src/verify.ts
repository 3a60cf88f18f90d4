import { documentArgument, type PartitionInput } from "./arguments/document.js";
import { graphArgument, type GraphInput } from "./arguments/graph.js";
import { checkOptions, type VerifyOptions } from "./arguments/options.js";
import type { Report } from "./report.js";
import { describeChecks, describeMove } from "./text/checks.js";
import { describeValidity } from "./text/defects.js";
import { describeCertificates, describeClaims, describeTrace } from "./text/evidence.js";
import { decimalSum } from "./trusted/bounds/cost.js";
import { examine } from "./trusted/examine.js";
import type { VertexId } from "./trusted/document.js";
import { carryOut } from "./witnesses/operation.js";
import { searchUnlessCertified } from "./witnesses/singletons.js";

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
  const directed = options.directed === true || document.directed === true;
  const named = graphArgument(input, { directed, costs: options.costs });
  const { graph, names } = named;
  const facts = examine(named, document, options.k, searchUnlessCertified(names, document));
  const { given, paths, lowerBound, cost, costBound } = facts;

  const certificates = describeCertificates(document, facts);
  const claims = describeClaims(document, graph, facts);
  const trace = describeTrace(document, facts);
  const isRefuted = [...certificates, ...claims, trace].some((one) => one?.status === "refuted");
  return {
    accepted: facts.valid && !isRefuted,
    ...describeValidity(named, document.paths, facts),
    k: facts.k,
    directed,
    graph: { vertices: graph.size, edges: graph.edgeCount },
    paths: given.count,
    singletons: given.countOfLength(1),
    checks: describeChecks(facts),
    chain: describeMove(names, given, facts.chain),
    operation: describeMove(names, given, carryOut(facts.operation)),
    lowerBound,
    gap: paths === null ? null : paths - lowerBound,
    ratio: paths === 0 ? 1 : paths && paths / lowerBound,
    bounds: facts.bounds,
    cost,
    costBound,
    costGap: difference(cost, costBound),
    certificates,
    claims,
    trace,
  };
}

/** As decimals, so that 0.3 less 0.1 is 0.2. A sum of finite costs can be too large for a double. */
function difference(a: number | null, b: number | null): number | null {
  if (a === null || b === null) return null;
  return Number.isFinite(a - b) ? decimalSum([a, -b]) : a - b || 0;
}
