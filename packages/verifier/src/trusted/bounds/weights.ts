import { Refutation } from "../faults.js";
import type { Components, Graph } from "../graph.js";
import type { Weights } from "../input/types.js";
import { type GraphInPieces, inPiece, limitSteps } from "./cuts.js";
import { divideRoundingUp, sumOver } from "./exact.js";
import { PathValue } from "./path-value.js";

/**
 * The most that the cuts on one vertex may weigh together. With the schema's limit of 2^30 on each
 * number, a path's value stays below 2^51, where doubles are exact. Sums of values go into bigints.
 */
const MAX_LOAD = 2 ** 48;

/**
 * Reads the weights of a kernel, and returns the function that bounds a component by
 *
 *     sum of y[v]  +  sum of z * ceil(|U| / d)  +  sum of min(0, 1 - best(v))
 */
export function boundByWeights(
  kernel: GraphInPieces,
  components: Components,
  weights: Weights,
): (component: number) => number {
  const { denominator, vertices, values, cuts = [] } = weights;
  const { graph, names } = kernel;
  if (vertices.length !== values.length) {
    throw new Refutation(`there are ${vertices.length} vertices and ${values.length} values`);
  }
  names.marks(vertices);
  const y = new Int32Array(graph.size).fill(weights.default);
  vertices.forEach((id, i) => (y[inPiece(kernel, id)] = values[i]));

  const path = new PathValue(y, cuts);
  // For each component, the sum of z * ceil(|U| / d): below 2^30 times the length of an array.
  const fromCuts = new BigInt64Array(components.count);
  const load = new Float64Array(graph.size);
  cuts.forEach((cut, index) => {
    const members = cut.vertices.map((id) => inPiece(kernel, id));
    if (members.length === 0) return;
    const c = components.of[members[0]];
    for (const v of members) {
      if (components.of[v] !== c) {
        throw new Refutation(`cut ${index + 1} spans two components`, names.ids([members[0], v]));
      }
      path.list(v, index);
      if ((load[v] += cut.weight) > MAX_LOAD) {
        throw new Refutation("the cuts on one vertex weigh more than 2^48", [names.id(v)]);
      }
    }
    fromCuts[c] += BigInt(cut.weight) * BigInt(Math.ceil(members.length / cut.divisor));
  });
  const listed = cuts.reduce((sum, cut) => sum + cut.vertices.length, 0);
  if (listed > 0) limitSteps(graph.edgeCount, listed)(stepsNeeded(graph, path));

  const term = (v: number) => y[v] + Math.min(0, denominator - bestValue(graph, path, v));
  return (c) =>
    Number(divideRoundingUp(fromCuts[c] + sumOver(components.vertices(c), term), denominator));
}

/** What `bestValue` costs at all vertices, as it tries the pairs of neighbours that lie in cuts. */
function stepsNeeded(graph: Graph, path: PathValue): number {
  let steps = 0;
  for (let v = 0; v < graph.size; v++) {
    let inCuts = 0;
    let listings = path.listings[v];
    for (let i = graph.start[v]; i < graph.end[v]; i++) {
      const count = path.listings[graph.neighbours[i]];
      if (count > 0) inCuts++;
      listings += count;
    }
    steps += (inCuts + 1) * listings;
  }
  return steps;
}

/** The highest value among the paths v, v-a and a-v-b. */
function bestValue(graph: Graph, path: PathValue, v: number): number {
  // A neighbour that lies in no cut adds just its weight, so only the two heaviest can matter.
  let heaviest = 0;
  let second = 0;
  const inCuts: number[] = [];
  for (let i = graph.start[v]; i < graph.end[v]; i++) {
    const a = graph.neighbours[i];
    if (path.listings[a] > 0) {
      inCuts.push(a);
    } else {
      second = Math.max(second, Math.min(heaviest, path.y[a]));
      heaviest = Math.max(heaviest, path.y[a]);
    }
  }

  const alone = path.add(v);
  let best = alone + heaviest + second;
  for (let i = 0; i < inCuts.length; i++) {
    const withA = alone + path.add(inCuts[i]);
    best = Math.max(best, withA + heaviest);
    for (let j = 0; j < i; j++) {
      best = Math.max(best, withA + path.add(inCuts[j]));
      path.remove(inCuts[j]);
    }
    path.remove(inCuts[i]);
  }
  path.remove(v);
  return best;
}
