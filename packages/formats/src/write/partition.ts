import { checkChoice, FormatError, quote } from "../error.js";
import { indexIds } from "../graph/ids.js";
import type { IndexedGraph, PartitionDocument } from "../types.js";
import { editedGraphml, holdsGraph } from "./graphml-source.js";
import { dot, graphml, type Placement, stepCosts } from "./markup.js";
import { cell, chunked, isFormula, jsonList, outputOf, word } from "./text.js";

export const partitionOutputs = ["lines", "json", "csv", "tsv", "graphml", "dot"] as const;

export type PartitionOutput = (typeof partitionOutputs)[number];

/**
 * The format that a file's extension asks for, or a path a line if it asks for none.
 *
 * @throws {FormatError} if it asks for one that is not written.
 */
export function partitionOutputOf(name: string): PartitionOutput {
  return outputOf(name, partitionOutputs);
}

/**
 * A partition as chunks of text that `readPartition` reads back, in linear time. Only JSON keeps
 * more of the document than its paths. GraphML and DOT hold the whole graph, and a graph that was
 * read from GraphML keeps all that its file held.
 *
 * @example
 * const graph = await readGraph("a,b\nb,c d\n");
 * [...writePartition(graph, { paths: [["a", "b", "c d"]] })].join(""); // 'a b "c d"\n'
 */
export function writePartition(
  graph: IndexedGraph,
  document: PartitionDocument,
  format: PartitionOutput = "lines",
): Iterable<string> {
  checkChoice("the output format", format, partitionOutputs);
  switch (format) {
    case "lines":
      return chunked(lines(document));
    case "json":
      return chunked(json(document));
    case "csv":
      return chunked(table(graph, document, ","));
    case "tsv":
      return chunked(table(graph, document, "\t"));
    case "graphml":
      return holdsGraph(graph.graphml, graph)
        ? chunked(editedGraphml(graph, graph.graphml, place(graph, document)), "")
        : chunked(graphml(graph, place(graph, document)));
    case "dot":
      return chunked(dot(graph, place(graph, document)));
  }
}

function* lines({ paths }: PartitionDocument): Generator<string> {
  for (const path of paths) yield path.map(word).join(" ");
}

/** A field a line, but a path or a step of the trace a line. */
function* json(document: PartitionDocument): Generator<string> {
  const fields = Object.entries(document).filter(([, value]) => value !== undefined);
  yield "{";
  for (const [i, [key, value]] of fields.entries()) {
    const comma = i + 1 < fields.length ? "," : "";
    if (Array.isArray(value) && value.length > 0)
      yield* jsonList(key, value.length, (j) => value[j], comma);
    else yield `  ${JSON.stringify(key)}: ${JSON.stringify(value)}${comma}`;
  }
  yield "}";
}

/** With costs, each row has that of the step to its vertex. */
function* table(
  graph: IndexedGraph,
  document: PartitionDocument,
  separator: string,
): Generator<string> {
  const placement = graph.costs && place(graph, document);
  const costs = placement && stepCosts(graph, placement);
  yield ["vertex", "path", "position", ...(costs ? ["cost"] : [])].join(separator);
  for (const [i, path] of document.paths.entries()) {
    for (const [j, id] of path.entries()) {
      const cells = [cell(isFormula(id) ? `'${id}` : id), i + 1, j + 1];
      const cost = placement && costs?.[placement.ids.find(id)];
      if (cost !== undefined) cells.push(Number.isNaN(cost) ? "" : cost);
      yield cells.join(separator);
    }
  }
}

function place(graph: IndexedGraph, { paths }: PartitionDocument): Placement {
  const ids = indexIds(graph);
  const [path, position] = [new Int32Array(ids.count), new Int32Array(ids.count)];
  for (const [i, members] of paths.entries()) {
    for (const [j, id] of members.entries()) {
      const v = ids.find(id);
      if (v < 0 || path[v] > 0) {
        const defect = v < 0 ? "is not in the graph" : "is listed twice";
        throw new FormatError("bad-option", `the vertex ${quote(id)} of path ${i + 1} ${defect}`);
      }
      path[v] = i + 1;
      position[v] = j + 1;
    }
  }
  return { ids, path, position };
}
