// Carries paths between their two forms, and between a graph and a subgraph of it, whose vertex i
// is `vertices[i]`.

import { type Adjacency, NONE } from "../graph/adjacency.js";
import type { Links } from "./links.js";
import { MIDPOINT, Partition, SINGLETON } from "./partition.js";

/** For paths of at most three vertices. */
export function toPartition(links: Links): Partition {
  const { slots, vertexCount } = links;
  const partition = Partition.ofSingletons(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    const a = slots[2 * v];
    const b = slots[2 * v + 1];
    const mate = Math.max(a, b);
    if (a !== NONE && b !== NONE) partition.setTriple(a, v, b);
    // If that mate is a midpoint, it sets v again.
    else if (mate > v) partition.setPair(v, mate);
  }
  return partition;
}

/** Gives `links` the paths of `partition`. */
export function writeLinks(partition: Partition, { slots }: Links): void {
  const { roles } = partition;
  for (let v = 0; v < roles.length; v++) {
    slots[2 * v] = roles[v] === SINGLETON ? NONE : partition.mate(v);
    slots[2 * v + 1] = roles[v] === MIDPOINT ? partition.third(v) : NONE;
  }
}

/** Gives `whole` the paths of `part`. No path of `whole` may leave the subgraph. */
export function copyLinks({ slots }: Links, vertices: Int32Array, whole: Links): void {
  for (let slot = 0; slot < slots.length; slot++) {
    const u = slots[slot];
    whole.slots[2 * vertices[slot >> 1] + (slot & 1)] = u === NONE ? NONE : vertices[u];
  }
}

/** Gives `part` the edges of `whole`'s paths that the subgraph has, and no others. */
export function restrictLinks(
  whole: Links,
  vertices: Int32Array,
  { offsets, neighbours }: Adjacency,
  { slots }: Links,
): void {
  slots.fill(NONE);
  for (let i = 0; i < vertices.length; i++) {
    const a = whole.slots[2 * vertices[i]];
    const b = whole.slots[2 * vertices[i] + 1];
    for (let arc = offsets[i]; arc < offsets[i + 1]; arc++) {
      const u = vertices[neighbours[arc]];
      if (u === a) slots[2 * i] = neighbours[arc];
      else if (u === b) slots[2 * i + 1] = neighbours[arc];
    }
  }
}
