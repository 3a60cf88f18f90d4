import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { Input } from "../input/input.js";
import { isNumber, type Row } from "../input/row.js";
import { type Dialect, readRows } from "../input/rows.js";
import type { SampleRow } from "./sample.js";

/** A vertex and its neighbours on each line after line `top`. SIF has a relation between them. */
export async function readAdjacencyList(
  input: Input,
  graph: GraphBuilder,
  dialect: Dialect,
  top: number,
  isSif: boolean,
): Promise<void> {
  const { ids } = graph;
  graph.direction = "unstated";
  if (isSif) graph.understood.notation = "SIF";
  function row(row: Row): void {
    const head = row.nextFilled(0);
    if (head === row.count || (input.context.line ?? 0) <= top) return;
    const vertex = ids.field(row, head);
    const second = row.nextFilled(head + 1);
    if (isSif && second < row.count && row.nextFilled(second + 1) === row.count) {
      const reason = `${row.show()} has a relation but no target, or lacks SIF's relation`;
      throw input.context.error("syntax", `${reason}; --format edgelist reads plain pairs`);
    }
    for (let i = isSif ? second + 1 : second; i < row.count; i++) {
      if (!row.isEmpty(i)) graph.edge(vertex, ids.field(row, i));
    }
  }
  await readRows(input, dialect, { row });
  graph.listsBothEnds = !isSif;
}

/** Whether the second cell of each row is a relation: one of a few words that are no vertices. */
export function looksLikeSif(rows: SampleRow[], context: Context): boolean {
  const edges = rows.filter(({ cells }) => cells.length > 1);
  if (edges.length === 0 || edges.some(({ cells }) => cells.length === 2)) return false;
  const relations = [...new Set(edges.map(({ cells }) => cells[1]))];
  const sources = new Set(rows.map(({ cells }) => cells[0]));
  const targets = new Set(edges.flatMap(({ cells }) => cells.slice(2)));
  if (relations.some((word) => isNumber(word) || sources.has(word) || targets.has(word))) {
    return false;
  }
  const areKnown = relations.every((word) => /^(p[pdrm]|rc|cr|gl|mp|interacts.*)$/.test(word));
  const areFew = 2 * relations.length <= edges.length;
  const areLinked = [...targets].some((id) => sources.has(id));
  // Beside numbered vertices, a third cell is as likely a weight.
  if (!areKnown && !(areFew && areLinked && ![...targets].every(isNumber))) return false;
  const reading = "was read as SIF, with a relation between the ends";
  const flags = "--source and --target name the ends' columns";
  context.warn(`${quote(edges[0].cells.join(" "))} ${reading}; ${flags}`, edges[0].line);
  return true;
}

/** Whether the cells after the second are neighbours and not weights. Warns where both could be. */
export function looksLikeAdjacency(
  rows: SampleRow[],
  complete: boolean,
  context: Context,
): boolean {
  const lists = rows.map(({ cells }) => withoutData(cells));
  const wide = lists.findIndex((cells) => cells.length > 2);
  if (wide < 0) return false;
  const ends = new Set(lists.flatMap((cells) => cells.slice(0, 2)));
  const extras = lists.flatMap((cells) => cells.slice(2));
  const kinds = new Set(Array.from(ends, kindOf));
  if (!extras.every((cell) => kinds.has(kindOf(cell)))) return false;

  const heads = new Map(lists.map(([head, ...rest]) => [head, new Set(rest)]));
  // A sample lacks the lines of most neighbours.
  const isMirrored =
    extras.some((cell) => heads.has(cell)) &&
    lists.every(([head, ...rest]) => rest.every((cell) => heads.get(cell)?.has(head) ?? !complete));
  const widths = new Set(lists.map((cells) => cells.length));
  const haveLines = widths.has(1) && extras.every((cell) => heads.has(cell));
  widths.delete(1);
  const areWeights =
    lists.every((cells) => cells.length <= 3) &&
    (extras.every((cell) => isNumber(cell) && !ends.has(cell)) ||
      lists.some((cells) => new Set(cells).size < cells.length));
  const isRagged = widths.size > 1 && !areWeights;
  const isList = heads.size === lists.length && (isMirrored || haveLines || isRagged);

  const reading = isList
    ? "a vertex and its neighbours; --format edgelist reads an edge and its weights"
    : "an edge, and what follows its two ends was dropped; --format adjlist reads neighbours, " +
      "--source and --target take other columns, --format edgelist confirms";
  context.warn(`${quote(lists[wide].join(" "))} was read as ${reading}`, rows[wide].line);
  return isList;
}

/** A row without its empty cells, or the dict or comment that ends it. */
function withoutData(cells: string[]): string[] {
  const end = cells.findIndex((cell, i) => i > 1 && /^[{#]/.test(cell));
  return (end < 0 ? cells : cells.slice(0, end)).filter((cell) => cell !== "");
}

export function kindOf(cell: string): string {
  if (/^\d+$/.test(cell)) return "integer";
  return isNumber(cell) ? "number" : "text";
}
