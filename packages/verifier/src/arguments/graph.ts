import { VerifyError } from "../error.js";
import { showValue } from "../text/words.js";
import type { VertexId } from "../trusted/document.js";
import { Graph, type GraphOptions } from "../trusted/graph.js";
import { type NamedGraph, Names } from "../trusted/names.js";

/** A graph as pairs of ids. Loops and repeats are dropped. */
export interface EdgeListGraph<Id extends VertexId = VertexId> {
  /** Optional extras: a vertex on an edge need not be listed. */
  readonly vertices?: Iterable<Id> | undefined;
  /** Read as `vertices`. */
  readonly nodes?: Iterable<Id> | undefined;
  /** With no list of vertices, they are 0 to `vertexCount - 1`. With one, the count must agree. */
  readonly vertexCount?: number | undefined;
  readonly edges: Iterable<readonly Id[]>;
}

/** A graph on the vertices 0 to `vertexCount - 1`. Loops and repeats are dropped. */
export interface IndexedGraph<Id extends VertexId = VertexId> {
  readonly vertexCount: number;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. */
  readonly endpoints: ArrayLike<number>;
  /** The vertices' distinct names. Without them, a vertex is named by its index. */
  readonly ids?: ArrayLike<Id> | undefined;
}

export type GraphInput<Id extends VertexId = VertexId> = EdgeListGraph<Id> | IndexedGraph<Id>;

const MAX_VERTICES = 2 ** 31 - 2;
const SHAPES = "{ edges, vertices? } or { vertexCount, endpoints, ids? }";
const GRAPH_FIELDS = ["vertexCount", "endpoints", "ids", "edges", "vertices", "nodes"];
const NAMES_VERTICES = /^(n|order|v|isolated|ids)$|node|vertex|vertices/;

/** The caller's graph in either shape, or a `VerifyError` that says what is wrong with it. */
export function graphArgument<Id extends VertexId>(
  input: GraphInput<Id>,
  options: GraphOptions = {},
): NamedGraph<Id> {
  checkFields(input);
  const { vertexCount, endpoints } = input as Partial<IndexedGraph>;
  if ((endpoints ?? vertexCount) != null && !isBelow(vertexCount ?? NaN, MAX_VERTICES)) {
    fail(`vertexCount must be a number of vertices, not ${showValue(vertexCount)}`);
  }
  const { names, ends } =
    endpoints == null
      ? readEdges(input as EdgeListGraph<Id>)
      : readIndexed(input as IndexedGraph<Id>);
  if (options.costs) checkCosts(options.costs, ends.length / 2);
  return { graph: new Graph(names.count, ends, options), names };
}

/** Throws for a graph of neither shape, or with a field whose vertices or edges would be lost. */
function checkFields(graph: unknown): void {
  const fields = Object(graph) as Record<string, unknown>;
  if ((fields.endpoints ?? fields.edges) == null) fail(`The graph must be ${SHAPES}`);
  const [shape, strays] =
    fields.endpoints == null
      ? ["edges", fields.ids == null ? [] : ["ids"]]
      : ["endpoints", ["vertices", "nodes", "edges"].filter((key) => isObject(fields[key]))];
  if (strays.length > 0) {
    fail(`The graph has ${strays[0]} beside ${shape}: write ${SHAPES}`);
  }
  for (const key of Object.keys(fields)) {
    const letters = key.toLowerCase().replace(/[^a-z]/g, "");
    if (GRAPH_FIELDS.includes(key) || fields[key] == null || !NAMES_VERTICES.test(letters))
      continue;
    const cure = "list the vertices in vertices, or count them in vertexCount";
    fail(`The graph's field ${showValue(key)} is not read: ${cure}`);
  }
}

function checkCosts(costs: ArrayLike<number>, edges: number): void {
  if (costs.length !== edges)
    fail(`costs has ${showValue(costs.length)} entries, and the graph lists ${edges} edges`);
  for (let i = 0; i < edges; i++) {
    if (!Number.isFinite(costs[i]))
      fail(`costs[${i}] is ${showValue(costs[i])}, not a finite number`);
  }
}

function readIndexed<Id extends VertexId>({ vertexCount, endpoints, ids }: IndexedGraph<Id>) {
  if (!isObject(endpoints) || endpoints.length % 2 !== 0) {
    fail("endpoints must be an array with two entries for each edge");
  }
  if (ids != null && (!isObject(ids) || ids.length !== vertexCount)) {
    fail(`ids must be an array with one entry for each of the ${vertexCount} vertices`);
  }
  for (let i = 0; i < endpoints.length; i++) {
    if (isBelow(endpoints[i], vertexCount)) continue;
    fail(`endpoints[${i}] is ${showValue(endpoints[i])}, not an index below ${vertexCount}`);
  }
  const names = new Names(ids ?? indices<Id>(vertexCount));
  for (let v = 0; v < vertexCount; v++) {
    const id = checked(names.id(v), "ids", v);
    if (names.find(id) >= 0) fail(`ids[${v}] repeats ${showValue(id)}`);
    names.enter();
  }
  return { names, ends: endpoints };
}

function readEdges<Id extends VertexId>(input: EdgeListGraph<Id>) {
  const { vertexCount, vertices, nodes, edges } = input;
  const isNumbered = vertexCount != null && (vertices ?? nodes) == null;
  const ids: Id[] = [];
  const names = new Names(isNumbered ? indices<Id>(vertexCount) : ids);
  while (isNumbered && names.count < vertexCount) names.enter();
  const vertexOf = (id: Id, field: string, i: number) => {
    const v = names.find(checked(id, field, i));
    if (v >= 0) return v;
    if (isNumbered) {
      fail(`edges[${i}] holds ${showValue(id)}, not an index below vertexCount, ${vertexCount}`);
    }
    ids.push(id);
    return names.enter();
  };
  for (const [field, list] of Object.entries({ vertices, nodes })) {
    let i = 0;
    for (const id of listed(list ?? [], field, "ids")) vertexOf(id, field, i++);
  }
  const endpoints: number[] = [];
  for (const edge of listed(edges, "edges", "pairs")) {
    const i = endpoints.length / 2;
    if (!isObject(edge) || edge.length !== 2) fail(`edges[${i}] is not a pair of ids`);
    endpoints.push(vertexOf(edge[0], "edges", i), vertexOf(edge[1], "edges", i));
  }
  if ((vertexCount ?? names.count) !== names.count) {
    fail(`vertexCount is ${String(vertexCount)}, but the graph names ${names.count} vertices`);
  }
  return { names, ends: endpoints };
}

function indices<Id extends VertexId>(count: number): ArrayLike<Id> {
  const all = new Int32Array(count);
  for (let v = 0; v < count; v++) all[v] = v;
  return all as ArrayLike<VertexId> as ArrayLike<Id>;
}

function checked<Id extends VertexId>(id: Id, field: string, index: number): Id {
  if (typeof id === "string" || Number.isFinite(id)) return id;
  return fail(`${field}[${index}] holds ${showValue(id)}: an id is a string or a finite number`);
}

function listed<T>(list: Iterable<T>, field: string, items: string): Iterable<T> {
  if (isObject(list) && Symbol.iterator in list) return list;
  return fail(`${field} must be a list of ${items}, not ${showValue(list)}`);
}

const isObject = (value: unknown) => typeof value === "object" && value !== null;
const isBelow = (value: number, end: number) =>
  Number.isInteger(value) && value >= 0 && value < end;

function fail(message: string): never {
  throw new VerifyError("INVALID_GRAPH", message);
}
