import type { Graph } from "../graph.js";
import type { Partition } from "../partition.js";
import type { MoveClass, Replacement } from "../moves.js";
import { chooseDisjoint, ordersOf, type PartnersAndSupplies } from "./partners-and-supplies.js";

/** A 3-path and the vertex s that a supply frees for it, cut in two. A link edge extends one piece. */
interface Split {
  at: "end" | "mid";
  supplies: number[][];
  /** Whether the piece at the link edge is one vertex. */
  isLone: boolean;
  /** That piece, starting at the link edge, and the other. */
  pieces: (s: number) => number[][];
}

/** Operation 4: a link edge joins a piece of one vertex to a piece of another 3-path's split. */
export function findLinkedPaths(
  graph: Graph,
  partition: Partition,
  near: PartnersAndSupplies,
  wanted: (name: MoveClass) => boolean,
): Replacement | null {
  const { pathOf } = partition;
  const isSupplied = new Uint8Array(partition.count);
  for (let v = 0; v < graph.size; v++) if (near.supplyCount[v] > 0) isSupplied[pathOf[v]] = 1;

  const splitsAt = (x: number) => splitsOf(near, ordersOf(graph, partition.path(pathOf[x])), x);
  for (let x = 0; x < graph.size; x++) {
    if (!isSupplied[pathOf[x]]) continue;
    let lone: Split[] | undefined;
    for (let i = graph.start[x]; i < graph.end[x] && lone?.length !== 0; i++) {
      const y = graph.neighbours[i];
      if (!isSupplied[pathOf[y]] || pathOf[y] === pathOf[x]) continue;
      lone ??= splitsAt(x).filter((split) => split.isLone);
      const found = link(lone, splitsAt(y), wanted);
      if (found) return found;
    }
  }
  return null;
}

/**
 * The splits of a 3-path, given in all its orders, whose link edge starts at x.
 *
 *     s - u - w | v      s - u | w - v      u - w | v
 *                                               s
 */
function splitsOf(near: PartnersAndSupplies, orders: number[][], x: number): Split[] {
  const splits: Split[] = [];
  for (const [u, w, v] of orders) {
    const add = (at: Split["at"], pieces: Split["pieces"]) => {
      const supplies = near.supplies(at === "end" ? u : w);
      if (supplies.length > 0) splits.push({ at, supplies, isLone: x === v, pieces });
    };
    if (x === v) {
      add("end", (s) => [[v], [s, u, w]]);
      add("mid", (s) => [[v], [s, w, u]]);
    } else {
      add("end", (s) => [x === u ? [u, s] : [w, v], x === u ? [w, v] : [s, u]]);
    }
  }
  return splits;
}

/** Tries the splits at the two ends of a link edge, with the lone vertex at the first. */
function link(
  atX: Split[],
  atY: Split[],
  wanted: (name: MoveClass) => boolean,
): Replacement | null {
  for (const a of atX) {
    for (const b of atY) {
      const name = a.at !== b.at ? "4-end-mid" : a.at === "end" ? "4-end-end" : "4-mid-mid";
      const found = wanted(name) ? chooseDisjoint([a.supplies, b.supplies]) : null;
      if (!found) continue;
      const [[s1, ...rest1], [s2, ...rest2]] = found;
      const [open1, closed1] = a.pieces(s1);
      const [open2, closed2] = b.pieces(s2);
      return { class: name, added: [[...open1, ...open2], closed1, closed2, rest1, rest2] };
    }
  }
  return null;
}
