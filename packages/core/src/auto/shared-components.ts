import { type Components, Subgraphs } from "../graph/components.js";
import { Links } from "../partition/links.js";
import { restrictLinks } from "../partition/transfer.js";
import type { Kernel } from "../reduce/reduce.js";
import type { Run } from "../run/run.js";
import type { Component } from "../search/search.js";
import { sharedMemory } from "../util/shared-memory.js";

/**
 * The components of a kernel, one after another in memory that threads share. Each numbers its own
 * vertices from 0 in breadth-first order, which keeps neighbours close together. Plain data.
 */
export interface SharedComponents {
  readonly floors: Float64Array;
  /** Component c has the vertices from `starts[c]`, and the arcs from `arcStarts[c]`. */
  readonly starts: Int32Array;
  readonly arcStarts: Int32Array;
  /** The kernel's vertex for each of those. */
  readonly vertices: Int32Array;
  /** The arrays of each `Component`. Its offsets are one more than its vertices. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly directions: Uint8Array | undefined;
  readonly costs: Float64Array | undefined;
  readonly slots: Int32Array;
  readonly memory: Float32Array;
  readonly weights: Float32Array;
  readonly usage: Float32Array;
}

/** Each component starts with what it has of `start`, a partition of the whole graph. */
export function* shareComponents(
  kernel: Kernel,
  components: Components,
  floors: ArrayLike<number>,
  start: Links,
): Run<SharedComponents> {
  const { graph } = kernel;
  const [n, arcs] = [graph.vertexCount, graph.neighbours.length];
  const { count, order, starts } = components;
  yield;
  const integers = (length: number): Int32Array => new Int32Array(sharedMemory(4 * length));
  const floats = (length: number): Float32Array => new Float32Array(sharedMemory(4 * length));
  const shared: SharedComponents = {
    floors: Float64Array.from(floors),
    starts: starts.slice(),
    arcStarts: new Int32Array(count + 1),
    vertices: integers(n),
    offsets: integers(n + count),
    neighbours: integers(arcs),
    directions: graph.directions && new Uint8Array(sharedMemory(arcs)),
    costs: graph.costs && new Float64Array(sharedMemory(8 * arcs)),
    slots: integers(2 * n),
    memory: floats(2 * n),
    weights: floats(n),
    usage: floats(arcs),
  };
  shared.vertices.set(order);
  const subgraphs = new Subgraphs(graph);
  for (let c = 0; c < count; c++) {
    const part = subgraphs.on(verticesOf(shared, c));
    shared.offsets.set(part.offsets, starts[c] + c);
    shared.neighbours.set(part.neighbours, shared.arcStarts[c]);
    shared.directions?.set(part.directions ?? [], shared.arcStarts[c]);
    shared.costs?.set(part.costs ?? [], shared.arcStarts[c]);
    shared.arcStarts[c + 1] = shared.arcStarts[c] + part.neighbours.length;
    yield;
    restrictLinks(start, originOf(shared, c, kernel), part, componentOf(shared, c).links);
  }
  return shared;
}

/** The kernel's vertex for each vertex of component c. */
export function verticesOf({ vertices, starts }: SharedComponents, c: number): Int32Array {
  return vertices.subarray(starts[c], starts[c + 1]);
}

/** The whole graph's vertex for each vertex of component c. */
export function originOf(shared: SharedComponents, c: number, kernel: Kernel): Int32Array {
  return verticesOf(shared, c).map((v) => kernel.vertices[v]);
}

/** A view of component c: changing it changes the shared memory. */
export function componentOf(shared: SharedComponents, c: number): Component {
  const [start, end] = [shared.starts[c], shared.starts[c + 1]];
  const [firstArc, endArc] = [shared.arcStarts[c], shared.arcStarts[c + 1]];
  return {
    graph: {
      vertexCount: end - start,
      offsets: shared.offsets.subarray(start + c, end + c + 1),
      neighbours: shared.neighbours.subarray(firstArc, endArc),
      directions: shared.directions?.subarray(firstArc, endArc),
      costs: shared.costs?.subarray(firstArc, endArc),
    },
    links: new Links(shared.slots.subarray(2 * start, 2 * end)),
    memory: shared.memory.subarray(2 * start, 2 * end),
    weights: shared.weights.subarray(start, end),
    usage: shared.usage.subarray(firstArc, endArc),
  };
}
