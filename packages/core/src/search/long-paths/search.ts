import type { Run } from "../../run/run.js";
import type { Component, Search } from "../search.js";
import { EndWalk } from "./end-walk.js";
import { Exchanges } from "./exchanges.js";
import { solveRandomForest } from "./random-forest.js";

/** Work for each vertex, in units of `Budget`: a phase of turns, setting it up, and a forest. */
const PHASE_WORK = 300;
const SET_UP_WORK = 15;
const FOREST_WORK = 70;
/** What a phase's allocations cost, counted as so many vertices more. */
const PHASE_OVERHEAD = 50;

/**
 * The search for k >= 4. A path cover needs exchanges alone. Where k binds, they take turns with a
 * walk of the short paths, and a random forest after each cuts up the long paths and moves the full.
 */
export function searchLongPaths(component: Component, k: number): Search {
  const { graph, links } = component;
  const size = graph.vertexCount + PHASE_OVERHEAD;
  const isCover = k >= graph.vertexCount;
  return function* ({ wanted }, random, budget) {
    const before = links.countPaths();
    let saved = 0;
    let until = Infinity;
    const goesOn = (savedInPhase: number): boolean =>
      saved + savedInPhase < wanted && budget.spent < until && !budget.exhausted;

    function* exchange(): Run<void> {
      const exchanges = new Exchanges(component, k, random, budget);
      while (goesOn(exchanges.saved)) {
        yield* exchanges.turn();
        if (budget.isPauseDue()) yield;
      }
    }

    function* walk(): Run<void> {
      const ends = new EndWalk(graph, links, k, random, budget);
      while (goesOn(ends.saved)) {
        ends.turn();
        if (budget.isPauseDue()) yield;
      }
      links.slots.set(ends.toLinks().slots);
    }

    for (let phase = random.below(2); saved < wanted && !budget.exhausted; phase++) {
      if (!isCover) until = budget.spent + PHASE_WORK * size;
      yield* isCover || phase % 2 === 0 ? exchange() : walk();
      budget.spend(SET_UP_WORK * size);
      if (!isCover) {
        yield;
        links.slots.set(solveRandomForest(component, k, random).slots);
        budget.spend(FOREST_WORK * size + graph.neighbours.length);
      }
      saved = before - links.countPaths();
    }
    return saved;
  };
}
