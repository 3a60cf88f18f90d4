import { NONE } from "../../graph/adjacency.js";
import { toPartition, writeLinks } from "../../partition/transfer.js";
import type { Budget } from "../../run/budget.js";
import type { Run } from "../../run/run.js";
import type { Random } from "../../util/random.js";
import type { Component, Goal, Search } from "../search.js";
import { Holes } from "./holes.js";
import { Kicker } from "./kicker.js";
import type { SearchState } from "./state.js";
import { Walker } from "./walker.js";

const WALK_STEPS = 20;
/** The visits are halved whenever the search has done this much work a vertex. */
const FADE_WORK = 60;
/** A search that is stuck tries longer memories too: that work, doubled fewer than so many times. */
const FADE_DOUBLINGS = 6;
/** The share of the work that goes to kicks, when there are any. */
const KICK_SHARE = 0.4;

/** The search for k = 3: walks random holes, and kicks once walks alone have stopped saving paths. */
export function searchTriples({ graph, links, memory, weights }: Component): Search {
  return function* (goal, random, budget) {
    const partition = toPartition(links);
    const state = { graph, partition, visits: memory, weights };
    const saved = yield* walkHoles(state, goal, random, budget);
    writeLinks(partition, links);
    return saved;
  };
}

function* walkHoles(state: SearchState, goal: Goal, random: Random, budget: Budget): Run<number> {
  const { vertexCount } = state.graph;
  const walker = new Walker(state, random, budget);
  const kicker = goal.stuck ? new Kicker(state, random, budget) : undefined;
  const holes = new Holes(state.partition);
  holes.addAll();
  budget.spend(vertexCount);

  let saved = 0;
  let kickWork = 0;
  const fadeWork = (): number =>
    vertexCount * (FADE_WORK << (goal.stuck ? random.below(FADE_DOUBLINGS) : 0));
  let nextFade = fadeWork() * random.fraction();
  while (saved < goal.wanted && !budget.exhausted) {
    const hole = holes.draw(random);
    if (hole === NONE) break;
    const before = budget.spent;
    if (kicker && kickWork < KICK_SHARE * before) {
      kicker.kick(hole, holes);
      kickWork += budget.spent - before;
    } else if (walker.walk(hole, WALK_STEPS, holes)) {
      saved++;
    }
    if (budget.isPauseDue()) yield;
    if (budget.spent < nextFade) continue;
    fade(state.visits);
    nextFade += fadeWork();
  }
  return saved;
}

function fade(visits: Float32Array): void {
  for (let i = 0; i < visits.length; i++) visits[i] = Math.floor(visits[i] / 2);
}
