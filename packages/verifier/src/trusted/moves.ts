import type { Partition } from "./partition.js";

export const OPERATION_OF = {
  singleton: "fewest-singletons",
  "2-path": "fewest-singletons",
  endpoint: "fewest-singletons",
  "1": "3-0-By-0-2",
  "2.1": "3-1-By-0-3",
  "2.2a": "3-1-By-0-3",
  "2.2b": "3-1-By-0-3",
  "3": "4-1-By-1-3",
  "4-end-end": "4-2-By-1-4",
  "4-end-mid": "4-2-By-1-4",
  "4-mid-mid": "4-2-By-1-4",
} as const;

export type MoveClass = keyof typeof OPERATION_OF;

/** A move as a search finds it. The paths that it removes are those of the `added` vertices. */
export interface Replacement {
  class: MoveClass;
  added: number[][];
}

/** The indices of the paths that a move removes. */
export function removedBy({ added }: Replacement, partition: Partition): number[] {
  const isListed = new Uint8Array(partition.count);
  const indices = added.flat().map((v) => partition.pathOf[v]);
  return indices.filter((p) => !isListed[p] && (isListed[p] = 1));
}
