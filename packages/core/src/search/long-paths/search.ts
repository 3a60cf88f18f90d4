import type { Component, Search } from "../search.js";
import { EndWalk } from "./end-walk.js";
import { solveRandomForest } from "./random-forest.js";

/** Work for each vertex, in units of `Budget`: a pass's walk, and the rest of the pass. */
const WALK_WORK = 300;
const FOREST_WORK = 80;
/** What a pass's allocations cost, counted as so many vertices more. */
const PASS_OVERHEAD = 50;

/**
 * The search for k >= 4. A pass walks the ends of the short paths, and then solves a random forest,
 * which also moves the paths that are full.
 */
export function searchLongPaths({ graph, links }: Component, k: number): Search {
  const size = graph.vertexCount + PASS_OVERHEAD;
  return function* ({ wanted }, random, budget) {
    const before = links.countPaths();
    let current = links;
    let saved = 0;
    while (saved < wanted && !budget.exhausted) {
      const walk = new EndWalk(graph, current, k, random);
      const until = budget.spent + WALK_WORK * size;
      while (budget.spent < until && saved + walk.saved < wanted && !budget.exhausted) {
        budget.spend(walk.turn());
        if (budget.isPauseDue()) yield;
      }
      current = walk.toLinks();
      if (budget.spent >= until) current = solveRandomForest(graph, current, k, random);
      budget.spend(FOREST_WORK * size + graph.neighbours.length);
      saved = before - current.countPaths();
    }
    links.slots.set(current.slots);
    return saved;
  };
}
