import { show, SolveError } from "../errors.js";
import { leadsTo, NONE } from "../graph/adjacency.js";
import { indexIds } from "../graph/ids.js";
import type { NamedGraph } from "../graph/named-graph.js";
import { PathList } from "./path-list.js";

/** Reads a caller's starting partition, and throws at the first thing that is wrong with it. */
export function readInitial(graph: NamedGraph, paths: unknown, k: number): PathList {
  if (!Array.isArray(paths)) throw invalid(`it is ${show(paths)}, not an array of paths`);
  const indexOf = indexIds(graph.vertexCount, graph.ids);
  const covered = new Uint8Array(graph.vertexCount);
  const list = new PathList(graph.vertexCount);

  for (let i = 0; i < paths.length; i++) {
    const path: unknown = paths[i];
    if (!Array.isArray(path) || path.length === 0 || path.length > k) {
      throw invalid(`path ${i + 1} is ${show(path)}, not an array of 1 to ${k} vertices`);
    }
    for (let j = 0, previous = NONE; j < path.length; j++) {
      const v = indexOf(path[j]);
      if (v === NONE) throw invalid(`${show(path[j])} on path ${i + 1} is not in the graph`);
      if (covered[v]) throw invalid(`${show(path[j])} appears again on path ${i + 1}`);
      if (previous !== NONE && !leadsTo(graph, previous, v)) {
        const [from, to] = [show(path[j - 1]), show(path[j])];
        const step = graph.directions ? `arc leads from ${from} to` : `edge joins ${from} and`;
        throw invalid(`no ${step} ${to} on path ${i + 1}`);
      }
      covered[v] = 1;
      list.push(v);
      previous = v;
    }
    list.endPath();
  }

  const missed = covered.indexOf(0);
  if (missed !== NONE) throw invalid(`${show(graph.ids?.[missed] ?? missed)} is on no path`);
  return list;
}

function invalid(cause: string): SolveError {
  return new SolveError("INVALID_INITIAL", `The initial partition is not valid: ${cause}.`);
}
