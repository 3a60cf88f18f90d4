import { VerifyError } from "../error.js";
import { showValue } from "../text/words.js";

export interface VerifyOptions {
  /** The most vertices on a path, or Infinity for a path cover. By default the document's, or 3. */
  k?: number | undefined;
}

/** Throws for an option that has a wrong value, or whose name is unknown and so perhaps mistyped. */
export function checkOptions(options: unknown): void {
  const fail = (message: string) => new VerifyError("INVALID_OPTION", message);
  if (typeof options !== "object" || options === null) {
    throw fail(`The options must be an object, not ${showValue(options)}`);
  }
  const stranger = Object.keys(options).find((name) => name !== "k");
  if (stranger !== undefined)
    throw fail(`Unknown option ${showValue(stranger)}: the only one is k`);
  const { k = 3 } = options as VerifyOptions;
  if (k !== Infinity && !(Number.isInteger(k) && k >= 1)) {
    throw fail(`k must be a whole number from 1 up, or Infinity, not ${showValue(k)}`);
  }
}

const SHAPES = "{ edges, vertices? } or { vertexCount, endpoints, ids? }";
const GRAPH_FIELDS = ["vertexCount", "endpoints", "ids", "edges", "vertices", "nodes"];
const NAMES_VERTICES = /^(n|order|v|isolated)$|node|vertex|vertices/;

/** Throws for a graph of neither shape, or with a field whose vertices or edges would be lost. */
export function checkGraphFields(graph: unknown): void {
  const fail = (message: string) => new VerifyError("INVALID_GRAPH", message);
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
  return value != null && typeof value !== "number";
}
