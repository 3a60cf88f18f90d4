import { plural, quote } from "../error.js";
import type { FileGraph, GraphFormat, VertexId } from "../types.js";

export const TITLES: Record<GraphFormat, string> = {
  edgelist: "an edge list",
  adjlist: "an adjacency list",
  matrix: "an adjacency matrix",
  dimacs: "DIMACS",
  pace: "PACE",
  metis: "METIS",
  mtx: "Matrix Market",
  hcp: "TSPLIB HCP",
  graphml: "GraphML",
  gml: "GML",
  gexf: "GEXF",
  pajek: "Pajek",
  dot: "DOT",
  graph6: "graph6",
  sparse6: "sparse6",
  json: "JSON",
};

/** One line that says what was read, from which columns, and what was dropped. */
export function describeGraph({ dropped, understood = {}, ...graph }: FileGraph): string {
  const { format, vertexCount, edgeCount } = graph;
  const { notation = TITLES[format], columns, costColumn, directions } = understood;
  const noun = graph.directed ? "arc" : "edge";
  const size = `${plural(vertexCount, "vertex", "vertices")} and ${plural(edgeCount, noun)}`;
  const read = [
    `read ${size} as ${notation}`,
    columns && `ends in columns ${columns.map(shown).join(" and ")}`,
    costColumn !== undefined && `costs in column ${shown(costColumn)}`,
    edgeCount > 0 && `first ${noun} ${describeEdges(graph, 1)[0]}`,
  ];
  const order = format === "matrix" ? "row to column" : "the vertex named first";
  const weights = format === "edgelist" ? "weights or other columns" : "weights";
  const lost = [
    dropped.directions && "directions (--directed keeps them)",
    dropped.weights && `${weights} (--costs reads an edge's weight)`,
    dropped.loops > 0 && plural(dropped.loops, "loop"),
    dropped.repeats > 0 && plural(dropped.repeats, `repeated ${noun}`),
  ].filter(Boolean);
  const parts = [
    read.filter(Boolean).join(", "),
    directions === "unstated" && `the file states no direction, so arcs run from ${order}`,
    directions === "undirected" && "the file is undirected, so each edge is two arcs",
    lost.length > 0 && `dropped ${lost.join(", ")}`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** The first `count` edges, each as `"a" -- "b"`, or as `1 -> 2 (cost 0.5)`. */
export function describeEdges(
  graph: Pick<FileGraph, "ids" | "endpoints" | "directed" | "costs">,
  count: number,
): string[] {
  const { ids, endpoints, directed, costs } = graph;
  return Array.from({ length: Math.min(count, endpoints.length / 2) }, (_, i) => {
    const ends = [endpoints[2 * i], endpoints[2 * i + 1]].map((v) => shown(ids[v]));
    return ends.join(directed ? " -> " : " -- ") + (costs ? ` (cost ${costs[i]})` : "");
  });
}

function shown(name: VertexId): string {
  return typeof name === "number" ? String(name) : quote(name);
}
