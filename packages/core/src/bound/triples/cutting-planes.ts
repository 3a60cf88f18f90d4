import type { Adjacency } from "../../graph/adjacency.js";
import { thresholds } from "../../util/thresholds.js";
import type { DualBound } from "../bound.js";
import { type ComponentCertificate, DENOMINATOR } from "./certificate.js";
import { Columns } from "./relaxation/columns.js";
import { CutPool } from "./separation/cut-pool.js";
import { Pricing } from "./pricing/pricing.js";
import { Relaxation } from "./relaxation/relaxation.js";
import { separate } from "./separation/separation.js";
import { LOOP, SPARSE_STAGE, type Stage, STAGES } from "./parameters.js";
import { inRanges, type Steps } from "../../run/steps.js";
import { IntegerDual } from "./pricing/integer-dual.js";
import { Windows } from "./separation/windows.js";

/** The work of allocating the bound, whatever its size. */
const SET_UP = 10_000;

/**
 * The bound for k = 3: cutting planes with column generation.
 *
 *     choose the first columns, each a path                          pricing/
 *     for each stage, from coarse to fine:                           parameters.ts
 *       until the bound has not risen for some rounds:
 *         move the columns' shares and the rows' prices              relaxation/
 *         round the prices to integers, and value every path by them pricing/
 *         keep the bound that they prove, if it is better            certificate.ts
 *         trade worthless columns for promising paths                pricing/
 *         trade idle cuts for those that the shares violate          separation/
 *
 * Floating point only proposes: whatever the prices are, their integers prove a true bound.
 */
export function* raiseTriplesBound(
  graph: Adjacency,
  best: DualBound<ComponentCertificate>,
  paths: number,
): Steps {
  const cuttingPlanes = new CuttingPlanes(graph, best);
  yield SET_UP + 10 * graph.vertexCount;
  const holes = 3 * paths - graph.vertexCount;
  const isSparse = holes * thresholds.verticesPerHole < graph.vertexCount;
  yield* cuttingPlanes.run(isSparse ? [SPARSE_STAGE, ...STAGES] : STAGES);
}

class CuttingPlanes {
  readonly #best: DualBound<ComponentCertificate>;
  readonly #pool: CutPool;
  readonly #dual: IntegerDual;
  readonly #pricing: Pricing;
  readonly #relaxation: Relaxation;
  readonly #windows: Windows;
  #rounds = 0;
  /** The bound at the last gain, not rounded. */
  #record = -Infinity;

  constructor(graph: Adjacency, best: DualBound<ComponentCertificate>) {
    const columns = new Columns(graph.vertexCount);
    this.#best = best;
    this.#pool = new CutPool(graph);
    this.#dual = new IntegerDual(graph.vertexCount, this.#pool);
    this.#pricing = new Pricing(graph, this.#dual, columns);
    this.#relaxation = new Relaxation(graph, columns, this.#pool);
    this.#windows = new Windows(graph, columns, this.#relaxation.active.touched);
  }

  /** Ends when the last stage has nothing more to give. */
  *run(stages: readonly Stage[]): Steps {
    // With no prices yet, this only chooses the first columns.
    yield* this.#certify();
    yield* this.#relaxation.startUniform();
    for (const stage of stages) yield* this.#runStage(stage);
  }

  *#runStage(stage: Stage): Steps {
    const { active } = this.#relaxation;
    const { touched } = active;
    // The first stage finds every vertex touched. A later one revisits all, two windows a round.
    let revisited = this.#rounds === 0 ? touched.length : 0;
    for (let waited = 0; waited < stage.patience || revisited < touched.length;) {
      const sweeps = Math.min(stage.sweeps, LOOP.sweepGrowth * ++this.#rounds);
      yield* this.#relaxation.solve(sweeps, stage.tolerance);
      const { value, loss } = yield* this.#certify();
      waited += loss < LOOP.settledLoss ? 1 : LOOP.unsettledRound;
      if (value >= this.#record + LOOP.minGain) {
        this.#record = value;
        waited = 0;
      }
      touched.fill(1, revisited, revisited + 2 * thresholds.windowVertices);
      revisited += 2 * thresholds.windowVertices;
      if (loss > LOOP.settledLoss + LOOP.maxLossShare * value) continue;
      if ((yield* this.#cut(stage)) > 0) {
        // New cuts call for paths that are no columns yet. Without them the prices would run away.
        yield* this.#relaxation.solve(LOOP.sweepGrowth, stage.tolerance);
        yield* this.#certify();
      } else if (active.centreCount === 0 && revisited >= touched.length) return;
    }
  }

  /**
   * Turns the prices into a bound, and keeps it if it is better. Returns it, not rounded, and what
   * overvalued paths have cost it.
   */
  *#certify(): Steps<{ value: number; loss: number }> {
    const best = this.#best;
    const { prices } = this.#relaxation.vertexRows;
    const weights = (best.weights ??= new Float32Array(prices.length - 1).fill(1 / 3));
    yield* inRanges(weights.length, (from, to) => {
      for (let v = from; v < to; v++) weights[v] = (1 + prices[v]) / 3;
      return to - from;
    });
    yield this.#dual.round(prices);
    const claimed = this.#dual.total / DENOMINATOR;
    const value = (yield* this.#pricing.run()) / DENOMINATOR;
    if (Math.ceil(value) > best.bound) {
      best.bound = Math.ceil(value);
      best.certificate = this.#dual.certificate();
      yield prices.length + 4 * this.#pool.listings.length;
    }
    return { value, loss: claimed - value };
  }

  /** Trades the pool's idle cuts for violated ones. Returns how many are new. */
  *#cut(stage: Stage): Steps<number> {
    const pool = this.#pool;
    pool.age();
    const before = pool.cuts.length;
    yield* this.#windows.visit(stage.margin, (window) => separate(window, stage, pool));
    pool.index();
    yield pool.takeWork();
    return pool.cuts.length - before;
  }
}
