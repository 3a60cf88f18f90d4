import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { Input } from "../input/input.js";
import { isNumber } from "../input/row.js";
import { type Dialect, readRows } from "../input/rows.js";
import { chooseColumns, chooseCostColumn } from "./columns.js";
import { type Counts, countsOf, plausibleCounts, settleCounts } from "./counts.js";
import { directionOfCell, directionOfWord, EdgeRows } from "./edge-rows.js";
import type { Top } from "./header.js";
import type { Preamble } from "./preamble.js";
import { countsUp, type Sample, widthOf } from "./sample.js";

/** What the first rows of a table have shown. */
interface Table {
  dialect: Dialect;
  sample: Sample;
  preamble: Preamble;
  top: Top;
  /** Whether a flag, the extension or a comment says that this is an edge list. */
  isSettled: boolean;
}

export async function readEdgeList(input: Input, graph: GraphBuilder, table: Table): Promise<void> {
  const { context } = input;
  const { options } = graph;
  const { dialect, sample, preamble, top, isSettled } = table;
  const { names, body } = top;
  const hasColumns = options.source !== undefined || options.target !== undefined;
  // Rows that may be the graph's size wait until the rest has shown whether they are.
  const counts = hasColumns || preamble.isEdgeList ? undefined : findCounts(table, options.header);
  const header = counts ? { ...top, names: undefined, body: body.slice(counts.rows.length) } : top;
  const columns = chooseColumns(header, graph, context);
  if (counts && options.header) context.checkLimit("vertices", counts.vertices);
  context.checkLimit("edges", (options.header ? counts?.edges : undefined) ?? preamble.edges ?? 0);
  if (preamble.vertices !== undefined) graph.stateVertices(preamble.vertices);
  const direction = directionColumn(header, columns);
  const hasArcs = body.some(({ cells }) => directionOfCell(cells[direction] ?? "") === "directed");
  graph.direction = hasArcs ? "directed" : preamble.direction;
  if (preamble.bipartite) {
    const named = "they were named L1, L2... and R1, R2...";
    context.warn(`the graph is bipartite and numbers each side from 1: ${named}`);
  }

  const isPairs = !isSettled && widthOf(body) <= 2;
  const isPadded = dialect.separator === "\t" && !names && !hasColumns;
  const isCostLast = body.every(({ cells }) => cells.filter(Boolean).length <= 3);
  const rows = new EdgeRows(context, graph, {
    top: counts?.rows.at(-1)?.line ?? Math.max(top.end, sample.start),
    dialect,
    columns,
    cost: graph.costs ? chooseCostColumn(header, columns, graph.costs, context) : -1,
    direction,
    node: names?.indexOf("_id") ?? -1,
    quotesText: sample.quotesText && preamble.edges === undefined,
    sampleWidth: widthOf(body),
    names: names?.some(isNumber) ? undefined : names && [names[columns[0]], names[columns[1]]],
    width: (counts ? undefined : names?.length) ?? (isPairs ? 2 : Infinity),
    allowsLone: isSettled,
    isPadded,
    isCostPadded: isPadded && isCostLast && options.costColumn === undefined,
    bipartite: preamble.bipartite,
  });
  await readRows(input, dialect, rows);
  if (counts) settleCounts(counts, graph, context);
  graph.checkEdgeCount = (distinct) => {
    const { edges = distinct } = preamble;
    if (edges !== distinct) graph.checkCount(edges, graph.listed, "edge");
  };
  if (!names && !hasColumns && !preamble.isEdgeList && options.header === undefined) {
    warnOfPossibleHeader(table, graph, context);
  }
}

/** The column that holds the word "Directed" or "Undirected", or is called "directed"; or -1. */
function directionColumn({ names = [], body }: Top, ends: number[]): number {
  const isWord = (cell: string, at: number) =>
    !ends.includes(at) && directionOfWord(cell) !== "unstated";
  const byWord = body.map(({ cells }) => cells.findIndex(isWord)).find((at) => at >= 0);
  return byWord ?? names.findIndex((name) => /^(is_?)?directed$/i.test(name));
}

function findCounts({ sample, top }: Table, header: boolean | undefined): Counts | undefined {
  if (header) return countsOf(sample.rows.filter(({ line }) => line >= top.end));
  return header === false || top.names ? undefined : plausibleCounts(top.body);
}

/** A first row whose names occur nowhere else is an edge on its own, or a header. */
function warnOfPossibleHeader(
  { top, dialect }: Table,
  graph: GraphBuilder,
  context: Context,
): void {
  if (top.body.length < 2) return;
  const [{ cells, line }] = top.body;
  const isAlone = (id: string) => graph.degree(graph.ids.find(id)) === 1;
  // pandas calls columns 0 and 1, also where the ids count from 1.
  const mayBeHeader =
    dialect.separator === "," && cells[0] === "0" && countsUp(cells)
      ? isAlone("0")
      : cells.slice(0, 2).every((cell) => !isNumber(cell) && isAlone(cell));
  if (cells.length < 2 || !mayBeHeader) return;
  const reading = "was read as an edge, but could be a header";
  context.warn(
    `${quote(cells.join(" "))} ${reading}; --header skips it, --no-header confirms`,
    line,
  );
}
