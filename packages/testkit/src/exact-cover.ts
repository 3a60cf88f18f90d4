import { type Edge, graphOf, type PlainGraph, range } from "./graphs.js";
import { type Random, seededRandom, shuffled } from "./random.js";

const ELEMENTS = 24;
const SETS = 48;
const MAX_SEEDS = 100;

/**
 * The first exact cover problem that has no cover, and that `isHard` accepts. On some of them, the bound
 * that certificates prove falls one path short of the optimum, and which those are shifts as the solver
 * is tuned.
 */
export function hardExactCover(isHard: (graph: PlainGraph) => boolean): PlainGraph {
  for (let seed = 1; seed <= MAX_SEEDS; seed++) {
    const sets = drawSets(seededRandom(seed));
    const graph = toGraph(sets);
    if (!hasCover(sets) && isHard(graph)) return graph;
  }
  throw new Error("No exact cover problem is hard enough: this test needs another family.");
}

/** A graph that splits into paths of three if, and only if, some random sets hold an exact cover. */
export function exactCover(random: Random): PlainGraph {
  return toGraph(drawSets(random));
}

function drawSets(random: Random): number[][] {
  return range(SETS).map(() => shuffled(random, range(ELEMENTS)).slice(0, 3));
}

function hasCover(sets: number[][]): boolean {
  const masks = sets.map((set) => set.reduce((mask, element) => mask | (1 << element), 0));
  const unions = new Set([0]);
  for (const union of unions) {
    const firstMissing = ~union & (union + 1);
    for (const mask of masks) if (mask & firstMissing && !(mask & union)) unions.add(union | mask);
  }
  return unions.has(2 ** ELEMENTS - 1);
}

/**
 *     element - joint - leaf         three times for each set, whose
 *                 |                  three links form a path
 *               link
 */
function toGraph(sets: number[][]): PlainGraph {
  const edges: Edge[] = [];
  for (const [set, elements] of sets.entries()) {
    for (const [i, element] of elements.entries()) {
      const [joint, leaf, link] = range(3).map((role) => ELEMENTS + 9 * set + 3 * i + role);
      edges.push([element, joint], [joint, leaf], [joint, link]);
      if (i > 0) edges.push([link - 3, link]);
    }
  }
  return graphOf(ELEMENTS + 9 * SETS, edges);
}
