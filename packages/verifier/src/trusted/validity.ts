import type { Graph } from "./graph.js";
import type { Partition } from "./partition.js";

export type DefectKind =
  | "unknown-vertex"
  | "repeated-vertex"
  | "uncovered-vertex"
  | "missing-edge"
  | "against-arc"
  | "empty-path"
  | "overlong-path";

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
      if (previous >= 0 && v >= 0 && !graph.leads(previous, v)) {
        note(graph.adjacent(previous, v) ? "against-arc" : "missing-edge", p, i);
      }
      previous = v;
    }
  }
  for (let v = 0; v < graph.size; v++) if (!covered[v]) note("uncovered-vertex", -1, v);
  return defects === 0;
}
