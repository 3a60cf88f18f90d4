import type { Graph } from "./graph.js";
import type { PartitionDocument } from "./document.js";
import type { Quality } from "./quality.js";

/** Which claims of a document are proven. `quality` is null if it is about another k than they are. */
export function confirmClaims(
  document: PartitionDocument,
  graph: Graph,
  quality: Quality | null,
  { cost, costBound }: { cost: number | null; costBound: number | null },
) {
  const isProven = (bound = Infinity) => quality !== null && bound <= quality.lowerBound;
  const isCostProven = (bound = Infinity) => costBound !== null && bound <= costBound;
  return {
    "graph.vertices": document.graph?.vertices === graph.size,
    "graph.edges": document.graph?.edges === graph.edgeCount,
    lowerBound: isProven(document.lowerBound),
    "external.certifiedBound": isProven(document.external?.certifiedBound),
    optimal: quality !== null && confirmOptimal(document, quality),
    guarantee:
      quality !== null &&
      !isUndirectedRatio(document, graph) &&
      confirmGuarantee(document.guarantee ?? "", quality),
    cost: document.cost === cost,
    costBound: isCostProven(document.costBound),
    "external.certifiedCostBound": isCostProven(document.external?.certifiedCostBound),
  };
}

/** A guarantee of 4/3 appeals to a theorem that does not hold for directed graphs. */
export function isUndirectedRatio({ guarantee }: PartitionDocument, graph: Graph): boolean {
  return graph.directed && guarantee === "4/3";
}

/** `optimal` says whether the paths meet the document's own bound. So `false` claims no more than that. */
function confirmOptimal({ optimal, lowerBound, paths }: PartitionDocument, quality: Quality) {
  if (optimal) return quality.checks.optimal && (lowerBound ?? paths.length) === paths.length;
  if (lowerBound !== undefined) return lowerBound !== paths.length;
  return quality.paths !== null && quality.upperBound < quality.paths;
}

function confirmGuarantee(ratio: string, { paths, lowerBound, within13Ninths }: Quality) {
  const covers = readRatio(ratio);
  if (paths === null || !covers) return false;
  return covers(paths, lowerBound) || (within13Ninths && covers(13, 9));
}

/** For a text such as 4/3 or 1.5, the exact test whether a / b is at most that. */
export function readRatio(text: string): ((a: number, b: number) => boolean) | null {
  const parts = /^(\d{1,15})(?:\/([1-9]\d{0,14})|\.(\d{1,15}))?$/.exec(text);
  if (!parts) return null;
  const [, whole, divisor = "1", decimals = ""] = parts;
  const [above, below] = [BigInt(whole + decimals), BigInt(divisor + "0".repeat(decimals.length))];
  return (a, b) => BigInt(a) * below <= BigInt(b) * above;
}
