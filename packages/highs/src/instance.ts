import type { ExactProblem } from "@tripath/core";

/** A step from one vertex of a path to the next. */
export type Step = readonly [from: number, to: number];

/** A problem's graph and aim. HiGHS takes only small graphs, so plain maps will do. */
export class Instance {
  readonly vertexCount: number;
  /** At most `vertexCount`. */
  readonly k: number;
  readonly directed: boolean;
  /** Where a path may go from each vertex, and at what cost. */
  readonly successors: readonly ReadonlyMap<number, number>[];
  /** Only if costs count: the most paths that a partition may have. */
  readonly maxPaths: number | undefined;

  constructor({ vertexCount, endpoints, k = 3, directed = false, costs, paths }: ExactProblem) {
    const successors = Array.from({ length: vertexCount }, () => new Map<number, number>());
    for (let i = 0; i < endpoints.length; i += 2) {
      const [u, v] = [endpoints[i], endpoints[i + 1]];
      if (u === v) continue;
      const cost = Math.min(costs?.[i / 2] ?? 0, successors[u].get(v) ?? Infinity);
      successors[u].set(v, cost);
      if (!directed) successors[v].set(u, cost);
    }
    this.vertexCount = vertexCount;
    this.k = Math.min(k, vertexCount);
    this.directed = directed;
    this.successors = successors;
    this.maxPaths = costs && paths.length;
  }

  /** Every step that a path may take. An undirected edge gives two. */
  steps(): Step[] {
    return this.successors.flatMap((next, u) => Array.from(next.keys(), (v): Step => [u, v]));
  }

  costOf(steps: readonly Step[]): number {
    return steps.reduce((sum, [u, v]) => sum + (this.successors[u].get(v) ?? NaN), 0);
  }

  /** What is minimised. Infinity for a partition of too many paths. */
  valueOf(paths: number[][]): number {
    if (this.maxPaths === undefined) return paths.length;
    return paths.length > this.maxPaths ? Infinity : this.costOf(paths.flatMap(stepsOf));
  }

  /** Whether these are paths of 1 to k vertices, with each vertex on exactly one. */
  isPartition(paths: number[][]): boolean {
    const uncovered = new Set(this.successors.keys());
    const isNewPath = (path: number[]): boolean =>
      path.length >= 1 &&
      path.length <= this.k &&
      path.every((v, i) => uncovered.delete(v) && (i === 0 || this.successors[path[i - 1]].has(v)));
    return paths.every(isNewPath) && uncovered.size === 0;
  }

  /** The partition that steps make, once each cycle is opened and each overlong path is cut. */
  trace(steps: readonly Step[]): number[][] {
    const next = this.successors.map((): number[] => []);
    const isEntered = new Uint8Array(this.vertexCount);
    for (const [u, v] of steps) {
      next[u].push(v);
      if (this.directed) isEntered[v] = 1;
      else next[v].push(u);
    }
    const left = new Set(next.keys());
    const firsts = [...left].filter((v) => !isEntered[v] && next[v].length < 2);
    const paths: number[][] = [];
    for (const first of [...firsts, ...left]) {
      let v: number | undefined = first;
      for (let size = 0; v !== undefined && left.delete(v); v = next[v].find((u) => left.has(u))) {
        if (size++ % this.k === 0) paths.push([]);
        paths[paths.length - 1].push(v);
      }
    }
    return paths;
  }
}

export function stepsOf(path: readonly number[]): Step[] {
  return path.slice(1).map((v, i) => [path[i], v]);
}
