import { quote } from "../error.js";
import type { GraphBuilder, Reader } from "../graph/builder.js";
import { IdTable } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { Cursor } from "../input/cursor.js";
import { wholeText } from "../input/input.js";
import { asId, isId, isObject, type JsonObject, lineOf, parseJson } from "../input/json.js";
import { isPython, joinLines, pythonToJson } from "../input/python.js";
import type { Direction, VertexId } from "../types.js";
import { fieldsOf, type Parts, partsOf, unwrap } from "./json-dialects.js";
import { JsonEdges } from "./json-edges.js";

/** Where a node may have its id, and where only a name. */
const ID_KEYS = ["id", "key", "v"];
const NAME_KEYS = ["value", "name", "label", "Id", "ID", "Name", "Label"];
const COUNT = /^(n|order|(n|num|number_?of)?_?(nodes|vertices)|(node|vertex)_?count)$/i;
/** Keys whose numbers are never ids, and are many. */
const MEASURES = ["x", "y", "z", "weight", "size"];

/** A graph or a table of edges in JSON, in JSON Lines, or as Python prints it. */
export const readJson: Reader = async (input, graph) => {
  const { context } = input;
  let text = await wholeText(input);
  if (isPython(input.head)) {
    graph.understood.notation = "a Python literal";
    text = pythonToJson(text);
  }
  const open = () => new Cursor(joinLines(text), context, input.firstLine);
  const value = parseJson(open(), (key) => !MEASURES.includes(key));
  const root = unwrap(value, graph);
  if (root === undefined) return;
  const parts = partsOf(root, graph, context);
  graph.direction = isObject(root) ? directionOf(root) : "unstated";

  const edges = new JsonEdges(parts, graph, context);
  const { ends } = edges;
  const nodes = parts.nodes.map(fieldsOf);
  const { ids, byPlace } = identify(nodes, ends, context);
  const vertices = nodes.map((node, i) => {
    // A map of neighbours needs no key for a vertex that others list.
    const vertex =
      parts.kind === "pairs" && !isObject(node) ? graph.ids.add(ids[i]) : graph.declare(ids[i]);
    if (isObject(node)) describe(vertex, node, graph);
    return vertex;
  });
  const vertexAt = (end: VertexId) => (byPlace ? vertices[Number(end)] : graph.ids.add(end));
  for (let i = 0; i < edges.rows.length; i++) {
    const [u, v, cost] = [vertexAt(ends[2 * i]), vertexAt(ends[2 * i + 1]), edges.cost(i)];
    // Parsing loses the lines, so that of a bad cost takes a second pass.
    if (u !== v && typeof graph.costs?.parse(cost) === "string") {
      const row = edges.rows[i];
      context.line = lineOf(isObject(row) && isObject(row.data) ? row.data : row, value, open());
    }
    graph.edge(u, v, cost, edges.direction(i));
  }
  for (const id of edges.lone) if (!byPlace) graph.ids.add(id);
  useCount(parts, graph, context);
};

function directionOf(root: JsonObject): Direction {
  const { directed, type } = { ...root, ...(isObject(root.options) && root.options) };
  if (directed === true || type === "directed" || (type === "mixed" && "options" in root))
    return "directed";
  return directed === false || type === "undirected" ? "undirected" : "unstated";
}

/** Checks a stated number of vertices, and adds those that it implies and no edge names. */
function useCount({ nodes, numbers = [] }: Parts, graph: GraphBuilder, context: Context): void {
  const count = numbers.find(([key]) => COUNT.test(key))?.[1];
  if (count !== undefined) graph.stateVertices(count);
  if (nodes.length > 0 || graph.options.ignoreCounts) return;
  if (count === undefined) {
    const other = numbers.find(([, value]) => value > graph.vertexCount && value !== graph.listed);
    const advice = 'if it counts the vertices, call it "n" (--ignore-counts accepts this)';
    if (other) context.warn(`the number under ${quote(other[0])} was not read; ${advice}`);
    return;
  }
  const first = graph.firstNumber(count);
  if (first === undefined || graph.vertexCount >= count) return;
  for (let id = first; id < first + count; id++) graph.ids.add(id);
  const reading = `by the stated count, the vertices are ${first} to ${first + count - 1}`;
  context.warn(`${reading}; --ignore-counts reads only those of the edges`);
}

/** The nodes' ids, and whether the edges give places in the list of nodes, as in d3. */
function identify(
  nodes: unknown[],
  ends: VertexId[],
  context: Context,
): { ids: VertexId[]; byPlace: boolean } {
  if (nodes.length === 0) return { ids: [], byPlace: false };
  const under = (key: string) => nodes.map((node) => asId(isObject(node) ? node[key] : node));
  const tableOf = (ids: VertexId[]) => {
    const table = new IdTable(context);
    for (const id of ids) table.add(id);
    return table;
  };
  const hasAllEnds = (ids: (VertexId | undefined)[]): ids is VertexId[] => {
    if (!ids.every((id) => id !== undefined)) return false;
    const known = tableOf(ids);
    return ends.every((end) => known.find(end) >= 0);
  };
  const isPlace = (end: VertexId) => typeof end === "number" && end in nodes;
  const byPlace = ends.every(isPlace);
  const own = ID_KEYS.map(under).find((ids) => ids.some((id) => id !== undefined));
  if (own && hasAllEnds(own)) return { ids: own, byPlace: false };
  if (!own && byPlace) return { ids: [...nodes.keys()], byPlace };

  const others = [...ID_KEYS, ...NAME_KEYS].map(under).filter(hasAllEnds);
  const other = others.find((ids) => tableOf(ids).count === ids.length);
  if (other && !byPlace) return { ids: other, byPlace };
  const ids = own ?? under("name");
  if (!own && ends.every(Number.isInteger)) {
    const stray = quote(ends.find((end) => !isPlace(end)) ?? "");
    const places = `the nodes have no ids, and places only from 0 to ${nodes.length - 1}`;
    throw context.error("out-of-range", `an edge names ${stray}, but ${places}`);
  }
  if (!ids.every((id) => id !== undefined)) {
    const node = ids.indexOf(undefined) + 1;
    throw context.error("syntax", `node ${node} has no id, a string or a number`);
  }
  if (byPlace) {
    const reading = "were read as places in the list of nodes, from 0";
    context.warn(`the edges' ends are not the nodes' ids, and ${reading}`);
  }
  return { ids, byPlace };
}

function describe(vertex: number, node: JsonObject, graph: GraphBuilder): void {
  for (const fields of [node, node.attributes, node.value, node.metadata, node.position]) {
    if (!isObject(fields)) continue;
    const kept = { x: fields.x, y: fields.y, label: fields.label ?? fields.name };
    for (const [name, value] of Object.entries(kept)) {
      if (isId(value)) graph.attributes.set(vertex, name, String(value));
    }
  }
}
