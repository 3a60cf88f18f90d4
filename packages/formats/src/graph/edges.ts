import { accumulate } from "../arrays.js";

/** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`, at the cost `costs[i]`. */
export interface Edges {
  endpoints: Int32Array;
  costs: Float64Array | undefined;
}

/**
 * Drops repeats in place, and returns what is left: the first listing of each edge, in the file's
 * order, at the least of its costs. Linear time, and without costs 4 bytes of memory for each edge.
 */
export function dropRepeats(vertexCount: number, edges: Edges, areArcs: boolean): Edges {
  const { endpoints, costs } = edges;
  const count = endpoints.length / 2;
  const starts = new Int32Array(vertexCount + 1);
  for (let i = 0; i < count; i++) starts[keyOf(endpoints, i, areArcs) + 1]++;
  accumulate(starts);

  // In one bucket for each vertex, the other ends and the costs of its edges.
  const others = new Int32Array(count);
  const least = new Float64Array(costs ? count : 0);
  const next = starts.slice();
  for (let i = 0; i < count; i++) {
    const key = keyOf(endpoints, i, areArcs);
    const at = next[key]++;
    others[at] = endpoints[2 * i] ^ endpoints[2 * i + 1] ^ key;
    if (costs) least[at] = costs[i];
  }

  const firstAt = next.fill(-1);
  let repeats = 0;
  for (let u = 0; u < vertexCount; u++) {
    for (let at = starts[u]; at < starts[u + 1]; at++) {
      const first = firstAt[others[at]];
      if (first < starts[u]) {
        firstAt[others[at]] = at;
        continue;
      }
      if (costs) least[first] = Math.min(least[first], least[at]);
      others[at] = -1;
      repeats++;
    }
  }
  if (repeats === 0) return edges;

  let kept = 0;
  for (let i = 0; i < count; i++) {
    const at = starts[keyOf(endpoints, i, areArcs)]++;
    if (others[at] < 0) continue;
    if (costs) costs[kept] = least[at];
    endpoints[2 * kept] = endpoints[2 * i];
    endpoints[2 * kept++ + 1] = endpoints[2 * i + 1];
  }
  return { endpoints: endpoints.slice(0, 2 * kept), costs: costs?.slice(0, kept) };
}

/** The end that edge i is filed under: an arc's tail, or the lower, found without a branch. */
function keyOf(endpoints: Int32Array, i: number, areArcs: boolean): number {
  const u = endpoints[2 * i];
  const rise = endpoints[2 * i + 1] - u;
  return areArcs ? u : u + (rise & (rise >> 31));
}

/** The edges as arcs: each as it is listed, and then its reverse if `isTwoWay` says so. */
export function toArcs({ endpoints, costs }: Edges, isTwoWay: (edge: number) => boolean): Edges {
  const count = endpoints.length / 2;
  let size = count;
  for (let i = 0; i < count; i++) if (isTwoWay(i)) size++;
  if (size === count) return { endpoints, costs };
  const arcs = { endpoints: new Int32Array(2 * size), costs: costs && new Float64Array(size) };
  for (let i = 0, arc = 0; i < count; i++) {
    for (let tail = 2 * i; tail <= 2 * i + Number(isTwoWay(i)); tail++, arc++) {
      arcs.endpoints[2 * arc] = endpoints[tail];
      arcs.endpoints[2 * arc + 1] = endpoints[tail ^ 1];
      if (costs && arcs.costs) arcs.costs[arc] = costs[i];
    }
  }
  return arcs;
}
