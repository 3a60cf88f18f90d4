import type { Components } from "../graph/components.js";
import { type Partition, SINGLETON } from "../partition/partition.js";

/**
 * The simple bound of each component, from a partition with the fewest singletons: it needs as many
 * singletons, and a path for every k of its other vertices.
 */
export function singletonBounds(
  { count, order, starts }: Components,
  { roles }: Partition,
  k: number,
): Int32Array {
  const bounds = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    let singletons = 0;
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      if (roles[order[at]] === SINGLETON) singletons++;
    }
    const others = starts[i + 1] - starts[i] - singletons;
    bounds[i] = singletons + Math.ceil(others / Math.min(k, order.length));
  }
  return bounds;
}
