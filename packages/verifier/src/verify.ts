import { checkCertificates } from "./checks/certificates.js";
import { checkClaims } from "./checks/claims.js";
import { examineQuality } from "./checks/quality.js";
import { checkTrace } from "./checks/trace.js";
import { checkValidity } from "./checks/validity.js";
import { INVALID, unproven } from "./checks/verdicts.js";
import { Components } from "./graph.js";
import { readDocument } from "./input/document.js";
import { checkGraphFields, checkOptions, type VerifyOptions } from "./input/options.js";
import { readGraph } from "./input/read-graph.js";
import type { GraphInput, PartitionInput, VertexId } from "./input/types.js";
import { Partition } from "./partition.js";
import type { Report, TraceFinding } from "./report.js";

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
  const document = readDocument(partition, "The partition");
  checkGraphFields(input);
  const named = readGraph(input);
  const { graph, names } = named;
  const components = new Components(graph);
  const { k, documentK, otherK } = settleK(options.k, document.k, graph.size);

  const given = Partition.from(graph.size, document.paths, (id) => names.vertex(id));
  const validity = checkValidity(named, document.paths, given, k);
  const valid = validity.valid ? given : null;

  const offered = document.certificates ?? {};
  const certificates = checkCertificates(named, components, valid, offered, documentK);
  const evidence = { offered, findings: otherK ? [] : certificates };
  const quality = examineQuality(named, components, valid, k, evidence);
  const { checks, chain, operation, lowerBound, bounds } = quality;

  const size = { vertices: graph.size, edges: graph.edgeCount };
  const claims = checkClaims(
    document,
    { ...quality, graph: size, paths: valid && valid.count },
    otherK,
  );

  const steps = document.trace;
  let trace: TraceFinding | null = null;
  if (steps && valid && !otherK) {
    trace = checkTrace(named, valid, steps, k);
  } else if (steps) {
    trace = { ...(otherK ?? unproven(INVALID)), steps: steps.length, step: null, vertices: [] };
  }

  const isRefuted = [...certificates, ...claims, trace].some((one) => one?.status === "refuted");
  return {
    accepted: validity.valid && !isRefuted,
    ...validity,
    k,
    graph: size,
    paths: given.count,
    singletons: given.countOfLength(1),
    checks,
    chain,
    operation,
    lowerBound,
    gap: valid && valid.count - lowerBound,
    ratio: valid && (valid.count === 0 ? 1 : valid.count / lowerBound),
    bounds,
    certificates,
    claims,
    trace,
  };
}

/**
 * The k in question, and the k that the document's certificates are checked for. If these pose
 * different problems, `otherK` is the finding on all that the document says of its own.
 */
function settleK(asked: number | undefined, stated: number | undefined, vertices: number) {
  const finite = (k: number) => (k === Infinity ? Math.max(vertices, 1) : k);
  const k = finite(asked ?? stated ?? 3);
  const documentK = finite(stated ?? k);
  const isSame = Math.min(k, vertices) === Math.min(documentK, vertices);
  const otherK = isSame
    ? undefined
    : unproven(`the document is for k = ${documentK}, not for k = ${k}`);
  return { k, documentK, otherK };
}
