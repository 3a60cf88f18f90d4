import { VerifyError } from "../error.js";
import { showValue } from "../text/words.js";
import { MalformedGraph } from "../trusted/faults.js";
import type { GraphOptions } from "../trusted/graph.js";
import { type NamedGraph, readGraph } from "../trusted/input/read-graph.js";
import type { GraphInput, VertexId } from "../trusted/input/types.js";

const SHAPES = "{ edges, vertices? } or { vertexCount, endpoints, ids? }";
const GRAPH_FIELDS = ["vertexCount", "endpoints", "ids", "edges", "vertices", "nodes"];
const NAMES_VERTICES = /^(n|order|v|isolated|ids)$|node|vertex|vertices/;

const fail = (message: string) => new VerifyError("INVALID_GRAPH", message);

/** The caller's graph, or a `VerifyError` that says what is wrong with it. */
export function graphArgument<Id extends VertexId>(
  input: GraphInput<Id>,
  options?: GraphOptions,
): NamedGraph<Id> {
  checkFields(input);
  try {
    return readGraph(input, options);
  } catch (error) {
    if (!(error instanceof MalformedGraph)) throw error;
    throw fail(error.message.replace("{0}", () => showValue(error.value)));
  }
}

/** Throws for a graph of neither shape, or with a field whose vertices or edges would be lost. */
function checkFields(graph: unknown): void {
  const fields = Object(graph) as Record<string, unknown>;
  if ((fields.endpoints ?? fields.edges) == null) throw fail(`The graph must be ${SHAPES}`);
  const [shape, strays] =
    fields.endpoints == null
      ? ["edges", fields.ids == null ? [] : ["ids"]]
      : ["endpoints", ["vertices", "nodes", "edges"].filter((key) => isList(fields[key]))];
  if (strays.length > 0) {
    throw fail(`The graph has ${strays[0]} beside ${shape}: write ${SHAPES}`);
  }
  for (const key of Object.keys(fields)) {
    const letters = key.toLowerCase().replace(/[^a-z]/g, "");
    if (GRAPH_FIELDS.includes(key) || fields[key] == null || !NAMES_VERTICES.test(letters))
      continue;
    const cure = "list the vertices in vertices, or count them in vertexCount";
    throw fail(`The graph's field ${showValue(key)} is not read: ${cure}`);
  }
}

function isList(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
