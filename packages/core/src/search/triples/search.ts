import { NONE } from "../../graph/adjacency.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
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

export interface Goal {
  /** The search ends once it has saved this many paths. */
  readonly wanted: number;
  /** Kicks pay only once walks alone have stopped saving paths. */
  readonly kicks: boolean;
}

/** Walks random holes of a state until the goal is met or the budget spent. Returns the paths saved. */
export function search(state: SearchState, goal: Goal, random: Random, budget: Budget): number {
  const { vertexCount } = state.graph;
  const walker = new Walker(state, random, budget);
  const kicker = goal.kicks ? new Kicker(state, random, budget) : undefined;
  const holes = new Holes(state.partition);
  holes.addAll();
  budget.spend(vertexCount);

  let saved = 0;
  let kickWork = 0;
  const fadeWork = (): number =>
    vertexCount * (FADE_WORK << (goal.kicks ? random.below(FADE_DOUBLINGS) : 0));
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
    if (budget.spent < nextFade) continue;
    fade(state.visits);
    nextFade += fadeWork();
  }
  return saved;
}

function fade(visits: Float32Array): void {
  for (let i = 0; i < visits.length; i++) visits[i] = Math.floor(visits[i] / 2);
}
