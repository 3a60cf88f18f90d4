import { show, SolveError } from "../errors.js";
import { NONE } from "./adjacency.js";
import { checkIds, IdIndex, isId, notAnId } from "./ids.js";
import type { EdgeListGraph, IndexedGraph, VertexId } from "./input.js";

/** Vertices and arcs are numbered in 32-bit integers, with room for two slots a vertex. */
const MAX_SIZE = 2 ** 30 - 1;
const SHAPES = "A graph is { edges, vertices? } or { vertexCount, endpoints, ids? }.";
const LISTS = ["edges", "vertices", "nodes"];
/** The letters of a key that plainly lists or counts vertices. Ignoring it could lose some. */
const NAMES_VERTICES = /^(n|order|v|isolated|ids)$|node|vertex|vertices/;

/** An edge list, with the near misses that are read as they were meant. */
interface LooseEdgeList<Id extends VertexId> extends EdgeListGraph<Id> {
  readonly nodes?: Iterable<Id>;
  readonly vertexCount?: number;
}

/** Checks a caller's graph of either shape. The result's ids are its own copy. */
export function toIndexed<Id extends VertexId>(
  input: IndexedGraph<Id> | LooseEdgeList<Id>,
): IndexedGraph<Id> {
  if (!isObject(input)) throw invalid(SHAPES);
  if ("endpoints" in input) {
    const isRead = (key: string, value: unknown): boolean =>
      key === "vertexCount" || key === "ids" || (LISTS.includes(key) && !isList(value));
    refuseUnread(input, "endpoints", isRead);
    return checkIndexed(input);
  }
  if (!isList(input.edges)) throw invalid(SHAPES);
  refuseUnread(input, "edges", (key) => key === "vertexCount" || LISTS.includes(key));
  const { vertices, nodes, vertexCount } = input;
  const graph = indexEdges(input);
  if (isAbsent(vertexCount)) return graph;
  if (isAbsent(vertices ?? nodes)) return numberedFromZero(graph, vertexCount);
  if (graph.vertexCount === vertexCount) return graph;
  throw invalid(
    `vertexCount is ${show(vertexCount)}, but ${graph.vertexCount} vertices are named.`,
  );
}

function refuseUnread(
  input: object,
  shape: string,
  isRead: (key: string, value: unknown) => boolean,
): void {
  for (const [key, value] of Object.entries(input)) {
    if (isAbsent(value) || isRead(key, value)) continue;
    if (key === "edges" || NAMES_VERTICES.test(key.toLowerCase().replace(/[^a-z]/g, ""))) {
      throw invalid(`${key} is not read beside ${shape}. ${SHAPES}`);
    }
  }
}

/** `{ vertexCount, edges }`, whose ids are the indices. */
function numberedFromZero<Id extends VertexId>(
  { endpoints, ids = [] }: IndexedGraph<Id>,
  vertexCount: number,
): IndexedGraph<Id> {
  checkCount(vertexCount);
  const indices = Int32Array.from(ids, (id) => {
    if (isIndex(id, vertexCount)) return id;
    const rule = `with vertexCount, the vertices are 0 to ${vertexCount - 1}`;
    throw invalid(`An edge ends at ${show(id)}, but ${rule}. List other ids in vertices.`);
  });
  return { vertexCount, endpoints: Int32Array.from(endpoints, (v) => indices[v]) };
}

function checkIndexed<Id extends VertexId>(graph: IndexedGraph<Id>): IndexedGraph<Id> {
  const { vertexCount, endpoints, ids } = graph;
  checkCount(vertexCount);
  if (!isObject(endpoints) || endpoints.length % 2 !== 0 || endpoints.length > 2 * MAX_SIZE) {
    throw invalid(`endpoints must hold two vertices for each of at most ${MAX_SIZE} edges.`);
  }
  for (let i = 0; i < endpoints.length; i++) {
    const v = endpoints[i];
    if (!Number.isInteger(v) || v < 0 || v >= vertexCount) {
      throw invalid(`endpoints[${i}] is ${show(v)}, not a vertex from 0 to ${vertexCount - 1}.`);
    }
  }
  if (isAbsent(ids)) return { vertexCount, endpoints };
  checkIds(vertexCount, ids);
  const copy = ArrayBuffer.isView(ids) ? (ids as unknown as Id[]).slice() : Array.from(ids);
  return { vertexCount, endpoints, ids: copy };
}

/** Numbers the vertices in order of appearance, edges first. */
function indexEdges<Id extends VertexId>(graph: LooseEdgeList<Id>): IndexedGraph<Id> {
  const index = new IdIndex();
  const ids: Id[] = [];
  const indexOf = (id: Id): number => {
    const known = index.get(id);
    if (known !== NONE) return known;
    index.add(id, ids.length);
    return ids.push(id) - 1;
  };

  const endpoints: number[] = [];
  for (const edge of graph.edges) {
    if (!isList(edge) || edge.length !== 2) {
      throw invalid(`edges[${endpoints.length / 2}] is ${show(edge)}, not a pair of ids.`);
    }
    for (const id of edge) {
      if (!isId(id)) throw notAnId(id, `An end of edges[${endpoints.length >> 1}]`);
      endpoints.push(indexOf(id));
    }
  }
  for (const key of ["vertices", "nodes"] as const) {
    const list = graph[key] ?? [];
    if (!isList(list)) throw invalid(`${key} is ${show(list)}, not a list of ids.`);
    for (const id of list) {
      if (!isId(id)) throw notAnId(id, `An entry of ${key}`);
      indexOf(id);
    }
  }
  return { vertexCount: ids.length, endpoints, ids };
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function isList(value: unknown): boolean {
  return isObject(value) && Symbol.iterator in (value as object);
}

function invalid(message: string): SolveError {
  return new SolveError("INVALID_GRAPH", message);
}

function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

function isIndex(value: unknown, count: number): value is number {
  return Number.isInteger(value) && Number(value) >= 0 && Number(value) < count;
}

function checkCount(vertexCount: number): void {
  if (isIndex(vertexCount, MAX_SIZE + 1)) return;
  throw invalid(`vertexCount is ${show(vertexCount)}, not an integer from 0 to ${MAX_SIZE}.`);
}
