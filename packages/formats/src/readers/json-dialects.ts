/** Brings every layout of JSON to one: a list of nodes, and a table of edges. */

import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { isArray, isId, isObject, type JsonObject } from "../input/json.js";
import { isNumber } from "../input/row.js";
import { FLAGS } from "../table/columns.js";
import { askedNames } from "../table/header.js";
import { candidatesOf, holdsAll, namedColumns } from "../table/names.js";
import { countsUp } from "../table/sample.js";
import type { VertexId } from "../types.js";

const NODES = /^(nodes|vertices)$/i;
const EDGES = /^(edges|links|arcs|relationships|connections|edge_?(list|index))$/i;
const EXPECTED =
  'expected a graph: an object with "nodes" and "edges" or "links", or a list of edges';

export interface Parts {
  nodes: unknown[];
  /** Each a record, or a list of cells. */
  edges: unknown[];
  /** "mixed" if a record may be a node, and "pairs" if the ends were found by other means. */
  kind?: "mixed" | "pairs";
  /** The whole numbers that stand beside the edges, by key. One may be the number of vertices. */
  numbers?: [string, number][];
}

/** The graph within JSON Graph Format's or Cytoscape's wrapper. */
export function unwrap(root: unknown, graph: GraphBuilder): unknown {
  if (!isObject(root) || "nodes" in root || "edges" in root || "links" in root) return root;
  if (isMap(root)) return root;
  if (isArray(root.graphs) && root.graphs.some(isObject)) {
    return root.graphs.filter(() => graph.startGraph()).at(0);
  }
  const inner = root.elements ?? root.graph;
  return isObject(inner) || (isArray(inner) && !inner.some(isId)) ? inner : root;
}

export function partsOf(root: unknown, graph: GraphBuilder, context: Context): Parts {
  if (isArray(root)) return matrixParts(root, context) ?? listParts(root, context);
  if (!isObject(root)) throw context.error("syntax", EXPECTED);
  if ("hyperedges" in root) throw context.error("unsupported", "hyperedges are not read");
  const keys = Object.keys(root).filter((key) => root[key] !== null);
  const nodeKey = keys.find((key) => NODES.test(key) && typeof root[key] !== "number");
  const edgeKeys = keys.filter((key) => EDGES.test(key) && typeof root[key] !== "number");
  // In a map of neighbours, a vertex may be called "Links".
  const isOwn = (key: string) => /^(nodes|vertices|edges|links)$/.test(key) || !isIdList(root[key]);
  const hasOwnKey = keys.some((key) => (key === nodeKey || edgeKeys.includes(key)) && isOwn(key));
  if (isMap(root) || !hasOwnKey) {
    if ("paths" in root && !isMap(root))
      throw context.error("unsupported", "this is a partition, not a graph");
    return tableParts(root, graph, context) ?? mapParts(root, context);
  }

  const listed = nodeKey === undefined ? [] : root[nodeKey];
  const nodes = isObject(listed) ? keyedNodes(listed) : listed;
  if (!isArray(nodes)) throw context.error("syntax", '"nodes" must be a list or an object');
  if (isArray(root.adjacency)) {
    const lists = root.adjacency.map((list) => (isArray(list) ? list : [list]));
    const edges = lists.flatMap((list, i) => list.map((end) => [nodes[i], end, end]));
    return { nodes, edges, kind: "pairs" };
  }
  const read = [nodeKey, ...edgeKeys, "graph"];
  const unread = keys.find(
    (key) => !read.includes(key) && isArray(root[key]) && root[key].length > 0,
  );
  if (edgeKeys.length === 0 && nodes.length > 1) {
    const shown = keys.slice(0, 8).map(quote).join(", ");
    context.warn(`there is no "edges" or "links" beside the nodes, only ${shown}`);
  } else if (unread !== undefined) {
    context.warn(`the list ${quote(unread)} is neither the nodes nor the edges, and was not read`);
  }
  const edges = edgeKeys.flatMap((key) => {
    const list = root[key];
    if (isArray(list)) return untransposed(list, context, /index/i.test(key));
    if (!isObject(list)) throw context.error("syntax", `${quote(key)} must be a list`);
    return tableParts(list, graph, context)?.edges ?? keyedEdges(list, context);
  });
  const numbers = [root, root.graph, root.meta, root.metadata]
    .flatMap((fields) => (isObject(fields) ? Object.entries(fields) : []))
    .filter(([, value]) => isId(value) && /^\d+$/.test(String(value)))
    .map(([key, value]): [string, number] => [key, Number(value)]);
  return { nodes, edges, numbers };
}

/** Cytoscape keeps an element's fields under `data`. */
export function fieldsOf(item: unknown): unknown {
  return isObject(item) && isObject(item.data) ? { ...item.data, ...item } : item;
}

function isIdList(value: unknown): value is (string | number)[] {
  return isArray(value) && value.every(isId);
}

/** Whether the values are lists of ids, some of which are keys: vertices, whatever their names. */
function isMap(root: JsonObject): boolean {
  const lists = Object.values(root);
  const isKey = (id: string | number) => Object.hasOwn(root, id);
  if (Object.keys(root).every((key) => NODES.test(key) || EDGES.test(key))) return false;
  return lists.every(isIdList) && lists.some((list) => list.some(isKey));
}

/** JSON Graph Format has each node under its id. */
function keyedNodes(nodes: JsonObject): JsonObject[] {
  return Object.entries(nodes).map(([id, node]) => ({ ...(isObject(node) && node), id }));
}

/** Each edge under its id, unless the keys are vertices above their neighbours. */
function keyedEdges(edges: JsonObject, context: Context): unknown[] {
  const values = Object.values(edges);
  if (!isMap(edges)) return values;
  const arePairs = values.every((list) => isArray(list) && list.length === 2);
  const reading = arePairs ? "an edge under its id" : "a vertex and its neighbours";
  context.warn(`each entry among the edges was read as ${reading}`);
  return arePairs ? values : mapParts(edges, context).edges;
}

/** Edges, among which Cytoscape and Neo4j put the nodes. */
function listParts(list: unknown[], context: Context): Parts {
  const isNode = (item: unknown) =>
    isObject(item)
      ? item.group === "nodes" ||
        (isObject(item.data) &&
          "id" in item.data &&
          !("target" in item.data) &&
          Object.keys(item).every((key) => !isId(item[key]) || key === "classes"))
      : !isArray(item);
  const rest = list.filter((item) => !isNode(item));
  return { nodes: list.filter(isNode), edges: untransposed(rest, context, false), kind: "mixed" };
}

/** A row of sources above a row of targets, and perhaps one of weights, as an edge a row. */
function untransposed(rows: unknown[], context: Context, isSure: boolean): unknown[] {
  if (rows.length < 2 || rows.length > 3 || !rows.every(isIdList)) return rows;
  const [sources, targets] = rows;
  if (rows.some((row) => row.length !== sources.length)) return rows;
  const isAlike = (id: unknown) => typeof id === typeof sources[0] && !String(id).includes(".");
  const areIds = sources.every(isAlike) && targets.every(isAlike);
  if (!isSure && (!areIds || sources.length < rows.length + 2)) return rows;
  if (!isSure) context.warn("the lists were read as a row of sources above a row of targets");
  return transposed(rows);
}

/** A square of numbers. Three edges with weights are one too, but have no zero diagonal. */
function matrixParts(
  rows: unknown[],
  context: Context,
  ids: unknown[] = [...rows.keys()],
): Parts | undefined {
  const n = rows.length;
  const isRow = (row: unknown): row is unknown[] =>
    isArray(row) && row.length === n && row.every((cell) => isId(cell) && isNumber(String(cell)));
  if (n < 3 || !rows.every(isRow)) return undefined;
  if (n === 3 && rows.some((row, i) => Number(row[i]) !== 0)) return undefined;
  context.warn("the lists were read as the rows of an adjacency matrix");
  const edges = rows.flatMap((row, u) =>
    row.flatMap((cell, v) => (Number(cell) ? [[ids[u], ids[v], cell]] : [])),
  );
  return { nodes: ids, edges, kind: "pairs" };
}

/** A table in one of pandas' orients: `split`, `table`, `index`, `columns` or `list`. */
function tableParts(root: JsonObject, graph: GraphBuilder, context: Context): Parts | undefined {
  const { data, columns, index } = root;
  const hasRows = isArray(data) && !data.some(isId);
  if (hasRows && (data.length > 0 || "schema" in root || "columns" in root)) {
    if (!isIdList(columns) || !data.every(isArray)) return listParts(data, context);
    const isSquare = isIdList(index) && index.join() === columns.join();
    return (isSquare ? matrixParts(data, context, columns) : undefined) ?? records(columns, data);
  }
  const asked = askedNames(graph.options);
  const values = Object.values(root);
  if (values.every(isObject)) return nestedTable(Object.keys(root), values, asked);

  const names = Object.keys(root).filter((name) => isArray(root[name]));
  const lists = names.map((name) => root[name] as unknown[]);
  if (names.length < 2) return undefined;
  const isFull = lists.every((list) => list.length === lists[0].length);
  const [areAsked, arePlain] = [holdsAll(names, asked), namedColumns(names) !== undefined];
  const areNames = areAsked || candidatesOf(names).length > 0;
  // In a map of neighbours, what stands within names a vertex that has a key.
  const isKey = (id: unknown) => isId(id) && Object.hasOwn(root, id);
  const isLinked = !areAsked && lists.some((list) => list.some(isKey));
  if (isLinked && (!areNames || lists.every((list) => list.every(isKey)))) return undefined;
  if (!isFull && !isLinked && arePlain) {
    const shown = names.slice(0, 8).map(quote).join(", ");
    throw context.error("truncated", `the columns ${shown} differ in length`);
  }
  if (!isFull) return undefined;
  // "user1" and "user2" name no columns beside "user3".
  const isNumbered = names.some((name) => name.endsWith("3"));
  const isTable = areAsked || arePlain || (!isLinked && areNames && !isNumbered);
  if (lists[0].length > 1 && !areAsked && (isLinked || !arePlain)) {
    const reading = isTable ? "a column of a table" : "a vertex above its neighbours";
    context.warn(`each key was read as ${reading}; ${FLAGS}`);
  }
  return isTable ? records(names, transposed(lists)) : undefined;
}

/** Objects under the keys `outer`, if they are the rows or the columns of a table. */
function nestedTable(outer: string[], values: JsonObject[], asked: string[]): Parts | undefined {
  const inner = Object.keys(values.at(0) ?? {});
  const areAlike = values.every((value) => Object.keys(value).join() === inner.join());
  const areNames = (keys: string[]) => holdsAll(keys, asked) || candidatesOf(keys).length > 0;
  const asRows = { nodes: [], edges: values };
  const asColumns = () => records(outer, transposed(values.map((value) => Object.values(value))));
  const isGrid = areAlike && outer.length > 1 && inner.length > 1 && outer.length !== inner.length;
  // Where neither rows nor columns have names, the columns are the fewer.
  if (isGrid && countsUp(outer) && countsUp(inner)) {
    return outer.length < inner.length ? asColumns() : asRows;
  }
  const keys = new Set(outer);
  if (values.some((value) => Object.keys(value).some((key) => keys.has(key)))) return undefined;
  if (namedColumns(inner)) return asRows;
  if (areAlike && inner.length > 1 && (areNames(inner) || countsUp(outer))) return asRows;
  const areColumns = areAlike && outer.length > 1 && (areNames(outer) || countsUp(inner));
  return areColumns ? asColumns() : undefined;
}

function records(names: VertexId[], rows: unknown[][]): Parts {
  const record = (row: unknown[]) => names.map((name, i) => [name, row.at(i) ?? null] as const);
  return { nodes: [], edges: rows.map((row) => Object.fromEntries(record(row))) };
}

function transposed(rows: unknown[][]): unknown[][] {
  return rows[0].map((_, i) => rows.map((row) => row[i]));
}

/** `{ "a": ["b", "c"] }`, or with a weight or attributes under each neighbour. */
function mapParts(root: JsonObject, context: Context): Parts {
  const nodes = Object.keys(root);
  const lists = Object.values(root);
  const keysOf = (list: unknown) => (isObject(list) ? Object.keys(list) : []);
  const isKey = (id: string) => Object.hasOwn(root, id);
  const areLinked = lists.some((list) => keysOf(list).some(isKey));
  // The same keys under each, and none of them a vertex, are attributes of nodes.
  const first = keysOf(lists[0]).join();
  const areAttributes =
    !areLinked &&
    nodes.length > 1 &&
    first !== "" &&
    lists.every((list) => keysOf(list).join() === first);
  if (nodes.length === 0 || areAttributes) throw context.error("syntax", EXPECTED);
  if (!areLinked && lists.some((list) => keysOf(list).length > 0)) {
    context.warn("the inner keys were read as neighbours, though none of them is an outer key");
  }
  // A matrix has a cell for every two vertices, and 0 where there is no edge.
  const isMatrix = lists.every((list) => keysOf(list).filter(isKey).length === nodes.length);

  const edges = Object.entries(root).flatMap(([id, list]): unknown[][] => {
    if (isIdList(list)) return list.map((end) => [id, end]);
    const isWeight = ([end, value]: [string, unknown]) =>
      isKey(end) || isObject(value) || (isId(value) && isNumber(String(value)));
    const entries = isObject(list) ? Object.entries(list) : undefined;
    if (!entries?.every(isWeight)) throw context.error("syntax", EXPECTED);
    const present = entries.filter(([, value]) => !isMatrix || Number(value) !== 0);
    return present.map(([end, value]) => [id, idOf(end), value]);
  });
  return { nodes: nodes.map(idOf), edges, kind: "pairs" };
}
