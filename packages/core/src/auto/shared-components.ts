import type { Adjacency } from "../graph/adjacency.js";
import { findComponents, Subgraphs } from "../graph/components.js";
import { Partition } from "../partition/partition.js";
import type { SearchState } from "../search/triples/state.js";
import { sharedMemory } from "../util/shared-memory.js";

/**
 * The components of a graph, one after another in memory that threads share. Each numbers its own
 * vertices from 0 in breadth-first order, which keeps neighbours close together. Plain data.
 */
export interface SharedComponents {
  /** Component c has the places from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
  /** Where its arcs start in `neighbours`. */
  readonly arcStarts: Int32Array;
  /** The vertex of the graph at each place. */
  readonly vertices: Int32Array;
  /** The arrays of each component's `SearchState`. Its offsets are one more than its vertices. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly roles: Uint8Array;
  readonly others: Int32Array;
  readonly visits: Float32Array;
  readonly weights: Float32Array;
}

/** Every vertex starts as a singleton. */
export function buildArena(graph: Adjacency): SharedComponents {
  const n = graph.vertexCount;
  const { count, order, starts } = findComponents(graph);
  const integers = (length: number): Int32Array => new Int32Array(sharedMemory(4 * length));
  const arena = {
    starts: starts.slice(),
    arcStarts: new Int32Array(count + 1),
    vertices: integers(n),
    offsets: integers(n + count),
    neighbours: integers(graph.neighbours.length),
    roles: new Uint8Array(sharedMemory(n)),
    others: integers(2 * n),
    visits: new Float32Array(sharedMemory(8 * n)),
    weights: new Float32Array(sharedMemory(4 * n)),
  };
  arena.vertices.set(order);
  const subgraphs = new Subgraphs(graph);
  for (let c = 0; c < count; c++) {
    const { offsets, neighbours } = subgraphs.on(verticesOf(arena, c));
    arena.offsets.set(offsets, starts[c] + c);
    arena.neighbours.set(neighbours, arena.arcStarts[c]);
    arena.arcStarts[c + 1] = arena.arcStarts[c] + neighbours.length;
  }
  return arena;
}

/** The vertex of the graph for each vertex of component c. */
export function verticesOf({ vertices, starts }: SharedComponents, c: number): Int32Array {
  return vertices.subarray(starts[c], starts[c + 1]);
}

/** A view of component c: changing it changes the arena. */
export function pieceOf(arena: SharedComponents, c: number): SearchState {
  const start = arena.starts[c];
  const end = arena.starts[c + 1];
  return {
    graph: {
      vertexCount: end - start,
      offsets: arena.offsets.subarray(start + c, end + c + 1),
      neighbours: arena.neighbours.subarray(arena.arcStarts[c], arena.arcStarts[c + 1]),
    },
    partition: new Partition(
      arena.roles.subarray(start, end),
      arena.others.subarray(2 * start, 2 * end),
    ),
    visits: arena.visits.subarray(2 * start, 2 * end),
    weights: arena.weights.subarray(start, end),
  };
}
