import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { Input } from "../input/input.js";
import { looksLikeAdjacency, looksLikeSif, readAdjacencyList } from "./adjacency-list.js";
import { plausibleCounts } from "./counts.js";
import { chooseDialect } from "./dialect.js";
import { readEdgeList } from "./edge-list.js";
import { findTop } from "./header.js";
import { readMatrix } from "./matrix.js";
import { askedShape, guessShape } from "./matrix-shape.js";
import { candidatesOf } from "./names.js";
import { readPreamble } from "./preamble.js";
import { refuseMultiline, refuseOtherLayouts } from "./other-layouts.js";
import { type Sample, takeSample } from "./sample.js";

export type TableFormat = "edgelist" | "adjlist" | "matrix";

/** Reads a table as `format`, or as what its first rows suggest, and returns which that was. */
export async function readTable(
  input: Input,
  graph: GraphBuilder,
  format: TableFormat | undefined,
): Promise<TableFormat> {
  const { context } = input;
  const { options } = graph;
  const dialect = chooseDialect(input, options.separator);
  const sample = takeSample(input, dialect);
  const preamble = readPreamble(sample, dialect, options);
  const hasColumns = (options.source ?? options.target ?? options.costColumn) !== undefined;
  const mayBeSif = context.extension === "sif" && !format && !hasColumns;
  const isSif = mayBeSif && !hasHeader(sample, options.header, context);
  if (isSif) format = "adjlist";
  if (preamble.isEdgeList || hasColumns) format ??= "edgelist";
  if (graph.costs) graph.costs.hasDecimalCommas = dialect.separator === ";";
  refuseMultiline(sample.rows, context);

  let shape = format === "matrix" ? askedShape(sample, options.header) : undefined;
  if (!format) shape = guessShape(sample, options.header, context);
  if (shape) {
    await readMatrix(input, graph, dialect, shape);
    return "matrix";
  }

  // An adjacency list has no header, and the comments of SNAP and KONECT stand for one.
  const expectsNone = format === "adjlist" || (preamble.isEdgeList && !hasColumns);
  // With --header, the header may be the one behind a comment mark.
  const header = preamble.header?.isSure
    ? false
    : (options.header ?? (expectsNone ? false : undefined));
  const top = findTop(sample.rows, { ...options, header }, context);
  if (!top.names && preamble.header && options.header !== false) {
    top.names = preamble.header.names;
    top.end = Math.max(top.end, preamble.header.line);
  }
  const isOpen = !format && !top.names;
  top.isSpaced = dialect.separator === undefined;
  if (isOpen) refuseOtherLayouts(input, dialect, top, sample);
  const mayBeList = isOpen && !graph.costs && plausibleCounts(top.body)?.edges === undefined;
  const hasRelations = isSif || (mayBeList && looksLikeSif(top.body, context));
  const isList = format === "adjlist" || hasRelations;
  if (isList || (mayBeList && looksLikeAdjacency(top.body, sample.complete, context))) {
    await readAdjacencyList(input, graph, dialect, Math.max(top.end, sample.start), hasRelations);
    return "adjlist";
  }
  await readEdgeList(input, graph, { dialect, sample, preamble, top, isSettled: !!format });
  return "edgelist";
}

/** SIF has no header, but Pathway Commons adds one, and more columns. */
function hasHeader({ rows }: Sample, asked: boolean | undefined, context: Context): boolean {
  if (asked !== undefined || candidatesOf(rows.at(0)?.cells ?? []).length === 0)
    return asked === true;
  context.warn("the first row was read as a header; --no-header reads plain SIF", rows[0].line);
  return true;
}
