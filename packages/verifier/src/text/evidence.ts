// Words for the findings on what a document brings: its certificates, claims and trace.
import type { CertificateFinding, Claim, TraceFinding } from "../report.js";
import { isUndirectedRatio, readRatio } from "../trusted/claims.js";
import { costsUsed } from "../trusted/bounds/cost.js";
import type { Facts } from "../trusted/examine.js";
import { Refutation, type Unproven } from "../trusted/faults.js";
import type { Graph } from "../trusted/graph.js";
import type { PartitionDocument } from "../trusted/document.js";
import { finding, INVALID, type Reason, whyOptimal } from "./checks.js";
import { counted, showId, showNumber, showPath, showValue } from "./words.js";

const whyOtherK = ({ documentK, k }: Facts): Reason => [
  `the document is for k = ${documentK}, not for k = ${k}`,
];

const costsAtLeast = (bound: number, { given }: Facts) =>
  `every partition of at most ${counted(given.count, "path")} costs at least ${showNumber(bound)}`;

function describeFault(fault: Refutation | Unproven, place = "") {
  if (!(fault instanceof Refutation)) return { ...finding(false, [fault.message]), vertices: [] };
  const { vertices } = fault;
  const message = fault.message.replace(/\{(\d|path)\}/g, (_, name: string) =>
    name === "path" ? showPath(vertices) : showId(vertices[Number(name)]),
  );
  return { ...finding(false, [place + message, true]), vertices };
}

export function describeCertificates(
  document: PartitionDocument,
  facts: Facts,
): CertificateFinding[] {
  if (!facts.isSameK) {
    const offered = document.certificates ?? {};
    return (Object.keys(offered) as CertificateFinding["name"][])
      .filter((name) => offered[name])
      .map((name) => ({ name, ...finding(false, whyOtherK(facts)), proves: null, vertices: [] }));
  }
  return facts.certificates.map(({ name, proves, needed, confirmed }) => {
    if (typeof proves !== "number") return { name, ...describeFault(proves), proves: null };
    const proof =
      name === "cost"
        ? costsAtLeast(proves, facts)
        : `every partition has at least ${counted(proves, /singletons/i.test(name) ? "singleton" : "path")}`;
    const shortfall = `it shows only that ${proof}, and this one has ${showNumber(needed)}`;
    return { name, ...finding(confirmed, [confirmed ? proof : shortfall]), proves, vertices: [] };
  });
}

export function describeTrace(document: PartitionDocument, facts: Facts): TraceFinding | null {
  if (!document.trace) return null;
  const { trace } = facts;
  const steps = document.trace.length;
  if (trace?.fault) {
    return { ...describeFault(trace.fault, `step ${trace.step + 1}: `), steps, step: trace.step };
  }
  const unchecked: Reason = facts.isSameK
    ? [facts.directed ? "a trace is defined for undirected graphs only" : INVALID]
    : whyOtherK(facts);
  const reason: Reason = trace
    ? [
        `${counted(steps, "legal step")} from a partition of ${counted(trace.paths, "path")} to this one`,
      ]
    : unchecked;
  return { ...finding(trace?.confirmed ?? false, reason), steps, step: null, vertices: [] };
}

export function describeClaims(document: PartitionDocument, graph: Graph, facts: Facts): Claim[] {
  const { lowerBound, external, optimal, guarantee } = document;
  const claims: Claim[] = [];
  function add<T extends Claim["claimed"]>(
    name: Claim["name"],
    claimed: T | null | undefined,
    why: (claimed: T) => Reason,
  ): void {
    if (claimed === undefined || claimed === null) return;
    const reason =
      facts.isSameK || name.startsWith("graph.") || name === "cost"
        ? why(claimed)
        : whyOtherK(facts);
    claims.push({ name, claimed, ...finding(facts.claims[name], reason) });
  }
  const has = (size: string) => (): Reason => [`the graph has ${size}`, true];
  add("graph.vertices", document.graph?.vertices, has(counted(graph.size, "vertex", "vertices")));
  add(
    "graph.edges",
    document.graph?.edges,
    has(counted(graph.edgeCount, graph.directed ? "arc" : "edge")),
  );
  add("lowerBound", lowerBound, (bound) => whyBound(bound, facts, external?.solver));
  add("external.certifiedBound", external?.certifiedBound, (bound) => whyBound(bound, facts));
  add("optimal", optimal, () => whyClaimedOptimal(document, facts));
  add("guarantee", guarantee, (ratio) =>
    isUndirectedRatio(document, graph)
      ? ["the ratio 4/3 is a guarantee for undirected graphs only"]
      : whyGuarantee(ratio, facts),
  );
  add("cost", document.cost, (claimed) => whyCost(claimed, graph, facts));
  add("costBound", document.costBound, (bound) =>
    whyCostBound(bound, graph, facts, external?.solver),
  );
  add("external.certifiedCostBound", external?.certifiedCostBound, (bound) =>
    whyCostBound(bound, graph, facts),
  );
  return claims;
}

function whyBound(claimed: number, { lowerBound, upperBound }: Facts, solver?: string): Reason {
  if (claimed <= lowerBound) return [`${showNumber(lowerBound)} is proven`];
  if (claimed > upperBound) return [`a partition of ${counted(upperBound, "path")} exists`, true];
  return [onlyProven(lowerBound, solver)];
}

function onlyProven(bound: number, solver?: string): string {
  const rest = solver === undefined ? "" : `, and the rest is the word of ${showValue(solver)}`;
  return `only ${showNumber(bound)} is proven${rest}`;
}

function whyClaimedOptimal(
  { optimal, paths, lowerBound }: PartitionDocument,
  facts: Facts,
): Reason {
  if (optimal && (lowerBound ?? paths.length) === paths.length) return whyOptimal(facts);
  if (lowerBound !== undefined) {
    const own = `${counted(paths.length, "path")} and a lowerBound of ${showNumber(lowerBound)}`;
    return [`the document has ${own}`, true];
  }
  return facts.claims.optimal
    ? whyOptimal(facts)
    : ["the document has no lowerBound to fall short of"];
}

function whyGuarantee(ratio: string, { paths, lowerBound, upperBound, claims }: Facts): Reason {
  if (paths === null) return [INVALID];
  const covers = readRatio(ratio);
  if (!covers) return ["it is not a ratio such as 4/3 or 1.5"];
  const these = counted(paths, "path");
  if (covers(paths, lowerBound)) return [`${these} against a bound of ${showNumber(lowerBound)}`];
  if (claims.guarantee) return ["the fewest singletons, and no 3-0-By-0-2 applies: within 13/9"];
  if (!covers(paths, upperBound)) {
    return [`${these}, and a partition of ${showNumber(upperBound)} exists`, true];
  }
  return [`${these}, and only a bound of ${showNumber(lowerBound)} is proven`];
}

const NO_COSTS = "no costs were given";

/** The most by which adding up the partition's costs in doubles, in any order, can miss their sum. */
function roundingError(graph: Graph, { given }: Facts): number {
  const used = costsUsed(graph, given) ?? [];
  return used.reduce((sum, cost) => sum + Math.abs(cost) * Number.EPSILON, 0) * used.length;
}

function whyCost(claimed: number, graph: Graph, facts: Facts): Reason {
  if (facts.cost === null) return [graph.costs ? INVALID : NO_COSTS];
  const sum = `the edges used cost ${showNumber(facts.cost)}`;
  const isNear = Math.abs(claimed - facts.cost) <= roundingError(graph, facts);
  return isNear && !facts.claims.cost ? [`${sum}, which differs only by rounding`] : [sum, true];
}

function whyCostBound(claimed: number, graph: Graph, facts: Facts, solver?: string): Reason {
  const { cost, costBound } = facts;
  if (!graph.costs) return [NO_COSTS];
  if (costBound !== null && claimed <= costBound) return [`${showNumber(costBound)} is proven`];
  if (cost !== null && claimed > cost + roundingError(graph, facts)) {
    return [`this partition costs ${showNumber(cost)}`, true];
  }
  return [costBound === null ? "no certificate proves it" : onlyProven(costBound, solver)];
}
