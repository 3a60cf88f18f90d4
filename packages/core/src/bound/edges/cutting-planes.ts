import { type Adjacency, NONE } from "../../graph/adjacency.js";
import type { Steps } from "../../run/steps.js";
import type { Dual } from "../../solution.js";
import { Random } from "../../util/random.js";
import { thresholds } from "../../util/thresholds.js";
import type { DualBound } from "../bound.js";
import { certificateOf, DENOMINATOR } from "./certificate.js";
import { IntegerDual } from "./integer-dual.js";
import { CUTS, LOOP, PERTURBATION, WALKS } from "./parameters.js";
import { Relaxation } from "./relaxation.js";
import {
  addTightSets,
  separateByFlows,
  separateByGrowth,
  Support,
} from "./separation/room-cuts.js";
import { separateZeroHalf } from "./separation/zero-half.js";
import { Variables } from "./variables.js";
import { Walks } from "./walks.js";

/** A dual, and what a path costs under it. */
export type PricedDual = Dual<number> & { price: number };

/**
 * The bound by edges and by walks, for any k, directed or not: cutting planes with column generation.
 *
 *     with a column for each edge, and then, if k is small, for walks:    variables, columns
 *       until the bound has long stopped rising:
 *         move the columns' shares and the rows' prices                   relaxation, multipliers
 *         round the prices to integers                                    integer-dual
 *         value every walk by them, and trade idle columns for the best   walks
 *         keep the bound that they prove, if it is better                 certificate
 *         trade idle cuts for those that the shares violate               separation/
 *
 * Floating point only proposes: whatever the prices are, their integers prove a true bound.
 */
export function raiseEdgesBound(graph: Adjacency, k: number, best: DualBound<PricedDual>): Steps {
  return raiseBound({ graph, k, maxPaths: undefined, best });
}

/** The same for the cost of the partitions of at most `maxPaths` paths. */
export function raiseCostBound(
  graph: Adjacency,
  k: number,
  maxPaths: number,
  best: DualBound<PricedDual>,
): Steps {
  return raiseBound({ graph, k, maxPaths, best });
}

interface Goal {
  readonly graph: Adjacency;
  readonly k: number;
  readonly maxPaths: number | undefined;
  readonly best: DualBound<PricedDual>;
}

function* raiseBound(goal: Goal): Steps {
  const { graph, k, maxPaths } = goal;
  const variables = new Variables(graph, maxPaths === undefined ? undefined : graph.costs);
  yield LOOP.setUp + 10 * variables.count;
  const n = graph.vertexCount;
  const byWalks = k < n && k <= WALKS.maxSize && k * n <= thresholds.walkTableSize;
  if (!byWalks || k > WALKS.maxSizeAtOnce) {
    const relaxation = new Relaxation(variables, k, maxPaths);
    yield* new CuttingPlanes(goal, relaxation).run(byWalks ? WALKS.roundsBefore * k : Infinity);
  }
  if (!byWalks) return;
  const walks = new Walks(variables, k);
  const relaxation = new Relaxation(variables, k, maxPaths, yield* walks.sample(new Random(1)));
  yield* new CuttingPlanes(goal, relaxation, walks).run(Infinity);
}

class CuttingPlanes {
  readonly #goal: Goal;
  readonly #relaxation: Relaxation;
  readonly #walks: Walks | undefined;
  readonly #random = new Random(1);
  #denominator = DENOMINATOR;
  /** What overvalued walks took off the last bound. */
  #loss = 0;

  constructor(goal: Goal, relaxation: Relaxation, walks?: Walks) {
    this.#goal = goal;
    this.#relaxation = relaxation;
    this.#walks = walks;
  }

  *run(maxRounds: number): Steps {
    const relaxation = this.#relaxation;
    const { sweeps, solves } = this.#walks ? LOOP.withWalks : LOOP.withEdges;
    let [record, recordRound, effort] = [-Infinity, 0, 1];
    for (let round = 1; round <= Math.min(maxRounds, LOOP.patience + 2 * recordRound); round++) {
      const phase = (round - recordRound) % PERTURBATION.period;
      if (phase === PERTURBATION.from) relaxation.perturb(PERTURBATION.size);
      if (phase === 1) relaxation.perturb(0);
      let value = -Infinity;
      for (let i = 0; i < solves; i++) {
        yield* relaxation.solve(Math.round(sweeps * effort), LOOP.tolerance / effort ** 2);
        value = yield* this.#certify();
      }
      yield this.#steer();
      const isRecord = value > record + LOOP.minGain * relaxation.penalty;
      if (isRecord) [record, recordRound] = [value, round];
      effort = Math.min(LOOP.maxEffort, effort * (isRecord ? LOOP.growth : LOOP.idleGrowth));
      const settled = LOOP.maxLoss * relaxation.penalty * this.#goal.graph.vertexCount;
      if (this.#loss <= settled) yield* this.#cut(effort);
    }
  }

  /** Turns the prices into a bound, and keeps it if it is better. Returns it, not rounded. */
  *#certify(): Steps<number> {
    const { graph, maxPaths, best } = this.#goal;
    const [relaxation, walks] = [this.#relaxation, this.#walks];
    let dual = new IntegerDual(relaxation, this.#denominator);
    while (dual.bound === -Infinity && maxPaths !== undefined && this.#denominator > 1) {
      dual = new IntegerDual(relaxation, (this.#denominator = Math.ceil(this.#denominator / 16)));
    }
    yield dual.work;
    if (walks) {
      const before = dual.bound;
      yield* walks.price(dual);
      this.#loss = before - dual.bound;
      const margin = WALKS.margin * relaxation.penalty;
      relaxation.columns = yield* walks.revise(relaxation.columns, dual, margin);
    }
    if (Math.ceil(dual.bound) > best.bound) {
      best.bound = Math.ceil(dual.bound) + 0;
      const certificate = certificateOf(relaxation.variables, dual, walks !== undefined);
      best.certificate = { ...certificate, price: dual.pathPrice };
      yield 5 * graph.vertexCount + 50 * dual.cuts.size;
    }
    return dual.bound;
  }

  /** Shows the search the relaxation's point and prices. Returns the work. */
  #steer(): number {
    const { graph, best } = this.#goal;
    const { variables, values, prices, pathPrice, walkSize } = this.#relaxation;
    const { along } = variables;
    const usage = (best.usage ??= new Float32Array(along.length));
    for (let arc = 0; arc < along.length; arc++) {
      usage[arc] = along[arc] === NONE ? 0 : values[along[arc]];
    }
    const weights = (best.weights ??= new Float32Array(graph.vertexCount));
    for (let v = 0; v < weights.length; v++) {
      weights[v] = prices[v] + (this.#walks ? pathPrice / walkSize : prices[variables.degreeIn(v)]);
    }
    return along.length + weights.length;
  }

  /** Trades the pool's idle cuts for violated ones. */
  *#cut(effort: number): Steps {
    const { graph, k } = this.#goal;
    const { variables, values, pool } = this.#relaxation;
    const random = this.#random;
    const size = CUTS.size * effort;
    pool.age();
    const support = new Support(variables, values, random);
    yield 6 * variables.count;
    if (k > 2) yield* separateByFlows(support, Math.min(k, size), pool);
    if (k < graph.vertexCount) {
      const grown = CUTS.growth * k * (1 + effort * random.fraction());
      yield* separateByGrowth(support, k, Math.min(size, grown), random, pool);
    }
    if (effort > CUTS.tightFrom) yield* addTightSets(support, k, random, pool);
    yield* separateZeroHalf(variables, values, 2 * size, pool, random);
    yield pool.work;
    pool.work = 0;
  }
}
