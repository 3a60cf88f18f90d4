import type { Adjacency } from "../../../graph/adjacency.js";
import type { Columns } from "./columns.js";
import { CutEntries } from "./cut-entries.js";
import { type CutPool, shortfall } from "../separation/cut-pool.js";
import { ActiveSet } from "./active-set.js";
import { Rows } from "./rows.js";
import { each, inRanges, type Steps } from "../../../run/steps.js";
import { RELAXATION } from "../parameters.js";

const PENALTY = RELAXATION.penalty;

/**
 * The linear relaxation, counted in holes: a path of l vertices has 3 - l, and q paths have 3q - n.
 *
 *     minimise the holes of the columns, by share,
 *     such that the shares on each vertex add up to 1, and every cut of the pool holds
 *
 * It is solved by the method of multipliers, with one sweep of coordinate descent over the columns
 * for each move of the prices. A row allows a small residual, the tolerance. That is an L1 penalty
 * on the prices, which makes them exactly zero wherever they prove nothing.
 */
export class Relaxation {
  readonly vertexRows: Rows;
  readonly active: ActiveSet;
  #cutRows = new Rows(0, 0, 0);
  readonly #columns: Columns;
  readonly #pool: CutPool;
  readonly #entries: CutEntries;

  constructor(graph: Adjacency, columns: Columns, pool: CutPool) {
    this.vertexRows = new Rows(
      graph.vertexCount + 1,
      -RELAXATION.maxPrice,
      RELAXATION.maxVertexPrice,
    );
    this.active = new ActiveSet(graph);
    this.#columns = columns;
    this.#pool = pool;
    this.#entries = new CutEntries(columns, pool);
  }

  /**
   * Makes every vertex a centre by a third, in equal shares. Such a point violates few cuts.
   */
  *startUniform(): Steps {
    const { absent, starts, shares } = this.#columns;
    yield* each(absent, (v) => {
      const count = starts[v + 1] - starts[v];
      for (let j = starts[v]; j < starts[v + 1]; j++) shares[j] = 1 / (3 * count);
      return 2 + count;
    });
  }

  /** Goes on from the last shares and prices, with the columns and cuts as they now are. */
  *solve(sweeps: number, tolerance: number): Steps {
    const { active } = this;
    const { cuts } = this.#pool;
    yield* this.#entries.rebuild();
    yield* this.#restart(tolerance);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % RELAXATION.sweepsPerActiveSet === 0) {
        yield this.#markPricedCuts();
        yield* active.advance();
        if (active.centreCount === 0) break;
      }
      yield* inRanges(active.centreCount, (from, to) => this.#moveShares(from, to));
      yield* inRanges(active.rowCount, (from, to) => this.#movePrices(from, to, tolerance));
      for (let c = 0; c < cuts.length; c++) this.#cutRows.update(c, tolerance);
      yield 20 + 2 * cuts.length;
    }
    cuts.forEach((cut, c) => (cut.price = this.#cutRows.prices[c] / (cut.divisor - 1)));
  }

  /** Computes every residual anew. */
  *#restart(tolerance: number): Steps {
    const { absent, starts, lows, highs, shares } = this.#columns;
    const { cuts } = this.#pool;
    const entries = this.#entries;
    const { multipliers } = this.vertexRows;
    const cutRows = (this.#cutRows = new Rows(cuts.length, 0, RELAXATION.maxPrice));
    multipliers.fill(PENALTY);
    cuts.forEach(({ divisor, members, price }, c) => {
      cutRows.prices[c] = price * (divisor - 1);
      cutRows.multipliers[c] = (PENALTY * shortfall(members.length, divisor)) / (divisor - 1);
    });
    yield* each(absent, (v) => {
      for (let j = starts[v]; j < starts[v + 1]; j++) {
        const taken = PENALTY * shares[j];
        multipliers[v] -= taken;
        multipliers[lows[j]] -= taken;
        multipliers[highs[j]] -= taken;
        for (let e = entries.starts[j]; e < entries.starts[j + 1]; e++) {
          cutRows.multipliers[entries.cuts[e]] -= taken * entries.coefficients[e];
        }
      }
      return 2 + this.#sizeOf(v);
    });
    for (let v = 0; v < absent; v++) {
      if (this.vertexRows.restart(v, tolerance)) this.active.priced[v] = 1;
    }
    for (let c = 0; c < cuts.length; c++) cutRows.restart(c, tolerance);
    // A missing vertex is a hole: it costs a column 1.
    multipliers[absent] = -1;
    yield 2 * absent + 20 * cuts.length;
  }

  #markPricedCuts(): number {
    let work = 0;
    this.#pool.cuts.forEach(({ members }, c) => {
      work += 2;
      if (this.#cutRows.multipliers[c] === 0 && this.#cutRows.prices[c] === 0) return;
      for (const v of members) this.active.priced[v] = 1;
      work += members.length;
    });
    return work;
  }

  /** Gives each column of some active centres its best share, given all the others. */
  #moveShares(from: number, to: number): number {
    const { absent, starts, lows, highs, shares } = this.#columns;
    const { starts: entryStarts, cuts, coefficients } = this.#entries;
    const { centres } = this.active;
    const { multipliers } = this.vertexRows;
    const cutMultipliers = this.#cutRows.multipliers;
    let work = 0;
    for (let at = from; at < to; at++) {
      const v = centres[at];
      let centreMultiplier = multipliers[v];
      for (let j = starts[v], end = starts[v + 1]; j < end; j++) {
        const low = lows[j];
        const high = highs[j];
        const firstEntry = entryStarts[j];
        const endEntry = entryStarts[j + 1];
        let gain = centreMultiplier + multipliers[low] + multipliers[high];
        let squaredNorm = 3;
        for (let e = firstEntry; e < endEntry; e++) {
          gain += coefficients[e] * cutMultipliers[cuts[e]];
          squaredNorm += coefficients[e] * coefficients[e];
        }
        const share = shares[j];
        if (share === 0 && gain <= 0) continue;

        const wanted = share + gain / (PENALTY * squaredNorm);
        const next = wanted > 0 ? wanted : 0;
        const taken = PENALTY * (next - share);
        shares[j] = next;
        centreMultiplier -= taken;
        multipliers[low] -= taken;
        multipliers[high] -= taken;
        multipliers[absent] = -1;
        for (let e = firstEntry; e < endEntry; e++) {
          cutMultipliers[cuts[e]] -= taken * coefficients[e];
        }
      }
      multipliers[v] = centreMultiplier;
      work += 2 + this.#sizeOf(v);
    }
    return work;
  }

  #movePrices(from: number, to: number, tolerance: number): number {
    const { rows, priced } = this.active;
    for (let at = from; at < to; at++) {
      if (this.vertexRows.update(rows[at], tolerance)) priced[rows[at]] = 1;
    }
    return 2 * (to - from);
  }

  /** The work of one pass over the columns of a centre. */
  #sizeOf(v: number): number {
    const { starts } = this.#columns;
    const entryStarts = this.#entries.starts;
    return 2 * (starts[v + 1] - starts[v]) + entryStarts[starts[v + 1]] - entryStarts[starts[v]];
  }
}
