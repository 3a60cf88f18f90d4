import type { Graph } from "../graph.js";
import type { NamedGraph } from "../input/read-graph.js";
import type { Paths, VertexId } from "../input/types.js";
import type { Partition } from "../partition.js";
import type { Defect, DefectKind, Validity } from "../report.js";
import { showId, showNumber, showPath } from "../text/words.js";
import { orderHint, shiftHint } from "./hints.js";

const LISTED_OF_EACH_KIND = 10;

/** Counts every defect of `paths`, which `partition` holds as vertices, and lists the first few. */
export function checkValidity(
  named: NamedGraph,
  paths: Paths,
  partition: Partition,
  k: number,
): Validity {
  const { graph, names } = named;
  const { start, vertices, pathOf } = partition;
  const defects: Defect[] = [];
  const defectCounts: Record<DefectKind, number> = {
    "unknown-vertex": 0,
    "repeated-vertex": 0,
    "uncovered-vertex": 0,
    "missing-edge": 0,
    "empty-path": 0,
    "overlong-path": 0,
  };
  const idAt = (p: number, i: number) =>
    vertices[i] < 0 ? paths[p][i - start[p]] : names.id(vertices[i]);
  const idsOf = (kind: DefectKind, p: number, i: number): VertexId[] => {
    if (kind === "uncovered-vertex") return [names.id(i)];
    if (kind === "missing-edge") return [idAt(p, i - 1), idAt(p, i)];
    return kind.endsWith("path") ? paths[p].map((_, j) => idAt(p, i + j)) : [idAt(p, i)];
  };
  const valid = isValid(graph, partition, k, (kind, p, i) => {
    if (defectCounts[kind]++ >= LISTED_OF_EACH_KIND) return;
    const [path, ids] = [p < 0 ? null : p, idsOf(kind, p, i)];
    const first = kind === "repeated-vertex" ? pathOf[vertices[i]] : -1;
    defects.push({ kind, path, vertices: ids, message: describe(kind, path, ids, first, k) });
  });
  if (valid) return { valid, defectCounts, defects, hint: null };
  const lacksOnlyEdges = defects.every(({ kind }) => kind === "missing-edge");
  const hint = lacksOnlyEdges ? orderHint(named, partition) : shiftHint(named, paths, k);
  return { valid, defectCounts, defects, hint };
}

/** Hears of a defect in path p, at entry i of `vertices`. An uncovered vertex is i, and p is -1. */
type OnDefect = (kind: DefectKind, p: number, i: number) => void;

/** Whether the paths are paths of the graph, of 1 to k vertices, that hold every vertex once. */
export function isValid(graph: Graph, partition: Partition, k: number, onDefect?: OnDefect) {
  const { start, vertices } = partition;
  let defects = 0;
  const note: OnDefect = (kind, p, i) => {
    defects++;
    onDefect?.(kind, p, i);
  };
  const covered = new Uint8Array(graph.size);
  for (let p = 0; p < partition.count; p++) {
    if (partition.length(p) === 0) note("empty-path", p, start[p]);
    if (partition.length(p) > k) note("overlong-path", p, start[p]);
    let previous = -1;
    for (let i = start[p]; i < start[p + 1]; i++) {
      const v = vertices[i];
      if (v < 0) note("unknown-vertex", p, i);
      else if (covered[v]) note("repeated-vertex", p, i);
      else covered[v] = 1;
      if (previous >= 0 && v >= 0 && !graph.adjacent(previous, v)) note("missing-edge", p, i);
      previous = v;
    }
  }
  for (let v = 0; v < graph.size; v++) if (!covered[v]) note("uncovered-vertex", -1, v);
  return defects === 0;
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
    case "empty-path":
      return `${path} is empty`;
    case "overlong-path":
      return `${path} has ${showNumber(ids.length)} vertices, and k is ${k}: ${showPath(ids)}`;
  }
}
