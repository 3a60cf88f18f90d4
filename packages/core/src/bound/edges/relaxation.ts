import { each, type Steps } from "../../run/steps.js";
import { Random } from "../../util/random.js";
import { Columns } from "./columns.js";
import { type Cut, CutPool } from "./separation/cut-pool.js";
import { type LinearProgram, MethodOfMultipliers, type Rows } from "./multipliers.js";
import { SOLVER } from "./parameters.js";
import { SparseSum } from "./sparse-sum.js";
import type { Variables } from "./variables.js";

/**
 * The linear relaxation. Its columns are single variables, or else walks.
 *
 *     minimise the paths, or else the cost with at most `maxPaths` paths,
 *     such that the degree equations and the cuts of the pool hold
 *
 * Walks of k vertices would make the count of paths nearly parallel to the degree equations. So with
 * walks, paths are counted beyond n / k: a walk counts for the part of k that it lacks.
 */
export class Relaxation {
  readonly variables: Variables;
  readonly pool: CutPool;
  columns: Columns;
  /** The point that the shares give. */
  readonly values: Float64Array;
  /** For each degree cut. With walks, for each vertex: its two degree cuts are one equation. */
  readonly prices: Float64Array;
  /** What a path costs. */
  pathPrice: number;
  penalty: number;
  /** k with walks, else Infinity. */
  readonly walkSize: number;
  readonly maxPaths: number | undefined;
  readonly #random = new Random(1);
  /** For an edge: what is added to its cost. */
  #noise: Float32Array | undefined;

  /** Without `walks`, each variable is a column. */
  constructor(variables: Variables, k: number, maxPaths: number | undefined, walks?: Columns) {
    this.variables = variables;
    this.values = new Float64Array(variables.count);
    this.pool = new CutPool(variables, k, this.values);
    this.columns = walks ?? singleVariables(variables);
    this.prices = new Float64Array(walks ? variables.graph.vertexCount : variables.degreeCount);
    this.pathPrice = maxPaths === undefined ? 1 : 0;
    this.penalty =
      (walks ? SOLVER.walkPenalty : SOLVER.penalty) *
      (maxPaths === undefined ? 1 : SOLVER.costPenalty * typicalCost(variables));
    this.walkSize = walks ? k : Infinity;
    this.maxPaths = maxPaths;
  }

  /** Goes on from the last shares and prices, with the columns and cuts as they now are. */
  *solve(sweeps: number, tolerance: number): Steps {
    const { cuts } = this.pool;
    const program = yield* this.#writeColumns(this.#writeRows());
    const { prices, shares, equationCount } = program;
    const before = this.maxPaths === undefined ? undefined : [prices.slice(), shares.slice()];
    yield* new MethodOfMultipliers(program, this.penalty, tolerance, this.#random).solve(sweeps);
    if (before) this.#adaptPenalty(distance(before[0], prices) / distance(before[1], shares));
    this.prices.set(prices.subarray(0, equationCount));
    cuts.forEach((cut, c) => (cut.price = prices[equationCount + c]));
    if (this.maxPaths !== undefined) this.pathPrice = prices[equationCount + cuts.length];
    yield this.columns.project(this.values);
  }

  /** Adds noise of this size to the edges' costs, in place of any earlier. */
  perturb(size: number): void {
    const noise = size > 0 ? new Float32Array(this.variables.edgeCount) : undefined;
    this.#noise = noise?.map(() => size * this.penalty * (2 * this.#random.fraction() - 1));
  }

  /** Costs have no natural scale. So the penalty follows how far prices move for a move of shares. */
  #adaptPenalty(ratio: number): void {
    if (!(ratio > 1e-6 * this.penalty && ratio < 1e6 * this.penalty)) return;
    this.penalty *= ((SOLVER.balance * ratio) / this.penalty) ** SOLVER.adaptation;
  }

  /** The rows are the degree equations, then the cuts, then the limit on paths. */
  #writeRows(): Rows {
    const { maxPaths, walkSize } = this;
    const { graph, capacity } = this.variables;
    const { cuts } = this.pool;
    const equationCount = this.prices.length;
    const pathRow = equationCount + cuts.length;
    const rowCount = pathRow + (maxPaths === undefined ? 0 : 1);
    const rightSides = new Float64Array(rowCount).fill(walkSize < Infinity ? 1 : capacity);
    const prices = new Float64Array(rowCount);
    prices.set(this.prices);
    cuts.forEach((cut, c) => {
      rightSides[equationCount + c] = cut.least;
      prices[equationCount + c] = cut.price;
    });
    if (maxPaths !== undefined) {
      rightSides[pathRow] = graph.vertexCount / walkSize - maxPaths;
      prices[pathRow] = this.pathPrice;
    }
    return { rowCount, equationCount, rightSides, prices };
  }

  *#writeColumns(byRow: Rows): Steps<LinearProgram> {
    const { rowCount, equationCount } = byRow;
    const { maxPaths, walkSize, columns } = this;
    const { edgeCount, tails, heads, costs: edgeCosts } = this.variables;
    const byWalks = walkSize < Infinity;
    const index = indexByVariable(this.pool.cuts, this.variables.count);
    let room = columns.count;
    for (let i = 0; i < columns.starts[columns.count]; i++) {
      const variable = columns.variables[i];
      room += (byWalks ? 1 : 2) + index.starts[variable + 1] - index.starts[variable];
    }
    const starts = new Int32Array(columns.count + 1);
    const rows = new Int32Array(room);
    const coefficients = new Float32Array(room);
    const costs = new Float64Array(columns.count);
    const uppers = new Float32Array(columns.count).fill(Infinity);
    const sum = new SparseSum(rowCount);
    const addDegree = (degreeCut: number): void => {
      if (byWalks) sum.add(this.variables.vertexOf(degreeCut), 1 / 2);
      else sum.add(degreeCut, 1);
    };
    yield 1000 + room / 2 + 2 * index.cuts.length + this.variables.count;
    yield* each(columns.count, (j) => {
      let [ends, edges, work] = [0, 0, 4];
      for (let i = columns.starts[j]; i < columns.starts[j + 1]; i++) {
        const variable = columns.variables[i];
        if (variable < edgeCount) {
          edges++;
          addDegree(tails[variable]);
          addDegree(heads[variable]);
          costs[j] += (edgeCosts?.[variable] ?? 0) + (this.#noise?.[variable] ?? 0);
        } else {
          ends++;
          addDegree(variable - edgeCount);
        }
        for (let e = index.starts[variable]; e < index.starts[variable + 1]; e++) {
          sum.add(equationCount + index.cuts[e], index.coefficients[e]);
        }
        work += 3 + index.starts[variable + 1] - index.starts[variable];
      }
      const paths = ends / 2 - (edges + ends / 2) / walkSize;
      if (maxPaths === undefined) costs[j] += paths;
      else sum.add(rowCount - 1, -paths);
      if (ends === 0) uppers[j] = 1;
      let at = starts[j];
      for (let i = 0; i < sum.size; i++) {
        rows[at] = sum.touched[i];
        coefficients[at] = sum.values[rows[at]];
        if (coefficients[at] !== 0) at++;
      }
      starts[j + 1] = at;
      sum.clear();
      return work + at - starts[j];
    });
    const { count: columnCount, shares } = columns;
    return { ...byRow, columnCount, starts, rows, coefficients, costs, uppers, shares };
  }
}

/** Every edge starts with the same share: such a point violates few cuts. */
function singleVariables({ count, edgeCount, graph }: Variables): Columns {
  const columns = new Columns();
  const all = new Int32Array(count).map((_, variable) => variable);
  const share = Math.min(1, graph.vertexCount / edgeCount);
  for (let j = 0; j < count; j++) columns.add(all, j, j + 1, j < edgeCount ? share : 0);
  return columns;
}

function distance(a: Float64Array, b: Float64Array): number {
  return Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0));
}

/** The cuts that variable i is in, with its coefficients, are those from `starts[i]`. */
function indexByVariable(pool: Cut[], count: number) {
  const starts = new Int32Array(count + 1);
  for (const { variables } of pool)
    for (let i = 0; i < variables.length; i++) starts[variables[i]]++;
  for (let i = 0; i < count; i++) starts[i + 1] += starts[i];
  const cuts = new Int32Array(starts[count]);
  const coefficients = new Float32Array(starts[count]);
  pool.forEach((cut, c) => {
    for (let i = 0; i < cut.variables.length; i++) {
      const at = --starts[cut.variables[i]];
      cuts[at] = c;
      coefficients[at] = cut.coefficients[i];
    }
  });
  return { starts, cuts, coefficients };
}

/** The mean distance of the costs from their mean. */
function typicalCost({ costs, edgeCount }: Variables): number {
  const all = costs?.subarray(0, edgeCount) ?? new Float64Array(0);
  const mean = all.reduce((sum, cost) => sum + cost, 0) / edgeCount;
  return all.reduce((sum, cost) => sum + Math.abs(cost - mean), 0) / edgeCount || 1;
}
