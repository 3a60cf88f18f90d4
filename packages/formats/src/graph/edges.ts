import { accumulate } from "../arrays.js";
import { mix, randomSeed } from "./hash.js";

/** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`, at the cost `costs[i]`. */
export interface Edges {
  endpoints: Int32Array;
  costs: Float64Array | undefined;
}

const SEED = randomSeed();

/**
 * Drops repeats in place, and returns what is left: the first listing of each edge, in the file's
 * order, at the least of its costs. Linear time, and without costs 8 bytes of memory for each edge.
 *
 * The edges are dealt to about the cube root of their number of buckets, each of which is then
 * searched with a hash table that fits the processor's cache.
 */
export function dropRepeats({ endpoints, costs }: Edges, areArcs: boolean): Edges {
  const count = endpoints.length / 2;
  const shift = 31 - Math.floor(Math.log2(count + 1) / 3);
  const bucketOf = (i: number) =>
    hash(endOf(endpoints, i, areArcs), endpoints[2 * i] ^ endpoints[2 * i + 1]) >>> shift;
  const starts = new Int32Array(2 ** (32 - shift) + 1);
  for (let i = 0; i < count; i++) starts[bucketOf(i) + 1]++;
  accumulate(starts);

  // Two numbers tell an edge: one end, and the exclusive or of both.
  const keys = new Int32Array(2 * count);
  const least = new Float64Array(costs ? count : 0);
  const next = starts.slice();
  for (let i = 0; i < count; i++) {
    const at = next[bucketOf(i)]++;
    keys[2 * at] = endOf(endpoints, i, areArcs);
    keys[2 * at + 1] = endpoints[2 * i] ^ endpoints[2 * i + 1];
    if (costs) least[at] = costs[i];
  }
  if (markRepeats(keys, starts, least) === 0) return { endpoints, costs };

  let kept = 0;
  for (let i = 0; i < count; i++) {
    const at = starts[bucketOf(i)]++;
    if (keys[2 * at] < 0) continue;
    if (costs) costs[kept] = least[at];
    endpoints[2 * kept] = endpoints[2 * i];
    endpoints[2 * kept++ + 1] = endpoints[2 * i + 1];
  }
  return { endpoints: endpoints.slice(0, 2 * kept), costs: costs?.slice(0, kept) };
}

/** Sets each repeat's key to -1, hands its cost to the first listing if it is less, and counts them. */
function markRepeats(keys: Int32Array, starts: Int32Array, least: Float64Array): number {
  const largest = starts.reduce((most, end, i) => Math.max(most, end - starts[i && i - 1]), 1);
  // Open addressing. What an earlier bucket left counts as free.
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * largest))).fill(-1);
  const mask = table.length - 1;
  let repeats = 0;
  for (let bucket = 0; bucket + 1 < starts.length; bucket++) {
    for (let at = starts[bucket]; at < starts[bucket + 1]; at++) {
      const [end, both] = [keys[2 * at], keys[2 * at + 1]];
      for (let slot = hash(end, both) & mask; ; slot = (slot + 1) & mask) {
        const first = table[slot];
        if (first < starts[bucket]) {
          table[slot] = at;
          break;
        }
        if (keys[2 * first] !== end || keys[2 * first + 1] !== both) continue;
        if (least.length > 0) least[first] = Math.min(least[first], least[at]);
        keys[2 * at] = -1;
        repeats++;
        break;
      }
    }
  }
  return repeats;
}

/** The tail of arc i, or the lower end of edge i, found without a branch. */
function endOf(endpoints: Int32Array, i: number, areArcs: boolean): number {
  const u = endpoints[2 * i];
  const rise = endpoints[2 * i + 1] - u;
  return areArcs ? u : u + (rise & (rise >> 31));
}

function hash(a: number, b: number): number {
  return mix(mix(mix(SEED, a), b), 0);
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
