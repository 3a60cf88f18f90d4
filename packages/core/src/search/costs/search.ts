import { type Adjacency, NONE } from "../../graph/adjacency.js";
import { totalCost } from "../../partition/cost.js";
import type { Budget } from "../../run/budget.js";
import type { Run } from "../../run/run.js";
import type { Random } from "../../util/random.js";
import { Worklist } from "../../graph/worklist.js";
import type { Component, Search } from "../search.js";
import { Chains, MAX_DEPTH, type Reach } from "./chains.js";
import { PortPaths } from "./port-paths.js";

/** The descent tries every port at each of these in turn, as short chains are far cheaper. */
const DESCENT: readonly Reach[] = [
  { depth: 1, steps: 9, discrepancies: 9 },
  { depth: 4, steps: 8, discrepancies: 1 },
  { depth: 10, steps: 30, discrepancies: 2 },
  { depth: 20, steps: 100, discrepancies: 3 },
];
const USUAL: Reach = { depth: 20, steps: 50, discrepancies: 3 };
const FAR: Reach = { depth: MAX_DEPTH, steps: 500, discrepancies: 8 };
const FAR_CHANCE = 0.2;

/** No setting suits every graph, so each is drawn anew from its range, evenly in the logarithm. */
type Range = readonly [least: number, most: number];
/** The vertices of a region, and the chains tried for each. */
const REGION: Range = [10, 500];
const CHAINS: Range = [0.3, 10];
/** In typical differences of cost: the first temperature, and the discount on a fully used arc. */
const TEMPERATURE: Range = [0.2, 2];
const DISCOUNT: Range = [0.3, 3];
const DISCOUNT_CHANCE = 0.7;

/** What setting a search up costs, in units of `Budget`. */
const WORK_PER_VERTEX = 60;
const WORK_PER_ARC = 8;

/**
 * Lowers the cost, and keeps the number of paths. It descends by `Chains` until none helps, and then
 * anneals one region after another. A port's `memory` counts the reaches that it has been tried at.
 */
export function searchCosts(component: Component, k: number): Search {
  const { graph, links } = component;
  return function* ({ wanted }, random, budget) {
    const search = new CostSearch(component, k, wanted, random, budget);
    const before = search.paths.cost;
    yield* search.descend();
    yield* search.anneal();
    search.paths.writeTo(links);
    return before - totalCost(graph, links);
  };
}

class CostSearch {
  readonly paths: PortPaths;
  readonly #component: Component;
  readonly #k: number;
  readonly #costs: Float64Array;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #chains: Chains;
  /** The ports at which a chain may have become possible. */
  readonly #queue: Worklist;
  /** The cost at which the search may end, and the cost where the journal starts. */
  readonly #goal: number;
  #best: number;

  constructor(component: Component, k: number, wanted: number, random: Random, budget: Budget) {
    const { graph, links } = component;
    this.#component = component;
    this.#k = k;
    this.#costs = graph.costs ?? new Float64Array(graph.neighbours.length);
    this.#random = random;
    this.#budget = budget;
    this.paths = new PortPaths(graph, this.#costs, links);
    this.#chains = this.#chainsAt(this.#costs);
    this.#queue = new Worklist(2 * graph.vertexCount);
    this.#best = this.paths.cost;
    this.#goal = this.#best - wanted;
  }

  *descend(): Run<void> {
    const { memory } = this.#component;
    for (const [level, reach] of DESCENT.entries()) {
      // A port that the sweep has yet to come to can wait for it.
      const requeue = (port: number): void => {
        if (memory[port] > level) this.#queue.push(port);
      };
      for (let port = 0; port < memory.length && !this.#isOver(); port++) {
        if (memory[port] > level) continue;
        memory[port] = level + 1;
        this.#queue.push(port);
        while (this.#improveNext(reach, requeue)) if (this.#budget.isPauseDue()) yield;
      }
    }
  }

  /**
   * In each region, makes random chains that may add to the cost, by less and less, then descends,
   * and goes back to the best partition seen. Most regions see a discount on the arcs that the
   * relaxation uses, which lets long chains towards its solution keep their gain.
   */
  *anneal(): Run<void> {
    if (this.#isOver() || this.#costs.length === 0) return;
    const { graph, usage } = this.#component;
    const [paths, random] = [this.paths, this.#random];
    const scale = this.#chains.candidates.typicalDifference(this.#costs, random);
    const discount = scale * this.#draw(DISCOUNT);
    const steered = this.#chainsAt(
      this.#costs.map((c, arc) => Math.round(c - discount * usage[arc])),
    );
    const requeue = (port: number): void => this.#queue.push(port);
    while (!this.#isOver()) {
      const region = ballAround(graph, random.below(graph.vertexCount), this.#draw(REGION));
      const chains = random.fraction() < DISCOUNT_CHANCE ? steered : this.#chains;
      const reach = random.fraction() < FAR_CHANCE ? FAR : USUAL;
      const count = Math.ceil(region.length * this.#draw(CHAINS));
      const cooling = (scale * this.#draw(TEMPERATURE)) / count;
      paths.work += 50 + 30 * region.length;
      for (let left = count; left > 0 && !this.#isOver(); left--) {
        const port = 2 * region[random.below(region.length)] + random.below(2);
        chains.exchange(port, -cooling * left * Math.log(1 - random.fraction()), reach);
        this.#account();
        if (this.#budget.isPauseDue()) yield;
      }
      paths.forEachChanged(0, requeue);
      while (this.#improveNext(USUAL, requeue)) if (this.#budget.isPauseDue()) yield;
      paths.undoTo(0);
    }
  }

  /** Seeks a chain that saves something at the next port of the queue. False if there is no more. */
  #improveNext(reach: Reach, requeue: (port: number) => void): boolean {
    const port = this.#isOver() ? NONE : this.#queue.pop();
    if (port === NONE) return false;
    const mark = this.paths.changes;
    if (this.#chains.exchange(port, 0, reach)) this.paths.forEachChanged(mark, requeue);
    this.#account();
    return true;
  }

  /** Pays for the work done, and keeps the paths if they are the best so far. */
  #account(): void {
    const { paths } = this;
    this.#budget.spend(paths.work);
    paths.work = 0;
    if (paths.cost > this.#best) return;
    this.#best = paths.cost;
    paths.keep();
  }

  #isOver(): boolean {
    return this.#best <= this.#goal || this.#budget.exhausted;
  }

  #chainsAt(prices: Float64Array): Chains {
    const { graph } = this.#component;
    this.#budget.spend(WORK_PER_VERTEX * graph.vertexCount + WORK_PER_ARC * prices.length);
    return new Chains(graph, this.#k, this.paths, prices);
  }

  #draw([least, most]: Range): number {
    return least * (most / least) ** this.#random.fraction();
  }
}

/** The first `size` vertices of a breadth-first search, or all that it reaches. */
function ballAround({ offsets, neighbours }: Adjacency, centre: number, size: number): number[] {
  const ball = new Set([centre]);
  for (const v of ball) {
    for (let arc = offsets[v]; arc < offsets[v + 1] && ball.size < size; arc++) {
      ball.add(neighbours[arc]);
    }
  }
  return [...ball];
}
