import { Refutation } from "../error.js";
import { Graph } from "../graph.js";
import type { NamedGraph } from "../input/read-graph.js";
import type { Paths, TraceStep } from "../input/types.js";
import { Partition } from "../partition.js";
import type { Move, TraceFinding } from "../report.js";
import { counted, showId, showPath } from "../text/words.js";
import { OPERATION_OF } from "./move.js";
import { findOperation } from "./operations.js";

/**
 * Undoes the steps from a valid partition, last first. Each must add paths that are there, in place
 * of valid paths on the same vertices, and be the operation that it says it is.
 */
export function checkTrace(
  named: NamedGraph,
  partition: Partition,
  trace: readonly TraceStep[],
  k: number,
): TraceFinding {
  const current = new CurrentPaths(named.graph.size);
  for (let p = 0; p < partition.count; p++) current.place(partition.path(p));

  const steps = trace.length;
  let paths = partition.count;
  for (let step = steps - 1; step >= 0; step--) {
    try {
      const added = readPaths(named, trace[step].added, k);
      const removed = readPaths(named, trace[step].removed, k);
      const absent = added.find((path) => !current.has(path));
      if (absent) {
        const ids = named.names.ids(absent);
        throw new Refutation(`it adds ${showPath(ids)}, which is not a path after it`, ids);
      }
      const fault = findFault(named.graph, trace[step], removed, added);
      if (fault) throw new Refutation(fault, named.names.ids(removed.flat()));
      for (const path of removed) current.place(path);
      paths += removed.length - added.length;
    } catch (error) {
      if (!(error instanceof Refutation)) throw error;
      const message = `step ${step + 1}: ${error.message}`;
      return { status: "refuted", message, steps, step, vertices: error.vertices };
    }
  }
  const message = `${counted(steps, "legal step")} from a partition of ${counted(paths, "path")} to this one`;
  return { status: "confirmed", message, steps, step: null, vertices: [] };
}

/** The partition after the step that is being undone. */
class CurrentPaths {
  /** For each vertex, the first vertex of its path, the length of that, and its position there. */
  readonly #first: Int32Array;
  readonly #length: Int32Array;
  readonly #position: Int32Array;

  constructor(size: number) {
    this.#first = new Int32Array(size);
    this.#length = new Int32Array(size);
    this.#position = new Int32Array(size);
  }

  place(path: number[]): void {
    path.forEach((v, i) => {
      this.#first[v] = path[0];
      this.#length[v] = path.length;
      this.#position[v] = i;
    });
  }

  /** Whether a path of the graph is one of these: reversed perhaps, or a triangle that is rotated. */
  has(path: number[]): boolean {
    const follows = (u: number, v: number) =>
      this.#first[u] === this.#first[v] &&
      (path.length <= 3 || Math.abs(this.#position[u] - this.#position[v]) === 1);
    const isWhole = this.#length[path[0]] === path.length;
    return isWhole && path.every((v, i) => i === 0 || follows(path[i - 1], v));
  }
}

/** Disjoint paths of the graph, of 1 to k vertices each. */
function readPaths({ graph, names }: NamedGraph, given: Paths, k: number): number[][] {
  const paths = given.map((ids) => ids.map((id) => names.known(id)));
  const twice = sortedVertices(paths).find((v, i, all) => v === all[i + 1]);
  if (twice !== undefined) {
    throw new Refutation(`${showId(names.id(twice))} is named twice`, [names.id(twice)]);
  }
  for (const path of paths) {
    if (path.length < 1 || path.length > k) {
      throw new Refutation(`a path has ${path.length} vertices, and k is ${k}`, names.ids(path));
    }
    const gap = path.findIndex((v, i) => i > 0 && !graph.adjacent(path[i - 1], v));
    if (gap < 0) continue;
    const edge = names.ids([path[gap - 1], path[gap]]);
    throw new Refutation(`the graph has no edge ${showPath(edge)}`, edge);
  }
  return paths;
}

const sortedVertices = (paths: number[][]) => paths.flat().sort((u, v) => u - v);

/** Why the replacement is not the step that it is said to be, or null if it is. */
function findFault(graph: Graph, step: TraceStep, removed: number[][], added: number[][]) {
  const [vertices, after] = [sortedVertices(removed), sortedVertices(added)];
  if (vertices.length !== after.length || vertices.some((v, i) => v !== after[i])) {
    return "the removed and the added paths have different vertices";
  }
  if (OPERATION_OF[step.class as Move["class"]] !== step.operation) {
    return `${step.operation} has no class ${step.class}`;
  }
  const count = (paths: number[][], length: number) =>
    paths.filter((path) => path.length === length).length;

  if (step.operation === "fewest-singletons") {
    if (count(added, 1) >= count(removed, 1)) return "it removes no singleton";
    if (added.length > removed.length) return "it adds a path";
    const end = count(removed, 1) > 1 ? "singleton" : count(removed, 2) ? "2-path" : "endpoint";
    return end === step.class ? null : `its class is ${end}, not ${step.class}`;
  }

  const shape = (paths: number[][]) =>
    count(paths, 2) + count(paths, 3) === paths.length && `${count(paths, 2)}-${count(paths, 3)}`;
  if (`${shape(removed)}-By-${shape(added)}` !== step.operation) {
    return `its paths do not have the lengths of ${step.operation}`;
  }
  const local = Partition.from(vertices.length, removed, (v) => vertices.indexOf(v));
  if (findOperation(subgraph(graph, vertices), local, step.class)) return null;
  return `no operation of class ${step.class} applies to the removed paths`;
}

/** The graph that a few vertices induce, with `vertices[i]` as i. */
function subgraph(graph: Graph, vertices: number[]): Graph {
  const endpoints: number[] = [];
  for (let i = 0; i < vertices.length; i++) {
    for (let j = 0; j < i; j++) if (graph.adjacent(vertices[i], vertices[j])) endpoints.push(i, j);
  }
  return new Graph(vertices.length, endpoints);
}
