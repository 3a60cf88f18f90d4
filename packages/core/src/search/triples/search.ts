import { NONE } from "../../graph/adjacency.js";
import { toPartition, writeLinks } from "../../partition/transfer.js";
import type { Run } from "../../run/run.js";
import type { Random } from "../../util/random.js";
import { thresholds } from "../../util/thresholds.js";
import type { Component, Goal, Search } from "../search.js";
import { EjectionChains } from "./ejection-chains.js";
import { Holes } from "./holes.js";
import { Journal } from "./journal.js";
import { Kicker } from "./kicker.js";
import type { SearchState } from "./state.js";
import { Walker } from "./walker.js";

const WALK_STEPS = 20;
/** The visits are halved whenever the search has done this much work a vertex. */
const FADE_WORK = 60;
/** A search that is stuck tries longer memories too: that work, doubled fewer than so many times. */
const FADE_DOUBLINGS = 6;
/**
 * Walks go alone until they save nothing for this much work a vertex. They open traps as they pass,
 * so joining the free holes sooner would leave all traps to the kicks, which cost more.
 */
const PATIENCE = 5;
/** The shares of the work for kicks, and for chains from all holes that save nothing. */
const KICK_SHARE = 0.4;
const CHAIN_SHARE = 0.15;
const FEW_VISITS = 3;
/** Until the search is stuck, only a hole that has been in its place more often is kicked. */
const MANY_VISITS = 10;
const WORK_PER_DRAW = 3;

/** The search for k = 3: it moves holes by chains, walks and kicks, until three meet. */
export function searchTriples({ graph, links, memory: visits, weights }: Component): Search {
  return function* (goal, random, budget) {
    const partition = toPartition(links);
    const journal = new Journal(partition);
    const state = { graph, partition, visits, weights, journal, random, budget };
    const saved = yield* moveHoles(state, goal);
    writeLinks(partition, links);
    return saved;
  };
}

function* moveHoles(state: SearchState, goal: Goal): Run<number> {
  const { graph, partition, visits, random, budget } = state;
  const walker = new Walker(state);
  const chains = new EjectionChains(state);
  const kicker = new Kicker(state, walker, chains);
  const holes = new Holes(partition);
  holes.addAll();
  budget.spend(graph.vertexCount);

  let [saved, chainWork, kickWork] = [0, 0, 0];
  let aloneUntil = goal.stuck ? 0 : budget.spent + PATIENCE * graph.vertexCount;
  let kicksFrom = goal.stuck ? 0 : Infinity;
  const fadeWork = (): number =>
    graph.vertexCount * (FADE_WORK << (goal.stuck ? random.below(FADE_DOUBLINGS) : 0));
  let nextFade = fadeWork() * random.fraction();
  while (saved < goal.wanted && !budget.exhausted) {
    const hole = holes.draw(random);
    if (hole === NONE) break;
    budget.spend(WORK_PER_DRAW);
    const before = budget.spent;
    // Rare holes would take a sweep of the whole graph to meet, or to pass a trap.
    if (before < kicksFrom && holes.size * thresholds.rareHoles < graph.vertexCount) {
      kicksFrom = before;
      aloneUntil = Math.min(aloneUntil, before);
    }
    const seen = visits[2 * hole + partition.roles[hole]];
    if (chainWork < CHAIN_SHARE * (before - aloneUntil)) {
      const more = yield* chains.gather(holes);
      if (more === 0) chainWork += budget.spent - before;
      saved += more;
    } else if (kickWork < KICK_SHARE * (before - kicksFrom) && (goal.stuck || seen > MANY_VISITS)) {
      yield* kicker.kick(hole, holes);
      kickWork += budget.spent - before;
    } else if (seemsFree(seen, random) && walker.walk(hole, WALK_STEPS, holes)) {
      saved++;
      if (before < aloneUntil) aloneUntil = before + PATIENCE * graph.vertexCount;
    }
    if (budget.isPauseDue()) yield;
    if (budget.spent < nextFade) continue;
    fade(visits);
    nextFade += fadeWork();
  }
  return saved;
}

/** Most holes that a graph forces circle in a small trap. The more visits, the rarer their walks. */
function seemsFree(visits: number, random: Random): boolean {
  return random.fraction() * visits <= FEW_VISITS;
}

function fade(visits: Float32Array): void {
  for (let i = 0; i < visits.length; i++) visits[i] = Math.floor(visits[i] / 2);
}
