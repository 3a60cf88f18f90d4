import { NONE } from "../graph/adjacency.js";
import type { Links } from "../partition/links.js";
import { type Partition, SINGLETON } from "../partition/partition.js";

/** What having the fewest singletons guarantees: k/2, and nothing for a path cover. */
export function halfOf(k: number): string | null {
  if (k === Infinity) return null;
  return k % 2 === 0 ? String(BigInt(k / 2)) : `${k}/2`;
}

/**
 * Step 1 for paths of any length: leaves `links` no singleton that `model` does not have. It adds no
 * path, and a path that grows has at most three vertices or fewer than the one it was cut from.
 *
 * A singleton x takes its mate v in the model. That frees another vertex only at the midpoint of a
 * 3-path, and there the paths gain an edge of the model, so the whole takes O(n).
 *
 *     x ... v - b - c   =>   x - v   b - c          x ... v - b   =>   x - v   b
 *           |                    |                        |                |
 *           a                    a                        a                a
 */
export function shedSingletons(links: Links, model: Partition): void {
  const { roles } = model;
  for (let start = 0; start < roles.length; start++) {
    let x = start;
    while (x !== NONE && links.degree(x) === 0 && roles[x] !== SINGLETON) {
      const v = model.mate(x);
      const b = neighbourToDrop(links, model, v);
      if (b !== NONE) links.unlink(v, b);
      links.link(x, v);
      x = b;
    }
  }
}

/** The neighbour that v lets go of to take a singleton, or NONE if its path has room. */
function neighbourToDrop(links: Links, model: Partition, v: number): number {
  const a = links.slots[2 * v];
  const b = links.slots[2 * v + 1];
  if (a !== NONE && links.degree(a) === 2) return a;
  if (b !== NONE && links.degree(b) === 2) return b;
  if (a === NONE || b === NONE) return NONE;
  return model.roles[a] !== SINGLETON && model.mate(a) === v ? b : a;
}
