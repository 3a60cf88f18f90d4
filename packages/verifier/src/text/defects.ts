import type { Defect, DefectKind, Validity } from "../report.js";
import type { Facts } from "../trusted/examine.js";
import type { NamedGraph } from "../trusted/names.js";
import type { Paths, VertexId } from "../trusted/document.js";
import { isValid } from "../trusted/validity.js";
import { orderHint, shiftHint } from "../witnesses/hints.js";
import { showId, showNumber, showPath } from "./words.js";

const LISTED_OF_EACH_KIND = 10;

const isStep = (kind: DefectKind) => kind === "missing-edge" || kind === "against-arc";

/** Counts every defect of `paths`, and lists the first few. */
export function describeValidity(
  named: NamedGraph,
  paths: Paths,
  { given: partition, valid, k }: Pick<Facts, "given" | "valid" | "k">,
): Validity {
  const { graph, names } = named;
  const { start, vertices, pathOf } = partition;
  const defects: Defect[] = [];
  const defectCounts: Record<DefectKind, number> = {
    "unknown-vertex": 0,
    "repeated-vertex": 0,
    "uncovered-vertex": 0,
    "missing-edge": 0,
    "against-arc": 0,
    "empty-path": 0,
    "overlong-path": 0,
  };
  if (valid) return { valid, defectCounts, defects, hint: null };

  const idAt = (p: number, i: number) =>
    vertices[i] < 0 ? paths[p][i - start[p]] : names.id(vertices[i]);
  const idsOf = (kind: DefectKind, p: number, i: number): VertexId[] => {
    if (kind === "uncovered-vertex") return [names.id(i)];
    if (isStep(kind)) return [idAt(p, i - 1), idAt(p, i)];
    return kind.endsWith("path") ? paths[p].map((_, j) => idAt(p, i + j)) : [idAt(p, i)];
  };
  isValid(graph, partition, k, (kind, p, i) => {
    if (defectCounts[kind]++ >= LISTED_OF_EACH_KIND) return;
    const [path, ids] = [p < 0 ? null : p, idsOf(kind, p, i)];
    const first = kind === "repeated-vertex" ? pathOf[vertices[i]] : -1;
    defects.push({ kind, path, vertices: ids, message: describe(kind, path, ids, first, k) });
  });
  const lacksOnlyEdges = defects.every(({ kind }) => isStep(kind));
  const hint = lacksOnlyEdges ? orderHint(named, partition) : shiftHint(named, paths, k);
  return { valid, defectCounts, defects, hint };
}

function describe(kind: DefectKind, p: number | null, ids: VertexId[], first: number, k: number) {
  const path = `path ${(p ?? 0) + 1}`;
  const [a, b] = ids.slice(0, 2).map(showId);
  switch (kind) {
    case "unknown-vertex":
      return `${path} has ${a}, which is not a vertex of the graph`;
    case "repeated-vertex":
      return `${path} has ${a} ${first === p ? "twice" : `again, after path ${first + 1}`}`;
    case "uncovered-vertex":
      return `${a} is on no path`;
    case "missing-edge":
      return `${path} steps from ${a} to ${b}, but the graph has no such edge`;
    case "against-arc":
      return `${path} steps from ${a} to ${b}, against the arc from ${b} to ${a}`;
    case "empty-path":
      return `${path} is empty`;
    case "overlong-path":
      return `${path} has ${showNumber(ids.length)} vertices, and k is ${k}: ${showPath(ids)}`;
  }
}
