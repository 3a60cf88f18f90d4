import { MalformedGraph } from "../faults.js";
import { Graph, type GraphOptions } from "../graph.js";
import { Names } from "./names.js";
import type { EdgeListGraph, GraphInput, IndexedGraph, VertexId } from "./types.js";

/** A graph with the user's names for its vertices. */
export interface NamedGraph<Id extends VertexId = VertexId> {
  graph: Graph;
  names: Names<Id>;
}

const MAX_VERTICES = 2 ** 31 - 2;

/** Reads either shape of graph, trusting nothing about it. */
export function readGraph<Id extends VertexId>(
  input: GraphInput<Id>,
  options: GraphOptions = {},
): NamedGraph<Id> {
  const { vertexCount, endpoints } = input as Partial<IndexedGraph>;
  if ((endpoints ?? vertexCount) != null && !isBelow(vertexCount ?? NaN, MAX_VERTICES)) {
    fail("vertexCount must be a number of vertices, not {0}", vertexCount);
  }
  const { names, ends } =
    endpoints == null
      ? readEdges(input as EdgeListGraph<Id>)
      : readIndexed(input as IndexedGraph<Id>);
  if (options.costs) checkCosts(options.costs, ends.length / 2);
  return { graph: new Graph(names.count, ends, options), names };
}

function checkCosts(costs: ArrayLike<number>, edges: number): void {
  if (costs.length !== edges)
    fail(`costs has {0} entries, and the graph lists ${edges} edges`, costs.length);
  for (let i = 0; i < edges; i++) {
    if (!Number.isFinite(costs[i])) fail(`costs[${i}] is {0}, not a finite number`, costs[i]);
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
    fail(`endpoints[${i}] is {0}, not an index below ${vertexCount}`, endpoints[i]);
  }
  const names = new Names(ids ?? indices<Id>(vertexCount));
  for (let v = 0; v < vertexCount; v++) {
    const id = checked(names.id(v), "ids", v);
    if (names.find(id) >= 0) fail(`ids[${v}] repeats {0}`, id);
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
      fail(`edges[${i}] holds {0}, not an index below vertexCount, ${vertexCount}`, id);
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
  return fail(`${field}[${index}] holds {0}: an id is a string or a finite number`, id);
}

function listed<T>(list: Iterable<T>, field: string, items: string): Iterable<T> {
  if (isObject(list) && Symbol.iterator in list) return list;
  return fail(`${field} must be a list of ${items}, not {0}`, list);
}

const isObject = (value: unknown) => typeof value === "object" && value !== null;
const isBelow = (value: number, end: number) =>
  Number.isInteger(value) && value >= 0 && value < end;

function fail(message: string, value?: unknown): never {
  throw new MalformedGraph(message, value);
}
