import { Random } from "../util/random.js";
import { EdgeBuffer } from "./edge-buffer.js";
import type { GeneratedGraph, RandomGraphOptions } from "./generated.js";
import {
  atLeast,
  checkParameters,
  integer,
  invalid,
  MAX_VERTICES,
  optional,
  SEED,
  VERTICES,
} from "./parameters.js";

export interface GridOptions {
  vertices: number;
  /** The vertices in each row but perhaps the last. By default the grid is square, or nearly. */
  columns?: number;
}

export interface UnitDiskOptions extends RandomGraphOptions {
  /** The radio range, in a field of side 1. Give this or `degree`, which is 6 by default. */
  range?: number;
}

/**
 * A square lattice, numbered row by row. One path snakes through all of it, so the optimum is
 * `ceil(vertices / 3)`. Takes O(n).
 *
 * @example
 * grid({ vertices: 12, columns: 4 }); // 3 rows, 17 edges
 */
export function grid(options: GridOptions): GeneratedGraph {
  checkParameters(options, { vertices: VERTICES, columns: optional(integer(1, MAX_VERTICES)) });
  const { vertices, columns = Math.ceil(Math.sqrt(vertices)) } = options;
  const edges = new EdgeBuffer(2 * vertices);
  const positions = new Float64Array(2 * vertices);
  for (let v = 0; v < vertices; v++) {
    positions[2 * v] = v % columns;
    positions[2 * v + 1] = Math.floor(v / columns);
    if (v % columns > 0) edges.add(v - 1, v);
    if (v >= columns) edges.add(v - columns, v);
  }
  const optimum = Math.ceil(vertices / 3);
  return { vertexCount: vertices, endpoints: edges.endpoints, positions, optimum };
}

/**
 * A sensor field: random points in the unit square, joined where they are within `range` of each
 * other. Takes O(n + m).
 *
 * @example
 * const { endpoints, positions } = unitDisk({ vertices: 200, range: 0.1 });
 */
export function unitDisk(options: UnitDiskOptions): GeneratedGraph {
  const size = optional(atLeast(0));
  checkParameters(options, { vertices: VERTICES, range: size, degree: size, seed: SEED });
  if (options.range !== undefined && options.degree !== undefined) {
    throw invalid("Give either range or degree: each determines the other.");
  }
  const { vertices, degree = 6, seed = 1 } = options;
  const { range = Math.sqrt(degree / (Math.PI * Math.max(vertices, 1))) } = options;
  const edges = new EdgeBuffer((vertices ** 2 / 2) * Math.min(1, Math.PI * range ** 2));

  // Cells are at least `range` wide, so a point's neighbours lie in the nine cells around it.
  const side = Math.max(1, Math.floor(Math.min(1 / range, Math.sqrt(vertices))));
  const { positions, starts } = scatter(vertices, side, new Random(seed));
  for (let v = 0; v < vertices; v++) {
    const x = positions[2 * v];
    const y = positions[2 * v + 1];
    const column = Math.floor(x * side);
    const ownRow = Math.floor(y * side);
    for (let row = Math.max(ownRow - 1, 0); row <= ownRow; row++) {
      const end = Math.min(v, starts[row * side + Math.min(column + 2, side)]);
      for (let u = starts[row * side + Math.max(column - 1, 0)]; u < end; u++) {
        const dx = positions[2 * u] - x;
        const dy = positions[2 * u + 1] - y;
        if (dx * dx + dy * dy <= range * range) edges.add(u, v);
      }
    }
  }
  return { vertexCount: vertices, endpoints: edges.endpoints, positions };
}

/**
 * The length of each edge of a graph with coordinates, rounded to so many decimals.
 *
 * @example
 * const field = unitDisk({ vertices: 200 });
 * solve(field, { costs: distances(field) });
 */
export function distances({ endpoints, positions }: GeneratedGraph, decimals = 6): Float64Array {
  if (!positions) throw invalid("Only a graph with positions has distances.");
  const scale = 10 ** decimals;
  return new Float64Array(endpoints.length / 2).map((_, i) => {
    const u = endpoints[2 * i];
    const v = endpoints[2 * i + 1];
    const dx = positions[2 * u] - positions[2 * v];
    const dy = positions[2 * u + 1] - positions[2 * v + 1];
    return Math.round(scale * Math.sqrt(dx * dx + dy * dy)) / scale;
  });
}

/** Random points, numbered cell by cell: cell c has those from `starts[c]` up to `starts[c + 1]`. */
function scatter(
  count: number,
  side: number,
  random: Random,
): { positions: Float64Array; starts: Int32Array } {
  const points = new Float64Array(2 * count).map(() => random.fraction());
  const cellOf = (i: number): number =>
    Math.floor(points[2 * i + 1] * side) * side + Math.floor(points[2 * i] * side);
  const starts = new Int32Array(side * side + 1);
  for (let i = 0; i < count; i++) starts[cellOf(i)]++;
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];

  // Each cell fills from its end, which leaves starts[c] at its start.
  const positions = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const v = --starts[cellOf(i)];
    positions[2 * v] = points[2 * i];
    positions[2 * v + 1] = points[2 * i + 1];
  }
  return { positions, starts };
}
