import { grown } from "../arrays.js";
import { plural, quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import type { Input } from "../input/input.js";
import type { Row } from "../input/row.js";
import { type Dialect, readRows } from "../input/rows.js";
import type { MatrixShape } from "./matrix-shape.js";

/** An adjacency matrix. Without labels, its vertices are numbered from 0. */
export async function readMatrix(
  input: Input,
  graph: GraphBuilder,
  dialect: Dialect,
  { labels, hasRowLabels, top }: MatrixShape,
): Promise<void> {
  const { context } = input;
  const { ids } = graph;
  const skip = hasRowLabels ? 1 : 0;
  for (const [column, label] of labels?.entries() ?? []) {
    if (ids.add(idOf(label)) === column) continue;
    throw context.error("syntax", `two columns of the matrix are called ${quote(label)}`);
  }
  let width = labels?.length ?? -1;
  let rows = 0;
  let hasRow = new Uint8Array(0);
  graph.direction = "unstated";

  function row(row: Row): void {
    let count = row.count;
    while (count > 0 && row.isEmpty(count - 1)) count--;
    if (count === 0 || (context.line ?? 0) <= top) return;
    if (width < 0) width = count - skip;
    // A separator that ends the line stands before an empty cell that is not counted.
    const hasBlanks =
      dialect.separator !== undefined &&
      row.count - skip === width - 1 &&
      row.bytes[row.ends[row.count - 1]] === dialect.separator.charCodeAt(0);
    if (count - skip > width || (row.count - skip < width && !hasBlanks)) {
      const reason = `this row has ${plural(count - skip, "cell")}, but the matrix has ${plural(width, "column")}`;
      throw context.error("syntax", reason);
    }
    const vertex = hasRowLabels ? ids.add(idOf(row.text(0).trim())) : rows;
    if (vertex >= hasRow.length) hasRow = grown(hasRow, vertex + 1);
    if (hasRow[vertex]) {
      throw context.error("syntax", `two rows of the matrix are called ${quote(row.text(0))}`);
    }
    if (vertex >= width && !(labels && hasRowLabels)) {
      const reason = `the matrix has more rows than its ${plural(width, "column")}`;
      throw context.error("syntax", `${reason}; only a square matrix is a graph`);
    }
    hasRow[vertex] = 1;
    rows++;
    for (let i = skip; i < count; i++) {
      const isLoop = i - skip === vertex;
      // The diagonal may hold a dash or NA.
      if ((isLoop && row.values[i] < 0 && !/\d/.test(row.text(i))) || !row.isNonzero(i)) continue;
      graph.edge(vertex, i - skip, graph.costField(row, i));
      if (row.values[i] !== 1 && !graph.weighted) graph.weighted = Number(row.text(i)) !== 1;
    }
  }

  await readRows(input, dialect, { row });
  if (!labels && !hasRowLabels) graph.numbered(Math.max(width, 0), 0);
  graph.listsBothEnds = true;
  if (graph.vertexCount > width && width >= 0) {
    const stray = quote(ids.id(width));
    const reading = "every name of a row or a column was read as a vertex";
    context.warn(`the row ${stray} has no column; ${reading}`);
  } else if (rows < width && !(graph.options.ignoreCounts && (labels || !hasRowLabels))) {
    const size = `${plural(width, "column")} but ${plural(rows, "row")}`;
    const cause = "it is truncated, or not square; --format edgelist reads an edge a row";
    throw context.error("truncated", `the matrix has ${size}: ${cause}`);
  }
}
