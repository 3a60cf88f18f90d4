import { degree, NONE } from "../../graph/adjacency.js";
import { MIDPOINT, PAIRED } from "../../partition/partition.js";
import type { Run } from "../../run/run.js";
import type { EjectionChains } from "./ejection-chains.js";
import { Holes } from "./holes.js";
import type { SearchState } from "./state.js";
import type { Walker } from "./walker.js";

/** The path that a kick breaks is at most this many edges from a hole. */
const FARTHEST = 4;
/** The new holes walk at most this many steps apart. */
const STEPS = 10;
/** How often a 2-path takes the midpoint beside it, if it has picked one. */
const TAKES = 0.7;
const WORK_PER_KICK = 20;

/**
 * Frees holes that no move can. A kick breaks a 3-path near one, which adds a path and three holes.
 * If chains bring these together again, perhaps with an old hole, the partition is another with as
 * many paths. If they do not, the kick is taken back.
 */
export class Kicker {
  readonly #state: SearchState;
  readonly #walker: Walker;
  readonly #chains: EjectionChains;
  /** The holes that the kick under way has made or moved. */
  readonly #moved: Holes;

  constructor(state: SearchState, walker: Walker, chains: EjectionChains) {
    this.#state = state;
    this.#walker = walker;
    this.#chains = chains;
    this.#moved = new Holes(state.partition);
  }

  /** Kicks near `hole`, and adds to `holes` every short path that this leaves. */
  *kick(hole: number, holes: Holes): Run<void> {
    const { partition, journal, random, budget } = this.#state;
    const isPair = partition.roles[hole] === PAIRED;
    const a = isPair && random.below(2) ? partition.mate(hole) : hole;
    const v = this.#nearby(a, 1);
    budget.spend(WORK_PER_KICK);
    journal.begin();
    if (isPair && partition.roles[v] === MIDPOINT && random.fraction() < TAKES) this.#take(a, v);
    else this.#scatter(partition.midpoint(this.#nearby(v, random.below(FARTHEST))));
    if ((yield* this.#chains.gather(this.#moved)) > 0) journal.commit();
    else journal.undo();
    this.#moved.moveAllTo(holes);
  }

  /** The end of a random walk. */
  #nearby(v: number, steps: number): number {
    const { graph, random } = this.#state;
    for (; steps > 0 && degree(graph, v) > 0; steps--) {
      v = graph.neighbours[graph.offsets[v] + random.below(degree(graph, v))];
    }
    return v;
  }

  /**     b - a ... v, w - v - z   =>   b - a - v   w   z     */
  #take(a: number, v: number): void {
    const { partition, journal } = this.#state;
    journal.save(a);
    journal.save(v);
    this.#free(partition.mate(v));
    this.#free(partition.third(v));
    partition.setTriple(partition.mate(a), a, v);
  }

  /** Cuts a 3-path in two, if there is one, and walks the pieces apart. */
  #scatter(midpoint: number): void {
    if (midpoint === NONE) return;
    const { partition, journal, random } = this.#state;
    const end = partition.onTriple(midpoint, 2 * random.below(2));
    journal.save(midpoint);
    partition.setPair(midpoint, partition.besides(midpoint, end));
    this.#moved.add(midpoint);
    this.#free(end);
    this.#walker.walkWithoutJoins(end, 1 + random.below(STEPS), this.#moved);
    this.#walker.walkWithoutJoins(this.#moved.draw(random), random.below(STEPS), this.#moved);
  }

  #free(v: number): void {
    this.#state.partition.setSingleton(v);
    this.#moved.add(v);
  }
}
