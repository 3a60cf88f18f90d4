import { checkChoice, FormatError, quote } from "../error.js";
import { Adjacency } from "../graph/adjacency.js";
import type { IndexedGraph, VertexId } from "../types.js";
import { dot, graphml } from "./markup.js";
import { cell, chunked, idAt, isFormula, jsonList, outputOf, word } from "./text.js";

export const graphOutputs = [
  "edgelist",
  "csv",
  "tsv",
  "dimacs",
  "pace",
  "metis",
  "mtx",
  "graphml",
  "dot",
  "json",
] as const;

export type GraphOutput = (typeof graphOutputs)[number];

/**
 * The format that a file's extension asks for, or an edge list if it asks for none.
 *
 * @throws {FormatError} if it asks for one that is not written.
 */
export function graphOutputOf(name: string): GraphOutput {
  return outputOf(name, graphOutputs);
}

/**
 * A simple graph as chunks of text, in linear time. Every format keeps isolated vertices. DIMACS,
 * PACE, METIS and Matrix Market have no ids, and call vertex v `v + 1`. Directions and costs are
 * kept, and a format that cannot hold them is refused.
 *
 * @example
 * [...writeGraph({ vertexCount: 3, endpoints: [0, 1] }, "pace")].join(""); // "p tw 3 1\n1 2\n"
 */
export function writeGraph(
  graph: IndexedGraph,
  format: GraphOutput = "edgelist",
): Iterable<string> {
  checkChoice("the output format", format, graphOutputs);
  if (graph.directed && (format === "pace" || format === "metis")) refuse(format, "directions");
  if (graph.costs && format === "pace") refuse(format, "costs");
  const isWeight = (cost: number) => Number.isSafeInteger(cost) && cost > 0;
  if (format === "metis" && !Array.from(graph.costs ?? []).every(isWeight)) {
    refuse(format, "costs other than whole numbers from 1");
  }
  return chunked(linesOf(graph, format));
}

function refuse(format: GraphOutput, what: string): never {
  throw new FormatError("unsupported", `${format} cannot hold ${what}; choose another format`);
}

function linesOf(graph: IndexedGraph, format: GraphOutput): Iterable<string> {
  const [n, m] = [graph.vertexCount, graph.endpoints.length / 2];
  const { directed, costs } = graph;
  const columns = ["Source", "Target", ...(costs ? ["Weight"] : []), ...(directed ? ["Type"] : [])];
  const comment = directed ? "# Directed graph\n" : "";
  switch (format) {
    case "edgelist":
      return named(graph, `${comment}# Nodes: ${n} Edges: ${m}`, undashed, " ");
    case "csv":
      return named(graph, columns.join(","), plainCell, ",");
    case "tsv":
      return named(graph, columns.join("\t"), plainCell, "\t");
    case "dimacs":
      return numbered(graph, `p ${directed ? "sp" : "edge"} ${n} ${m}`, directed ? "a " : "e ");
    case "pace":
      return numbered(graph, `p tw ${n} ${m}`, "");
    case "mtx":
      return numbered(graph, `${matrixBanner(graph)}\n${n} ${n} ${m}`, "", !directed);
    case "metis":
      return metis(graph);
    case "graphml":
      return graphml(graph);
    case "dot":
      return dot(graph);
    case "json":
      return nodeLink(graph);
  }
}

function matrixBanner({ costs, directed }: IndexedGraph): string {
  const kind = `${costs ? "real" : "pattern"} ${directed ? "general" : "symmetric"}`;
  return `%%MatrixMarket matrix coordinate ${kind}`;
}

/** An edge a line, and then each isolated vertex on a line of its own. */
function* named(
  graph: IndexedGraph,
  header: string,
  spell: (id: VertexId) => string,
  separator: string,
): Generator<string> {
  const { vertexCount, endpoints } = graph;
  const hasEdge = new Uint8Array(vertexCount);
  const type = graph.directed && separator !== " " ? `${separator}Directed` : "";
  yield header;
  for (let i = 0; i < endpoints.length; i += 2) {
    const [u, v] = [endpoints[i], endpoints[i + 1]];
    hasEdge[u] = hasEdge[v] = 1;
    const cost = graph.costs ? `${separator}${graph.costs[i / 2]}` : "";
    yield spell(idAt(graph, u)) + separator + spell(idAt(graph, v)) + cost + type;
  }
  const end = separator === " " ? "" : separator;
  for (let v = 0; v < vertexCount; v++) if (!hasEdge[v]) yield spell(idAt(graph, v)) + end;
}

/** Alone on a line, a bare `a-b` would be read as an edge. */
function undashed(id: VertexId): string {
  const text = word(id);
  return /^\w+-\w+$/.test(text) ? `"${text}"` : text;
}

/** An edge list has no mark for an escaped cell, so an id that would need one is refused. */
function plainCell(id: VertexId): string {
  if (id !== "" && !isFormula(id)) return cell(id);
  const reason = `a spreadsheet would not keep the id ${quote(id)} as text; choose another format`;
  throw new FormatError("unsupported", reason);
}

function* numbered(
  { endpoints, costs }: IndexedGraph,
  header: string,
  prefix: string,
  higherFirst = false,
): Generator<string> {
  yield header;
  for (let i = 0; i < endpoints.length; i += 2) {
    const [u, v] = [endpoints[i] + 1, endpoints[i + 1] + 1];
    const ends = higherFirst && u < v ? `${v} ${u}` : `${u} ${v}`;
    yield prefix + ends + (costs ? ` ${costs[i / 2]}` : "");
  }
}

function* metis(graph: IndexedGraph): Generator<string> {
  const { vertexCount, endpoints, costs } = graph;
  const places = new Adjacency(graph, (at) => at);
  const entry = (at: number) => `${endpoints[at] + 1}${costs ? ` ${costs[at >> 1]}` : ""}`;
  yield `${vertexCount} ${endpoints.length / 2}${costs ? " 1" : ""}`;
  for (let v = 0; v < vertexCount; v++) yield Array.from(places.neighbours(v), entry).join(" ");
}

/** As NetworkX and d3 read it. */
function* nodeLink(graph: IndexedGraph): Generator<string> {
  const { vertexCount, endpoints, positions } = graph;
  const node = (v: number) => ({
    id: idAt(graph, v),
    label: graph.labels?.[v],
    x: positions?.[2 * v],
    y: positions?.[2 * v + 1],
  });
  const edge = (i: number) => ({
    source: idAt(graph, endpoints[2 * i]),
    target: idAt(graph, endpoints[2 * i + 1]),
    weight: graph.costs?.[i],
  });
  yield* ["{", `  "directed": ${String(graph.directed === true)},`, '  "multigraph": false,'];
  yield* jsonList("nodes", vertexCount, node, ",");
  yield* jsonList("edges", endpoints.length / 2, edge, "");
  yield "}";
}
