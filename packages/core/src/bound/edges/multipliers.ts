import { inRanges, type Steps } from "../../run/steps.js";
import type { Random } from "../../util/random.js";
import { SOLVER } from "./parameters.js";

export interface Rows {
  readonly rowCount: number;
  /** The first so many rows equal their right-hand side. The others are at least that. */
  readonly equationCount: number;
  readonly rightSides: Float64Array;
  readonly prices: Float64Array;
}

/** Minimise `costs . shares`, with each share from 0 to its `uppers`, such that the rows hold. */
export interface LinearProgram extends Rows {
  readonly columnCount: number;
  /** Column j has the entries from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly coefficients: Float32Array;
  readonly costs: Float64Array;
  readonly uppers: Float32Array;
  readonly shares: Float64Array;
}

/**
 * The method of multipliers, with one sweep of coordinate descent over the columns for each move of
 * the prices. A row allows a small residual, the tolerance. That is an L1 penalty on the prices,
 * which makes them exactly zero wherever they prove nothing, and most sweeps skip those parts.
 */
export class MethodOfMultipliers {
  readonly #program: LinearProgram;
  readonly #random: Random;
  readonly #penalty: number;
  readonly #tolerance: number;
  /** For a row: its price plus its penalty term, and the part of that term which it allows. */
  readonly #multipliers: Float64Array;
  readonly #slacks: Float64Array;
  /** For a column: the change in its share for a unit of gain. */
  readonly #steps: Float64Array;
  /** The columns that may move, and the rows that they are in or that have a price. */
  readonly #activeColumns: Int32Array;
  readonly #activeRows: Int32Array;
  readonly #isActiveRow: Uint8Array;
  #activeColumnCount = 0;

  constructor(program: LinearProgram, penalty: number, tolerance: number, random: Random) {
    this.#random = random;
    const { rowCount, columnCount } = program;
    this.#program = program;
    this.#penalty = penalty;
    this.#tolerance = penalty * tolerance;
    this.#multipliers = new Float64Array(rowCount);
    this.#slacks = new Float64Array(rowCount);
    this.#steps = new Float64Array(columnCount);
    this.#activeColumns = new Int32Array(columnCount);
    this.#activeRows = new Int32Array(rowCount);
    this.#isActiveRow = new Uint8Array(rowCount);
  }

  /** Goes on from the program's shares and prices, and leaves it the new ones. */
  *solve(sweeps: number): Steps {
    const { rowCount, columnCount } = this.#program;
    yield* this.#start();
    for (let sweep = 0, rows = 0; sweep < sweeps; sweep++) {
      if (sweep % SOLVER.sweepsPerActiveSet === 0) {
        this.#activeColumnCount = 0;
        yield* inRanges(columnCount, (from, to) => this.#findActiveColumns(from, to));
        rows = this.#findActiveRows();
        yield rowCount;
      }
      yield* inRanges(this.#activeColumnCount, (from, to) => this.#moveShares(from, to));
      yield this.#movePrices(rows);
    }
  }

  *#start(): Steps {
    const { rowCount, columnCount, rightSides, prices } = this.#program;
    const { starts, rows, coefficients, shares } = this.#program;
    const [multipliers, penalty] = [this.#multipliers, this.#penalty];
    for (let i = 0; i < rowCount; i++) multipliers[i] = prices[i] + penalty * rightSides[i];
    yield* inRanges(columnCount, (from, to) => {
      for (let j = from; j < to; j++) {
        let squaredNorm = 0;
        for (let e = starts[j]; e < starts[j + 1]; e++) {
          multipliers[rows[e]] -= penalty * shares[j] * coefficients[e];
          squaredNorm += coefficients[e] * coefficients[e];
        }
        this.#steps[j] = 1 / (penalty * squaredNorm);
      }
      return to - from + starts[to] - starts[from];
    });
    for (let i = 0; i < rowCount; i++) {
      this.#slacks[i] = multipliers[i] - this.#allowed(i, multipliers[i]);
      multipliers[i] -= this.#slacks[i];
    }
    yield 200 + 2 * rowCount;
  }

  /** Leaves out the columns that nothing pulls on, and those that are held firmly at a limit. */
  #findActiveColumns(from: number, to: number): number {
    const { starts, rows, coefficients, costs, uppers, shares } = this.#program;
    const multipliers = this.#multipliers;
    const margin = SOLVER.activeMargin * this.#penalty;
    for (let j = from; j < to; j++) {
      let gain = -costs[j];
      for (let e = starts[j]; e < starts[j + 1]; e++)
        gain += coefficients[e] * multipliers[rows[e]];
      if (gain === 0 || (shares[j] === 0 && gain < -margin)) continue;
      if (shares[j] === uppers[j] && gain > margin) continue;
      this.#activeColumns[this.#activeColumnCount++] = j;
      for (let e = starts[j]; e < starts[j + 1]; e++) this.#isActiveRow[rows[e]] = 1;
    }
    return to - from + (starts[to] - starts[from]) / 2;
  }

  #findActiveRows(): number {
    const { rowCount, prices } = this.#program;
    let count = 0;
    for (let i = 0; i < rowCount; i++) {
      if (this.#isActiveRow[i] || prices[i] !== 0 || this.#multipliers[i] !== 0) {
        this.#activeRows[count++] = i;
      }
    }
    this.#isActiveRow.fill(0);
    return count;
  }

  /** Gives each of some active columns its best share, given all the others. */
  #moveShares(from: number, to: number): number {
    const { starts, rows, coefficients, costs, uppers, shares } = this.#program;
    const multipliers = this.#multipliers;
    const columns = this.#activeColumns;
    const steps = this.#steps;
    const penalty = this.#penalty;
    const random = this.#random;
    let entries = 0;
    for (let at = from; at < to; at++) {
      // A fixed order can make the method diverge. This is Fisher and Yates's shuffle.
      const pick = at + random.below(to - at);
      const j = columns[pick];
      columns[pick] = columns[at];
      columns[at] = j;
      const start = starts[j];
      const end = starts[j + 1];
      let gain = -costs[j];
      for (let e = start; e < end; e++) gain += coefficients[e] * multipliers[rows[e]];
      entries += end - start;
      const wanted = shares[j] + gain * steps[j];
      const share = wanted < 0 ? 0 : wanted > uppers[j] ? uppers[j] : wanted;
      const taken = penalty * (share - shares[j]);
      if (taken === 0) continue;
      shares[j] = share;
      for (let e = start; e < end; e++) multipliers[rows[e]] -= taken * coefficients[e];
      entries += end - start;
    }
    return 4 * (to - from) + entries / 2;
  }

  /** Moves the price of each active row by its residual. */
  #movePrices(count: number): number {
    const { prices } = this.#program;
    const [multipliers, slacks, rows] = [this.#multipliers, this.#slacks, this.#activeRows];
    for (let at = 0; at < count; at++) {
      const i = rows[at];
      const target = multipliers[i] + slacks[i];
      const allowed = this.#allowed(i, target);
      multipliers[i] = 2 * allowed - prices[i];
      prices[i] = allowed;
      slacks[i] = target - allowed;
    }
    return 40 + 1.5 * count;
  }

  /** The price that row i may have nearest to `target`, once the tolerance has drawn that to zero. */
  #allowed(i: number, target: number): number {
    const tolerance = this.#tolerance;
    if (target > tolerance) return target - tolerance;
    return target < -tolerance && i < this.#program.equationCount ? target + tolerance : 0;
  }
}
