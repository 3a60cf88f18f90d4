import type { ModelData } from "highs";
import type { Instance, Step } from "../instance.js";

/** A 0-1 variable. */
export interface Column {
  /** The steps that the partition takes when it is 1. */
  readonly steps: readonly Step[];
  readonly entries: readonly (readonly [row: number, value: number])[];
}

/** The sum of these columns is at most `limit`. */
export interface Cut {
  readonly columns: readonly number[];
  readonly limit: number;
}

/** An integer program of which every partition is a solution. `toModel` adds the objective. */
export interface Program {
  readonly columns: readonly Column[];
  /** The bounds on each row's sum. */
  readonly rows: readonly (readonly [lower: number, upper: number])[];
  /** The variables' values for a partition. */
  encode(paths: number[][]): number[];
  /** Cuts that the values break: one at least, if they are a solution and no partition. */
  readonly separate?: (values: ArrayLike<number>) => Cut[];
}

/** The steps of a solution. */
export function decode({ columns }: Program, values: ArrayLike<number>): Step[] {
  return columns.flatMap(({ steps }, i) => (values[i] > 0.5 ? steps : []));
}

/**
 * The program as HiGHS takes it. Each step saves a path, so the objective is n less the steps. With
 * costs it is their cost, and one more row asks for enough of them.
 */
export function toModel(instance: Instance, { columns, rows: given }: Program): ModelData {
  const { vertexCount, maxPaths } = instance;
  const hasCosts = maxPaths !== undefined;
  const rows = hasCosts ? [...given, [vertexCount - maxPaths, Infinity]] : given;
  const [numCols, numRows] = [columns.length, rows.length];
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { steps, entries } of columns) {
    const saved = hasCosts && steps.length > 0 ? [[given.length, steps.length]] : [];
    for (const [row, value] of [...entries, ...saved]) {
      indices.push(row);
      values.push(value);
    }
    starts.push(indices.length);
  }
  return {
    numCols,
    numRows,
    offset: hasCosts ? 0 : vertexCount,
    colCost: columns.map(({ steps }) => (hasCosts ? instance.costOf(steps) : -steps.length)),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower: rows.map(([lower]) => lower),
    rowUpper: rows.map(([, upper]) => upper),
    matrix: { format: "csc", numRows, numCols, starts, indices, values },
  };
}
