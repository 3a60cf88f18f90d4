import { type Adjacency, findArc, IN, OUT } from "../../graph/adjacency.js";
import type { Random } from "../../util/random.js";

/** A port tries no more than this many links, so that a hub costs no more than others. */
const MAX_CANDIDATES = 12;
const SAMPLES = 300;

/** For each port, the cheapest links that it may have, in rising order of `prices`. */
export class Candidates {
  /** A port's list is `port >> shift`: without directions, a vertex's two ports share one. */
  readonly shift: number;
  /** List i fills the next two arrays from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly vertices: Int32Array;
  /** The arc that a path would go along. */
  readonly arcs: Int32Array;

  constructor(graph: Adjacency, prices: Float64Array) {
    const { vertexCount, offsets, neighbours, directions } = graph;
    const shift = directions ? 0 : 1;
    const lists = (2 * vertexCount) >> shift;
    const room = Math.min(MAX_CANDIDATES * lists, neighbours.length << (1 - shift)) + 1;
    const starts = new Int32Array(lists + 1);
    const [vertices, arcs] = [new Int32Array(room), new Int32Array(room)];
    for (let list = 0, end = 0; list < lists; starts[++list] = end) {
      const v = (list << shift) >> 1;
      const direction = directions && list % 2 === 0 ? IN : OUT;
      for (let own = offsets[v]; own < offsets[v + 1]; own++) {
        if (directions && !(directions[own] & direction)) continue;
        const arc = direction === IN ? findArc(graph, neighbours[own], v) : own;
        let at = end;
        for (; at > starts[list] && prices[arcs[at - 1]] > prices[arc]; at--) {
          arcs[at] = arcs[at - 1];
          vertices[at] = vertices[at - 1];
        }
        arcs[at] = arc;
        vertices[at] = neighbours[own];
        if (end - starts[list] < MAX_CANDIDATES) end++;
      }
    }
    this.shift = shift;
    this.starts = starts;
    this.vertices = vertices;
    this.arcs = arcs;
  }

  /** How much more than its cheapest link a port's next few cost, if more: the upper quartile. */
  typicalDifference(prices: Float64Array, random: Random): number {
    const { starts, arcs } = this;
    const differences: number[] = [];
    for (let i = 0; i < Math.min(SAMPLES, arcs.length); i++) {
      const list = random.below(starts.length - 1);
      const other = starts[list] + 1 + random.below(3);
      if (other >= starts[list + 1]) continue;
      const difference = prices[arcs[other]] - prices[arcs[starts[list]]];
      if (difference > 0) differences.push(difference);
    }
    return differences.sort((a, b) => a - b).at((3 * differences.length) >> 2) ?? 1;
  }
}
