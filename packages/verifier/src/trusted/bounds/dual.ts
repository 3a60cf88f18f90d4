import { needDirected, Refutation } from "../faults.js";
import type { Graph } from "../graph.js";
import type { Dual } from "../document.js";
import { chargeCuts, type GraphInPieces, inPiece } from "./cuts.js";
import { small, sumOver, Total } from "./exact.js";
import { bestWalks } from "./walks.js";

/** With a weight and a toll of up to 2^45 for each vertex, such a walk's value is exact. */
const MAX_WALK = 64;

/**
 * Reads a dual, and returns the function that bounds `price * paths + cost` from below, over all
 * partitions of the vertices of a piece. It is the larger of the bounds by edges and by walks:
 *
 *     price * n  -  rent  -  sum over adjacent pairs of max(0, price - toll)
 *     sum of y   -  rent  -  sum over vertices of max(0, best(v) - price)
 *
 * An arc's toll is its cost and what the cuts charge for it. No partition is charged more than the rent.
 */
export function boundByDual(
  pieces: GraphInPieces,
  dual: Dual,
  k: number,
  price: number,
  costOf: (arc: number) => number = () => 0,
): (vertices: Int32Array) => bigint {
  const { graph, pieceOf } = pieces;
  small(dual.denominator, "the denominator");
  small(price, "the price");
  const { weights: y, degree, out, in: into } = readVertices(pieces, dual);
  const tolls = new Float64Array(graph.neighbours.length);
  const rentOfCuts = chargeCuts(pieces, dual.cuts ?? [], k, tolls);
  for (let v = 0; v < graph.size; v++) {
    for (let arc = graph.start[v]; arc < graph.end[v]; arc++) {
      const u = graph.neighbours[arc];
      const charge = tolls[arc] + degree[v] + degree[u] + out[v] + into[u];
      tolls[arc] = graph.hasArc(arc) ? small(charge + costOf(arc), "a toll") : Infinity;
    }
  }
  const walks = dual.weights && bestWalks(graph, y, tolls);

  return (vertices) => {
    const ofVertices = sumOver(vertices, (v) => 2 * degree[v] + out[v] + into[v]);
    const rent = ofVertices + (rentOfCuts.get(pieceOf[vertices[0]]) ?? 0n);
    const byEdges = boundByEdges(graph, vertices, tolls, price);
    const length = Math.min(k, vertices.length);
    if (!walks || length > MAX_WALK) return byEdges - rent;
    const best = walks(vertices, length);
    const byWalks = sumOver(vertices, (v) => y[v] - Math.max(0, best[v] - price));
    return (byWalks > byEdges ? byWalks : byEdges) - rent;
  };
}

/** The four lists of numbers, by vertex. */
function readVertices(pieces: GraphInPieces, dual: Dual) {
  if (dual.out?.length || dual.in?.length)
    needDirected(pieces.graph, "a cut on the arcs out or in");
  pieces.names.marks(dual.vertices);
  const vertices = dual.vertices.map((id) => inPiece(pieces, id));
  const read = (name: "weights" | "degree" | "out" | "in") => {
    const values = dual[name];
    if (values && values.length !== vertices.length) {
      throw new Refutation(
        `there are ${vertices.length} vertices and ${values.length} entries of ${name}`,
      );
    }
    const byVertex = new Float64Array(pieces.graph.size);
    values?.forEach((value, i) => (byVertex[vertices[i]] = small(value, "a number of a vertex")));
    return byVertex;
  };
  return { weights: read("weights"), degree: read("degree"), out: read("out"), in: read("in") };
}

/** All vertices start alone. Joining a pair, by one of its arcs at most, saves a path and pays a toll. */
function boundByEdges(graph: Graph, vertices: Int32Array, tolls: Float64Array, price: number) {
  const total = new Total();
  for (const v of vertices) {
    total.add(price);
    for (let arc = graph.start[v]; arc < graph.end[v] && graph.neighbours[arc] < v; arc++) {
      const back = graph.directed ? graph.arc(graph.neighbours[arc], v) : arc;
      total.add(Math.min(0, tolls[arc] - price, tolls[back] - price));
    }
  }
  return total.value;
}
