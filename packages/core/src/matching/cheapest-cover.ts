import { type Adjacency, IN, NONE, OUT } from "../graph/adjacency.js";
import { Links } from "../partition/links.js";
import type { CostBound } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { Assignment } from "./assignment.js";
import { matchTailsToHeads } from "./tails-to-heads.js";

/** A toll is a cost and two weights of up to twice the price, and may not exceed 2^45. */
const MAX_PRICE = 2 ** 42;

/**
 * The cheapest of the smallest path covers, and the proof of that, if the graph is directed and has
 * neither a cycle nor a path of more than k vertices. It is a least-cost maximum matching of tails
 * to heads. Here, 2v + 1 is the vertex v as a tail and 2v is v as a head.
 *
 * Each arc of a maximum matching has just one end in a least vertex cover (König). So the matching
 * is an assignment, whose rows are the cover.
 */
export function* cheapestAcyclicCover(
  graph: Adjacency,
  k: number,
): Run<(CostBound & { links: Links }) | undefined> {
  const { vertexCount, offsets, neighbours, directions, costs } = graph;
  if (!directions || !costs || !hasOnlyPathsOf(k, graph, directions)) return undefined;
  const forEachArc = (visit: (tail: number, head: number, cost: number) => void): void => {
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (directions[arc] & OUT) visit(2 * v + 1, 2 * neighbours[arc], costs[arc]);
      }
    }
  };

  // The cover is the tails outside the Hall set, and the heads of those inside.
  const inCover = new Uint8Array(2 * vertexCount).map((_, end) => end & 1);
  for (const v of matchTailsToHeads(graph).hallSet) inCover[2 * v + 1] = 0;
  forEachArc((tail, head) => void (inCover[head] |= 1 - inCover[tail]));
  yield;

  const starts = new Int32Array(2 * vertexCount + 1);
  const forEachChoice = (visit: (row: number, column: number, cost: number) => void): void =>
    forEachArc((tail, head, cost) => {
      if (!inCover[head]) visit(tail, head, cost);
      else if (!inCover[tail]) visit(head, tail, cost);
    });
  forEachChoice((row) => starts[row]++);
  for (let row = 0; row < 2 * vertexCount; row++) starts[row + 1] += starts[row];
  const choices = {
    offsets: starts,
    columns: new Int32Array(starts[2 * vertexCount]),
    costs: new Float64Array(starts[2 * vertexCount]),
  };
  forEachChoice((row, column, cost) => {
    choices.columns[--starts[row]] = column;
    choices.costs[starts[row]] = cost;
  });
  const assignment = new Assignment(choices, 2 * vertexCount);
  for (const steps = assignment.solve(); !steps.next().done;) yield;

  // A column weighs its price, and a row what then brings its arc's toll up to the price of a path.
  const { chosen, prices } = assignment;
  const links = Links.ofSingletons(vertexCount);
  const paid = new Float64Array(2 * vertexCount);
  let [bound, price] = [0, 0];
  chosen.forEach((at, row) => {
    if (at === NONE) return;
    links.link(row >> 1, choices.columns[at] >> 1);
    bound += choices.costs[at];
    paid[row] = choices.costs[at] + prices[choices.columns[at]];
    price = Math.max(price, paid[row], prices[choices.columns[at]]);
  });
  forEachArc((tail, head, cost) => {
    if (inCover[tail] && inCover[head]) price = Math.max(price, paid[tail] + paid[head] - cost);
  });
  if (price > MAX_PRICE) return undefined;
  const vertices = Array.from({ length: vertexCount }, (_, v) => v);
  const weightOf = (end: number): number => (inCover[end] ? price - paid[end] : prices[end]);
  const out = vertices.map((v) => weightOf(2 * v + 1));
  const into = vertices.map((v) => weightOf(2 * v));
  return { links, bound, certificate: { denominator: 1, price, vertices, out, in: into } };
}

/** Whether every walk along arcs has at most k vertices, and so is a path. */
function hasOnlyPathsOf(k: number, graph: Adjacency, directions: Uint8Array): boolean {
  const { vertexCount, offsets, neighbours } = graph;
  const arcsIn = new Int32Array(vertexCount);
  const order = new Int32Array(vertexCount);
  let tail = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (directions[arc] & IN) arcsIn[v]++;
    if (arcsIn[v] === 0) order[tail++] = v;
  }
  // Each turn takes away the vertices that no arc leads to.
  for (let head = 0, turn = 0; head < tail; turn++) {
    if (turn === k) return false;
    for (const end = tail; head < end; head++) {
      for (let arc = offsets[order[head]]; arc < offsets[order[head] + 1]; arc++) {
        if (directions[arc] & OUT && --arcsIn[neighbours[arc]] === 0)
          order[tail++] = neighbours[arc];
      }
    }
  }
  return tail === vertexCount;
}
