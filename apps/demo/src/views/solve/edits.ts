import { arcKey, edgeKey, type Point } from "@tripath/draw/scene";
import type { VertexId } from "@tripath/core";
import type { Network } from "../../network.js";
import { sentence, sizeOf } from "../../words.js";

export const MAX_EDITABLE_VERTICES = 500;

export const EMPTY: Network = {
  name: "Your drawing",
  summary: "No vertices yet.",
  warnings: [],
  graph: { vertexCount: 0, endpoints: [], ids: [] },
  positions: [],
};

/** A small graph in arrays that are easy to change. */
interface Parts {
  readonly ids: VertexId[];
  readonly points: number[][];
  readonly edges: number[][];
}

export function addVertex(network: Network, { x, y }: Point): Network {
  const { ids, points, edges } = takeApart(network);
  const taken = new Set(ids.map(String));
  let id = 1;
  while (taken.has(String(id))) id++;
  return putTogether(network, { ids: [...ids, id], points: [...points, [x, y]], edges });
}

export function removeVertex(network: Network, vertex: number): Network {
  const { ids, points, edges } = takeApart(network);
  const renumber = (edge: number[]) => edge.map((v) => (v > vertex ? v - 1 : v));
  return putTogether(network, {
    ids: ids.toSpliced(vertex, 1),
    points: points.toSpliced(vertex, 1),
    edges: edges.filter((edge) => !edge.includes(vertex)).map(renumber),
  });
}

/** Joins two vertices, or parts them if they are joined. An arc runs from u to v. */
export function toggleEdge(network: Network, u: number, v: number): Network {
  const { edges, ...rest } = takeApart(network);
  const keyOf = network.graph.directed ? arcKey : edgeKey;
  const others = edges.filter((edge) => keyOf(edge) !== keyOf([u, v]));
  const wasThere = others.length < edges.length;
  return putTogether(network, { ...rest, edges: wasThere ? others : [...edges, [u, v]] });
}

function takeApart({ graph, positions = [] }: Network): Parts {
  const pairs = (list: ArrayLike<number>) =>
    Array.from({ length: list.length / 2 }, (_, i) => [list[2 * i], list[2 * i + 1]]);
  return { ids: Array.from(graph.ids), points: pairs(positions), edges: pairs(graph.endpoints) };
}

function putTogether(old: Network, { ids, points, edges }: Parts): Network {
  const { directed } = old.graph;
  const graph = { vertexCount: ids.length, endpoints: edges.flat(), ids, directed };
  return {
    name: old.name,
    summary: sentence(`edited to ${sizeOf(graph)}`),
    warnings: [],
    graph,
    positions: points.flat(),
    frame: old.frame ?? old.positions,
  };
}
