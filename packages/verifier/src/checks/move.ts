import type { Names } from "../input/names.js";
import type { VertexId } from "../input/types.js";
import type { Partition } from "../partition.js";
import type { Move } from "../report.js";

/** A move as a search finds it. The paths that it removes are those of the `added` vertices. */
export interface Replacement {
  class: Move["class"];
  added: number[][];
}

export const OPERATION_OF: Record<Move["class"], Move["operation"]> = {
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
};

/** A replacement in the user's ids, with the paths that it removes. */
export function toMove<Id extends VertexId>(
  names: Names<Id>,
  partition: Partition,
  replacement: Replacement | null,
): Move<Id> | null {
  if (!replacement) return null;
  const isListed = new Uint8Array(partition.count);
  const indices = replacement.added
    .flatMap((path) => path.map((v) => partition.pathOf[v]))
    .filter((p) => !isListed[p] && (isListed[p] = 1));
  return {
    operation: OPERATION_OF[replacement.class],
    class: replacement.class,
    indices,
    removed: indices.map((p) => names.ids(partition.path(p))),
    added: replacement.added.map((path) => names.ids(path)),
  };
}
