import { attempt, Refutation } from "./faults.js";
import { Graph } from "./graph.js";
import type { NamedGraph } from "./names.js";
import type { Paths, TraceStep } from "./document.js";
import { type MoveClass, OPERATION_OF, removedBy, type Replacement } from "./moves.js";
import { findOperation } from "./operations/operations.js";
import { Partition } from "./partition.js";

/**
 * Undoes the steps from a valid partition, last first. Each must add paths that are there, in place
 * of valid paths on the same vertices, and be the operation that it says it is. Returns the number
 * of paths that it gets back to, and the step that stops it, if any does.
 */
export function checkTrace(
  named: NamedGraph,
  partition: Partition,
  trace: readonly TraceStep[],
  k: number,
) {
  const { graph, names } = named;
  // Each vertex's path, after the step that is being undone.
  const pathAt = new Array<number[]>(graph.size);
  const place = (path: number[]) => path.forEach((v) => (pathAt[v] = path));
  for (let p = 0; p < partition.count; p++) place(partition.path(p));
  const known = (ids: Paths[number]) => ids.map((id) => names.known(id));
  const read = (given: Paths) => checkPaths(named, given.map(known), k);
  let paths = partition.count;
  for (let step = trace.length - 1; step >= 0; step--) {
    const fault = attempt(() => {
      const [added, removed] = [read(trace[step].added), read(trace[step].removed)];
      const absent = added.find((path) => !isSame(path, pathAt[path[0]]));
      if (absent)
        throw new Refutation("it adds {path}, which is not a path after it", names.ids(absent));
      const reason = findFault(graph, trace[step].operation, trace[step].class, removed, added);
      if (reason) throw new Refutation(reason, names.ids(removed.flat()));
      removed.forEach(place);
      paths += removed.length - added.length;
      return null;
    });
    if (fault) return { confirmed: false, paths, step, fault };
  }
  return { confirmed: true, paths, step: -1, fault: null };
}

/** Whether a move on a valid partition would be a legal step of a trace. */
export function isLegalMove(named: NamedGraph, partition: Partition, move: Replacement, k: number) {
  if (attempt(() => checkPaths(named, move.added, k)) instanceof Error) return false;
  const removed = removedBy(move, partition).map((p) => partition.path(p));
  return !findFault(named.graph, OPERATION_OF[move.class], move.class, removed, move.added);
}

/** Whether two paths of the graph are one: reversed perhaps, or a triangle that is rotated. */
function isSame(a: number[], b: number[]): boolean {
  if (a.length !== b.length) return false;
  if (a.length <= 3) return a.every((v) => b.includes(v));
  return [b, b.toReversed()].some((order) => a.every((v, i) => v === order[i]));
}

/** Refutes all but disjoint paths of the graph, of 1 to k vertices each. */
function checkPaths({ graph, names }: NamedGraph, paths: number[][], k: number): number[][] {
  const twice = sortedVertices(paths).find((v, i, all) => v === all[i + 1]);
  if (twice !== undefined) throw new Refutation("{0} is named twice", [names.id(twice)]);
  for (const path of paths) {
    if (path.length < 1 || path.length > k) {
      throw new Refutation(`a path has ${path.length} vertices, and k is ${k}`, names.ids(path));
    }
    const gap = path.findIndex((v, i) => i > 0 && !graph.leads(path[i - 1], v));
    if (gap < 0) continue;
    throw new Refutation("the graph has no edge {path}", names.ids([path[gap - 1], path[gap]]));
  }
  return paths;
}

const sortedVertices = (paths: number[][]) => paths.flat().sort((u, v) => u - v);

/** Why the replacement is not the step that it is said to be, or null if it is. */
function findFault(
  graph: Graph,
  operation: string,
  name: string,
  removed: number[][],
  added: number[][],
) {
  const [vertices, after] = [sortedVertices(removed), sortedVertices(added)];
  if (vertices.length !== after.length || vertices.some((v, i) => v !== after[i])) {
    return "the removed and the added paths have different vertices";
  }
  if (OPERATION_OF[name as MoveClass] !== operation) {
    return `${operation} has no class ${name}`;
  }
  const count = (paths: number[][], length: number) =>
    paths.filter((path) => path.length === length).length;

  if (operation === "fewest-singletons") {
    if (count(added, 1) >= count(removed, 1)) return "it removes no singleton";
    if (added.length > removed.length) return "it adds a path";
    const end = count(removed, 1) > 1 ? "singleton" : count(removed, 2) ? "2-path" : "endpoint";
    return end === name ? null : `its class is ${end}, not ${name}`;
  }

  const shape = (paths: number[][]) =>
    count(paths, 2) + count(paths, 3) === paths.length && `${count(paths, 2)}-${count(paths, 3)}`;
  if (`${shape(removed)}-By-${shape(added)}` !== operation) {
    return `its paths do not have the lengths of ${operation}`;
  }
  const local = Partition.from(vertices.length, removed, (v) => vertices.indexOf(v));
  if (findOperation(subgraph(graph, vertices), local, name)) return null;
  return `no operation of class ${name} applies to the removed paths`;
}

/** The graph that a few vertices induce, with `vertices[i]` as i. */
function subgraph(graph: Graph, vertices: number[]): Graph {
  const endpoints: number[] = [];
  for (let i = 0; i < vertices.length; i++) {
    for (let j = 0; j < i; j++) if (graph.adjacent(vertices[i], vertices[j])) endpoints.push(i, j);
  }
  return new Graph(vertices.length, endpoints);
}
