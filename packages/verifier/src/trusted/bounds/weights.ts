import { Refutation } from "../faults.js";
import type { Components, Graph } from "../graph.js";
import type { Weights } from "../document.js";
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

/** The ways in which a path may use a neighbour of its centre. Two ends must have both between them. */
const [BEFORE, AFTER, EITHER] = [1, 2, 3];

/** The highest value among the paths v, v-a and a-v-b, along the arcs. */
function bestValue(graph: Graph, path: PathValue, v: number): number {
  const ways = (a: number): number =>
    graph.directed ? (graph.leads(a, v) ? BEFORE : 0) | (graph.leads(v, a) ? AFTER : 0) : EITHER;
  // A neighbour that lies in no cut adds just its weight, so only the heaviest can matter.
  let [before, after, either, second] = [0, 0, 0, 0];
  const inCuts: number[] = [];
  for (let i = graph.start[v]; i < graph.end[v]; i++) {
    const a = graph.neighbours[i];
    if (path.listings[a] > 0) inCuts.push(a);
    else if (ways(a) === BEFORE) before = Math.max(before, path.y[a]);
    else if (ways(a) === AFTER) after = Math.max(after, path.y[a]);
    else {
      second = Math.max(second, Math.min(either, path.y[a]));
      either = Math.max(either, path.y[a]);
    }
  }

  const alone = path.add(v);
  let best = alone + Math.max(before + after, either + Math.max(before, after, second));
  const way = inCuts.map(ways);
  for (let i = 0; i < inCuts.length; i++) {
    const withA = alone + path.add(inCuts[i]);
    const other = Math.max(either, way[i] & AFTER ? before : 0, way[i] & BEFORE ? after : 0);
    best = Math.max(best, withA + other);
    for (let j = 0; j < i; j++) {
      if ((way[i] | way[j]) !== EITHER) continue;
      best = Math.max(best, withA + path.add(inCuts[j]));
      path.remove(inCuts[j]);
    }
    path.remove(inCuts[i]);
  }
  path.remove(v);
  return best;
}
