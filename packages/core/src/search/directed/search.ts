import type { Component, Search } from "../search.js";
import { kick } from "./kick.js";
import { MeasuredPaths } from "./measured-paths.js";
import { Walker } from "./walker.js";

/** A walk has so many steps, or more if a pass would otherwise not have one for so many vertices. */
const WALK_STEPS = 20;
const VERTICES_PER_STEP = 8;
/** The visits are halved whenever the search has done this much work a vertex. */
const FADE_WORK = 100;
/** A search that is stuck tries longer memories too: that work, doubled fewer than so many times. */
const FADE_DOUBLINGS = 6;
/** The share of the work that goes to kicks, once the search is stuck. */
const KICK_SHARE = 0.4;
const WORK_PER_KICK = 10;

/** The search for directed graphs and any k >= 3. A pass walks or kicks each path that has room. */
export function searchDirected(component: Component, k: number): Search {
  const { graph, links, memory } = component;
  const { vertexCount } = graph;
  return function* ({ wanted, stuck }, random, budget) {
    const paths = new MeasuredPaths(graph, links, k, budget);
    const walker = new Walker(component, paths, random, budget);
    const before = paths.count;
    const isDone = (): boolean => before - paths.count >= wanted || budget.exhausted;
    const fadeWork = (): number =>
      vertexCount * (FADE_WORK << (stuck ? random.below(FADE_DOUBLINGS) : 0));
    let nextFade = fadeWork() * random.fraction();
    let kickWork = 0;

    while (!isDone()) {
      const short = paths.listShortPaths();
      if (short.length === 0) break;
      const steps = Math.max(WALK_STEPS, vertexCount / VERTICES_PER_STEP / short.length);
      for (let i = 0, first = random.below(short.length); i < short.length && !isDone(); i++) {
        const v = short[(first + i) % short.length];
        const { spent } = budget;
        if (stuck && kickWork < KICK_SHARE * spent) {
          kick(v, graph, paths, walker, random);
          budget.spend(WORK_PER_KICK);
          kickWork += budget.spent - spent;
        } else {
          walker.walk(v, steps);
        }
        if (budget.isPauseDue()) yield;
        if (budget.spent < nextFade) continue;
        for (let j = 0; j < memory.length; j++) memory[j] = Math.floor(memory[j] / 2);
        nextFade = budget.spent + fadeWork();
      }
    }
    links.slots.set(paths.links.slots);
    return before - paths.count;
  };
}
