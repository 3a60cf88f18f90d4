import type { PlainGraph } from "./graphs.js";

const MAX_VERTICES = 24;

export interface BruteForceOptions {
  /** Edge [u, v] is the arc from u to v. */
  directed?: boolean | undefined;
  /** One for each edge. Whole numbers add up exactly. Of repeated edges the cheapest counts. */
  costs?: ArrayLike<number> | undefined;
}

/** A vertex set, as a bit mask, that is a path, with the least cost of such a path. */
interface PathSet {
  set: number;
  size: number;
  cost: number;
}

/** The vertex sets of all paths of at most k vertices, by their lowest vertex. */
function pathSets(graph: PlainGraph, k: number, { directed, costs }: BruteForceOptions) {
  const arcs = graph.vertices.map((): [head: number, cost: number][] => []);
  graph.edges.forEach(([u, v], i) => {
    arcs[u].push([v, costs?.[i] ?? 0]);
    if (!directed) arcs[v].push([u, costs?.[i] ?? 0]);
  });
  const byLowest = graph.vertices.map((): PathSet[] => []);
  // For each set of the current size that is a path, its least cost by the vertex at which it ends.
  let ends = new Map(graph.vertices.map((v) => [1 << v, new Map([[v, 0]])]));
  for (let size = 1; size <= k && ends.size > 0; size++) {
    const longer: typeof ends = new Map();
    for (const [set, byLast] of ends) {
      byLowest[lowest(set)].push({ set, size, cost: Math.min(...byLast.values()) });
      for (const [last, cost] of size < k ? byLast : []) {
        for (const [v, step] of arcs[last]) {
          if (set & (1 << v)) continue;
          const known = longer.get(set | (1 << v)) ?? new Map<number, number>();
          longer.set(set | (1 << v), known.set(v, Math.min(known.get(v) ?? Infinity, cost + step)));
        }
      }
    }
    ends = longer;
  }
  return byLowest;
}

function lowest(set: number): number {
  return 31 - Math.clz32(set & -set);
}

/** Over all partitions, the least sum of `count` over the paths, and with that the least cost. */
function best(
  graph: PlainGraph,
  k: number,
  options: BruteForceOptions,
  count: (size: number) => number,
) {
  const n = graph.vertices.length;
  if (n > MAX_VERTICES) throw new Error(`Brute force stops at ${MAX_VERTICES} vertices: ${n}`);
  const sets = pathSets(graph, k, options);
  const known = new Map([[0, { count: 0, cost: 0 }]]);
  const solve = (left: number): { count: number; cost: number } => {
    let least = known.get(left);
    if (least) return least;
    least = { count: Infinity, cost: Infinity };
    for (const { set, size, cost } of sets[lowest(left)]) {
      if ((set & left) !== set) continue;
      const rest = solve(left ^ set);
      const sum = { count: rest.count + count(size), cost: rest.cost + cost };
      if ((sum.count - least.count || sum.cost - least.cost) < 0) least = sum;
    }
    known.set(left, least);
    return least;
  };
  return solve(2 ** n - 1);
}

/** The fewest paths of at most k vertices that partition the graph. k may be `Infinity`. */
export function bruteForceOptimum(
  graph: PlainGraph,
  k = 3,
  options: BruteForceOptions = {},
): number {
  return best(graph, k, options, () => 1).count;
}

/** The fewest paths, and the least cost of a partition into that many. */
export function bruteForceCheapest(graph: PlainGraph, k: number, options: BruteForceOptions) {
  const { count: paths, cost } = best(graph, k, options, () => 1);
  return { paths, cost };
}

/** The fewest singletons that a partition can have, which is the same for every k >= 3. */
export function bruteForceFewestSingletons(
  graph: PlainGraph,
  options: BruteForceOptions = {},
): number {
  return best(graph, 3, options, (size) => (size === 1 ? 1 : 0)).count;
}
