import type { VertexId } from "../types.js";
import type { Target } from "./target.js";

/** The steps that all searches of one file may take, beyond those that their groups' sizes allow. */
const SPARE_STEPS = 2e7;
const STEPS_PER_VERTEX = 200;

/** Puts groups of vertices in path order, along the arcs if the graph is directed. */
export class Orderer {
  /** The first group that no order makes a path. */
  impossible: VertexId[] | undefined;
  /** The first group for which the search ran out of steps. */
  undecided: VertexId[] | undefined;
  private steps = SPARE_STEPS;

  constructor(private readonly target: Target) {}

  /** The group in an order that is a path, or as it is if there is none. */
  order(group: VertexId[]): VertexId[] {
    const { ids, adjacency } = this.target;
    const vertices = group.map((id) => ids.find(id));
    if (vertices.includes(-1)) return group;
    if (vertices.every((v, i) => i === 0 || adjacency.has(vertices[i - 1], v))) return group;
    const places = new Map(vertices.map((v, i) => [v, i]));
    if (places.size < group.length) return group;

    const lists = vertices.map((v) => {
      const list: number[] = [];
      for (const u of adjacency.neighbours(v)) {
        const place = places.get(u);
        if (place !== undefined && u !== v) list.push(place);
      }
      return list;
    });
    this.steps += STEPS_PER_VERTEX * group.length;
    const order = hasRoot(lists) ? this.search(lists) : undefined;
    if (order) return order.map((i) => group[i]);
    if (this.steps > 0) this.impossible ??= group;
    else this.undecided ??= group;
    return group;
  }

  /**
   * A Hamiltonian path, by backtracking over each vertex's successors. The vertex with the fewest ways
   * in is tried first. Among arcs without a cycle, every step is forced.
   */
  private search(lists: number[][]): number[] | undefined {
    /** By vertex, how many vertices that are not on the path can step to it. */
    const ways = lists.map(() => 0);
    for (const list of lists) for (const v of list) ways[v]++;
    const leaves = this.target.directed ? 0 : ways.filter((count) => count === 1).length;
    if (leaves > 2) return undefined;
    const isTaken = new Uint8Array(lists.length);
    function ranked(list: number[]): number[] {
      const open = list.filter((v) => !isTaken[v]);
      // A vertex with no other way in is next, or never.
      const forced = new Set(open.filter((v) => ways[v] === 0));
      if (forced.size > 0) return forced.size === 1 ? [...forced] : [];
      return open.sort((u, v) => ways[v] - ways[u] || v - u);
    }
    const path: number[] = [];
    /** For each place on the path and the next, the vertices yet to be tried there, best last. */
    const untried = [ranked([...lists.keys()]).slice(leaves > 0 ? -1 : 0)];
    while (path.length < lists.length && this.steps > 0) {
      const next = untried[path.length].pop();
      const vertex = next ?? path.pop();
      if (vertex === undefined) return undefined;
      isTaken[vertex] ^= 1;
      for (const v of lists[vertex]) ways[v] += isTaken[vertex] ? -1 : 1;
      this.steps -= 1 + lists[vertex].length;
      if (next !== undefined) untried[path.push(next)] = ranked(lists[next]);
    }
    return path.length === lists.length ? path : undefined;
  }
}

/** Whether some vertex reaches all others, as the start of a Hamiltonian path does. */
function hasRoot(lists: number[][]): boolean {
  function flood(start: number, reached: Set<number>): Set<number> {
    const queue = [start];
    reached.add(start);
    for (const u of queue) {
      for (const v of lists[u]) if (reached.size < reached.add(v).size) queue.push(v);
    }
    return reached;
  }
  // If any does, so does the last one that no earlier one reaches.
  const seen = new Set<number>();
  let root = 0;
  for (const v of lists.keys()) if (!seen.has(v)) flood((root = v), seen);
  return root === 0 || flood(root, new Set()).size === lists.length;
}
