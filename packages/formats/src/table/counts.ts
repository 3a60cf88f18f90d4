import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { SampleRow } from "./sample.js";

/** First rows that may be the graph's size: `N M`, `N N M`, `N`, or `N` above `M`. */
export interface Counts {
  rows: SampleRow[];
  vertices: number;
  edges: number | undefined;
}

const WHOLE = /^(0|[1-9]\d{0,14})$/;

/** The first rows, if they have the shape of a size. */
export function countsOf(rows: SampleRow[]): Counts | undefined {
  const widths = rows.slice(0, 3).map(({ cells }) => Math.min(cells.length, 2));
  const taken = rows.slice(0, widths.join() === "1,1,2" ? 2 : 1);
  const cells = taken.flatMap((row) => row.cells);
  if (widths[taken.length] !== 2 || !cells.every((cell) => WHOLE.test(cell))) return undefined;
  if (cells.length > 3 || (cells.length === 3 && cells[0] !== cells[1])) return undefined;
  const edges = cells.length > 1 ? Number(cells.at(-1)) : undefined;
  return { rows: taken, vertices: Number(cells[0]), edges };
}

/** The first rows, if they have the shape of a size and the ids below them fit it. */
export function plausibleCounts(rows: SampleRow[]): Counts | undefined {
  const counts = countsOf(rows);
  if (!counts) return undefined;
  const ends = rows.slice(counts.rows.length).flatMap(({ cells }) => cells.slice(0, 2));
  return ends.every((id) => WHOLE.test(id) && Number(id) <= counts.vertices) ? counts : undefined;
}

/** Once the rest is read: takes the first rows as the size if they fit it, or else as data. */
export function settleCounts(counts: Counts, graph: GraphBuilder, context: Context): void {
  const { vertices, edges, rows } = counts;
  const { ids, options } = graph;
  const first = graph.firstNumber(vertices);
  const shown = quote(rows.flatMap(({ cells }) => cells).join(" "));
  const say = (message: string) => context.warn(`${shown} ${message}`, rows[0].line);
  // Each edge may be listed from both ends.
  const fits = edges !== undefined && (edges === graph.listed || 2 * edges === graph.listed);
  const lacksCost = graph.costs !== undefined && rows[0].cells.length < 3;

  if (options.header) {
    if (edges !== undefined && !fits) graph.checkCount(edges, graph.listed, "edge");
    if (first === undefined) say("was skipped, as the ids do not fit this size");
  } else if (first !== undefined && edges === graph.listed && (edges > 2 || lacksCost)) {
    say("was read as the graph's size; --no-header reads it as data");
  } else {
    // An edge whose second end is above every other id may be the size of a damaged file.
    if (first !== undefined && (fits || edges === undefined || edges > vertices)) {
      const flags = "--header reads it so, --no-header confirms";
      say(`was read as data, but could be the graph's size; ${flags}`);
    }
    for (const { cells, line } of rows) {
      context.line = line;
      const [u, v] = cells.slice(0, 2).map((cell) => ids.add(Number(cell)));
      if (cells.length > 1) graph.edge(u, v, cells.at(2));
    }
    return;
  }
  if (first === undefined) return;
  context.checkLimit("vertices", vertices);
  for (let id = first; id < first + vertices; id++) ids.add(id);
}
