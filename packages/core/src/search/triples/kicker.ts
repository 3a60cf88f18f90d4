import { degree, NONE } from "../../graph/adjacency.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
import { Holes } from "./holes.js";
import { Journal } from "./journal.js";
import type { SearchState } from "./state.js";
import { Walker } from "./walker.js";

/** The path that a kick breaks is at most this many edges from a hole. */
const FARTHEST = 4;
const STEPS = 10;
/** The holes get this many walks to meet again, doubled fewer than so many times. */
const WALKS = 10;
const WALK_DOUBLINGS = 5;

/**
 * Frees holes that no walk can move on. A kick breaks a 3-path near one, which adds a path and three
 * holes, and scatters these. If they meet again, perhaps with the old hole, the partition is another
 * with as many paths. If they do not, the kick is taken back.
 */
export class Kicker {
  readonly #state: SearchState;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #journal: Journal;
  readonly #walker: Walker;
  /** The holes that the kick under way has made or moved. */
  readonly #moved: Holes;

  constructor(state: SearchState, random: Random, budget: Budget) {
    this.#state = state;
    this.#random = random;
    this.#budget = budget;
    this.#journal = new Journal(state.partition);
    this.#walker = new Walker(state, random, budget, this.#journal);
    this.#moved = new Holes(state.partition);
  }

  /** Kicks near `hole`, and adds to `holes` every short path that this leaves. */
  kick(hole: number, holes: Holes): void {
    const midpoint = this.#state.partition.midpoint(this.#nearby(hole));
    if (midpoint === NONE) return;
    this.#scatter(midpoint);
    if (this.#gather()) this.#journal.forget();
    else this.#journal.undo();
    this.#moved.moveAllTo(holes);
  }

  #nearby(start: number): number {
    const { graph } = this.#state;
    let v = start;
    for (let left = 1 + this.#random.below(FARTHEST); left > 0 && degree(graph, v) > 0; left--) {
      v = graph.neighbours[graph.offsets[v] + this.#random.below(degree(graph, v))];
    }
    this.#budget.spend(FARTHEST);
    return v;
  }

  #scatter(midpoint: number): void {
    const { partition } = this.#state;
    const end = partition.onTriple(midpoint, 2 * this.#random.below(2));
    this.#journal.save(midpoint);
    partition.setPair(midpoint, partition.besides(midpoint, end));
    partition.setSingleton(end);
    this.#moved.add(midpoint);
    this.#walker.walkWithoutJoins(end, STEPS, this.#moved);
    this.#walker.walkWithoutJoins(this.#moved.draw(this.#random), STEPS, this.#moved);
  }

  /** Whether the moved holes win a path back. */
  #gather(): boolean {
    for (let left = WALKS << this.#random.below(WALK_DOUBLINGS); left > 0; left--) {
      if (this.#walker.walk(this.#moved.draw(this.#random), STEPS, this.#moved)) return true;
    }
    return false;
  }
}
