import type { Adjacency } from "../../graph/adjacency.js";
import type { Components } from "../../graph/components.js";
import type { Budget } from "../../run/budget.js";
import type { Run } from "../../run/run.js";
import type { Random } from "../../util/random.js";
import { EndWalk } from "./end-walk.js";
import { countPaths, solveRandomForest, sweepUp } from "../../partition/forest.js";
import type { Links } from "../../partition/links.js";
import { Tally } from "./tally.js";

/** Work for each vertex, in units of `Budget`: a round's walk, and the rest of the round. */
const WALK_WORK = 300;
const FOREST_WORK = 80;
/** What a round's allocations cost, counted as so many vertices more. */
const ROUND_OVERHEAD = 50;
/** Some 20 ms. */
const WORK_BETWEEN_YIELDS = 4_000_000;

/** Local search for paths of at most k vertices, in a graph with no isolated vertex. */
export class Search {
  /** The best partition, as of the last round's end. */
  links: Links;
  readonly #graph: Adjacency;
  readonly #components: Components;
  readonly #k: number;
  readonly #random: Random;
  readonly #tally: Tally;

  constructor(graph: Adjacency, components: Components, k: number, random: Random) {
    this.#graph = graph;
    this.#components = components;
    this.#k = k;
    this.#random = random;
    this.links = sweepUp(graph, components, k);
    this.#tally = new Tally(graph, components, k);
    this.#tally.count(this.links);
  }

  /** The sum of the components' floors. */
  get floor(): number {
    return this.#tally.floor;
  }

  get pathCount(): number {
    return this.#tally.floor + this.#tally.excess;
  }

  get isOptimal(): boolean {
    return this.#tally.excess === 0;
  }

  /** Adopts another partition in each component where it has fewer paths. */
  offer(other: Links): void {
    const { count, order, starts } = this.#components;
    const ours = countPaths(this.links, this.#components);
    const theirs = countPaths(other, this.#components);
    for (let i = 0; i < count; i++) {
      if (theirs[i] < ours[i]) this.links.adopt(other, order.subarray(starts[i], starts[i + 1]));
    }
    this.#tally.count(this.links);
  }

  /**
   * Runs rounds until the floor is met or the budget is spent. A round walks the ends of the short
   * paths, and then solves a random forest, which also moves the paths that are full.
   */
  *improve(budget: Budget, afterRound?: () => void): Run<void> {
    const size = this.#graph.vertexCount + ROUND_OVERHEAD;
    const goesOn = (): boolean => !this.isOptimal && !budget.exhausted;
    let nextYield = WORK_BETWEEN_YIELDS;
    while (goesOn()) {
      const walk = new EndWalk(this.#graph, this.links, this.#k, this.#tally, this.#random);
      for (const until = budget.spent + WALK_WORK * size; budget.spent < until && goesOn();) {
        budget.spend(walk.turn());
        if (budget.spent < nextYield) continue;
        nextYield = budget.spent + WORK_BETWEEN_YIELDS;
        yield;
      }
      this.links = walk.toLinks();
      if (goesOn()) {
        this.links = solveRandomForest(this.#graph, this.links, this.#k, this.#random);
        this.#tally.count(this.links);
        budget.spend(FOREST_WORK * size + this.#graph.neighbours.length);
      }
      afterRound?.();
    }
  }
}
