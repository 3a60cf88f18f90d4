import { type Adjacency, listEndpoints } from "../../graph/adjacency.js";
import { Links } from "../../partition/links.js";
import type { Steps } from "../../run/steps.js";
import { DisjointSets } from "../../util/disjoint-sets.js";
import { Random } from "../../util/random.js";
import { thresholds } from "../../util/thresholds.js";
import { TwoFactor } from "./two-factor.js";

/** An attempt may go wrong early and never recover. So it ends, and the next is this much longer. */
const GROWTH = 1.2;
const SET_UP_WORK = 300;

/**
 * Seeks a Hamiltonian path of a connected graph by clause learning, which finds those that forced edges
 * hide from exchanges. It seeks a cycle, where the most is forced. If there is none, it seeks a cycle
 * through one more vertex, which is next to all. `offer` gets the paths of each 2-factor that has
 * fewer cycles than those before.
 */
export function* seekHamiltonianPath(graph: Adjacency, offer: (links: Links) => void): Steps {
  const n = graph.vertexCount;
  const random = new Random(1);
  const edges = Array.from(listEndpoints(graph));
  let [size, fewest] = [n, Infinity];
  for (let attempt = 0; size <= n + 1; attempt++) {
    const endpoints = shuffled(edges, random);
    const factor = new TwoFactor(size, endpoints, attempt % 2 === 0);
    const { solver, cycles } = factor;
    solver.work = SET_UP_WORK * endpoints.length;
    while (!solver.refuted && solver.conflicts < thresholds.attemptConflicts * GROWTH ** attempt) {
      if (solver.work >= thresholds.workBetweenLooks) {
        yield solver.work;
        solver.work = 0;
      }
      if (!solver.propagate()) continue;
      factor.update();
      if (2 * solver.trail.length === endpoints.length && cycles.length < fewest) {
        fewest = cycles.length;
        const links = openCycles(n, endpoints, solver.values);
        offer(links);
        if (links.countPaths() === 1) return;
      }
      if (cycles.length > 0) solver.reject(factor.edgesLeaving(cycles[0]));
      else solver.decide();
    }
    yield solver.work;
    if (solver.refuted && size++ === n) for (let v = 0; v < n; v++) edges.push(v, n);
  }
}

function shuffled(endpoints: readonly number[], random: Random): Int32Array {
  const order = new Int32Array(endpoints.length / 2).map((_, edge) => edge);
  random.shuffle(order);
  return Int32Array.from(endpoints, (_, at) => endpoints[2 * order[at >> 1] + (at & 1)]);
}

/** A 2-factor as paths on the vertices below n. Two cycles with an edge between them make one. */
function openCycles(n: number, endpoints: Int32Array, used: Int8Array): Links {
  const links = Links.ofSingletons(n);
  const parts = new DisjointSets(n);
  const closed = new Set<number>();
  const forEachEdge = (value: number, visit: (u: number, v: number) => void): void => {
    for (let at = 0; at < endpoints.length; at += 2) {
      if (used[at] === value && endpoints[at + 1] < n) visit(endpoints[at], endpoints[at + 1]);
    }
  };
  const open = (v: number): void => {
    if (closed.delete(parts.find(v))) links.unlink(v, links.slots[2 * v]);
  };
  forEachEdge(1, (u, v) => {
    links.link(u, v);
    if (parts.find(u) === parts.find(v)) closed.add(parts.find(u));
    else parts.attach(parts.find(u), parts.find(v));
  });
  forEachEdge(-1, (u, v) => {
    const [a, b] = [parts.find(u), parts.find(v)];
    if (a === b || !closed.has(a) || !closed.has(b)) return;
    open(u);
    open(v);
    links.link(u, v);
  });
  for (let v = 0; v < n; v++) open(v);
  return links;
}
