import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import { asId, isArray, isId, isObject, type JsonObject } from "../input/json.js";
import { chooseColumns, chooseCostColumn, FLAGS } from "../table/columns.js";
import { directionOfWord } from "../table/edge-rows.js";
import { recurs, type Top } from "../table/header.js";
import { type Columns, namedColumns } from "../table/names.js";
import { MAX_ROWS } from "../table/sample.js";
import type { Direction, VertexId } from "../types.js";
import { fieldsOf, type Parts } from "./json-dialects.js";

const MAX_KEYS = 200;
/** Where graphology, graphlib, JSON Graph Format and Neo4j keep an edge's attributes. */
const NESTS = ["attributes", "value", "metadata", "properties"];

/** The table of edges, as ids that are not vertices yet. */
export class JsonEdges {
  /** Two for each edge. */
  readonly ends: VertexId[] = [];
  /** For each edge, the row that gave it. */
  readonly rows: unknown[] = [];
  /** The ids of rows that have one end only. */
  readonly lone: VertexId[] = [];
  private readonly top: Top;
  private readonly columns: Columns = [0, 1];
  private costColumn: number | undefined;

  /** Moves records that are nodes to `parts.nodes`. */
  constructor(
    private readonly parts: Parts,
    private readonly graph: GraphBuilder,
    private readonly context: Context,
  ) {
    const rows = parts.edges.map(fieldsOf);
    const top = (this.top = this.topOf(rows));
    if (top.names?.length === 1 && parts.kind === "mixed") this.columns = [-1, -1];
    else if (rows.length > 0 && parts.kind !== "pairs")
      this.columns = chooseColumns(top, graph, context);
    const [source, target] = this.columns;
    const hasLists =
      parts.nodes.length === 0 &&
      rows.every((row) => !isArray(this.cell(row, source)) && isArray(this.cell(row, target)));
    if (hasLists && rows.length > 0)
      context.warn("each list was read as the neighbours of the vertex before it");
    for (const [i, row] of rows.entries()) {
      const [first, second] = [this.cell(row, source), this.cell(row, target)];
      if (!hasLists || !isArray(second)) this.add(i, row, first, second);
      else if (second.length === 0) this.add(i, row, first, null);
      else for (const end of second) this.add(i, row, first, end);
    }
    if (parts.kind === "mixed" && this.rows.length === 0 && parts.nodes.length > 1) {
      context.warn(`no item of the list is an edge, and each was read as a vertex; ${FLAGS}`);
    }
  }

  /** The cost of edge i: among its nested attributes if it is there, or else in a column. */
  cost(i: number): unknown {
    const { costs } = this.graph;
    const row = this.rows[i];
    if (!costs) return undefined;
    const nest = isObject(row) ? NESTS.map((key) => row[key]).find(isObject) : this.cell(row, 2);
    if (isObject(nest) && this.costColumn === undefined) {
      // NetworkX keeps parallel edges under the keys 0, 1...
      const edges = isObject(nest[0]) ? Object.values(nest).filter(isObject) : [nest];
      const found = edges.map((edge) => costs.among(new Map(Object.entries(edge))));
      if (found.length > 1 && found.every(isId))
        return found.sort((a, b) => Number(a) - Number(b))[0];
      if (costs.column !== undefined || !isObject(row))
        return found.length > 1 ? undefined : found[0];
    }
    if (this.parts.kind === "pairs") return costs.asked === undefined ? nest : undefined;
    this.costColumn ??= chooseCostColumn(this.top, this.columns, costs, this.context);
    return this.cell(row, this.costColumn);
  }

  /** What edge i says of its own direction. */
  direction(i: number): Direction | undefined {
    const row = this.rows[i];
    if (!isObject(row)) return undefined;
    if (row.undirected === true || row.directed === false) return "undirected";
    if (row.directed === true) return "directed";
    const type = row.Type ?? row.type;
    return typeof type === "string" ? directionOfWord(type) : undefined;
  }

  private cell(row: unknown, column: number): unknown {
    if (isArray(row)) return row[column];
    return isObject(row) ? row[this.top.names?.[column] ?? ""] : undefined;
  }

  /** The names of the columns: the records' keys, or a first list, which is then taken off. */
  private topOf(rows: unknown[]): Top {
    const keys = new Set<string>();
    for (const row of rows) {
      if (isObject(row) && keys.size < MAX_KEYS) for (const key in row) keys.add(key);
    }
    let names = keys.size > 0 ? [...keys] : undefined;
    const body = rows.slice(0, MAX_ROWS).map((row) => {
      const cells = isObject(row) ? (names ?? []).map((name) => row[name]) : [row].flat();
      return { line: 0, endsBlock: false, cells: cells.map((cell) => String(idOfEnd(cell) ?? "")) };
    });
    const first = body.at(0)?.cells ?? [];
    const { header = !!namedColumns(first) && !recurs(first, body.slice(1)) } = this.graph.options;
    if (!names && header && this.parts.kind !== "pairs") {
      names = body.shift()?.cells;
      rows.shift();
    }
    return { names, end: 0, body };
  }

  private add(i: number, row: unknown, first: unknown, second: unknown): void {
    const { parts, context } = this;
    const [source, target] = [idOfEnd(first), idOfEnd(second)];
    if (source !== undefined && target !== undefined) {
      this.ends.push(source, target);
      this.rows.push(row);
      this.noteAttributes(i, row);
      return;
    }
    const mayBeNode = parts.kind === "mixed" && isObject(row);
    const isEmpty = (cell: unknown) => cell === null || (cell === undefined && mayBeNode);
    const id = source ?? target;
    if (mayBeNode && first === undefined && second === undefined) {
      parts.nodes.push(row);
    } else if (id !== undefined && (isEmpty(first) || isEmpty(second))) {
      this.lone.push(id);
      if (context.isFirst("lone"))
        context.warn(`edge ${i + 1} has only ${quote(id)}, which was read as a vertex`);
    } else {
      const needs = "needs a source and a target, each a string or a number";
      throw context.error("syntax", `edge ${i + 1} ${needs}; ${FLAGS}`);
    }
  }

  private noteAttributes(i: number, row: unknown): void {
    const { graph, context, top } = this;
    if (isObject(row)) {
      graph.weighted ||=
        hasWeight(row) ||
        (isObject(row.attributes) && hasWeight(row.attributes)) ||
        ("u" in row && "w" in row);
    } else if (isArray(row) && row.length > 2) {
      if (this.parts.kind === "pairs") {
        graph.weighted ||= isObject(row[2]) ? hasWeight(row[2]) : Number(row[2]) !== 1;
        return;
      }
      graph.weighted = true;
      const isSettled = top.names ?? graph.costs ?? graph.options.source;
      if (isSettled || !isId(row[2]) || typeof row[2] !== typeof row[0] || !context.isFirst("wide"))
        return;
      const dropped = "those after the second were dropped as weights";
      context.warn(`edge ${i + 1} has ${row.length} items; ${dropped}; ${FLAGS}`);
    }
  }
}

function hasWeight(fields: JsonObject): boolean {
  return "weight" in fields || "Weight" in fields || "value" in fields || "cost" in fields;
}

/** d3 leaves whole nodes as the ends. */
function idOfEnd(end: unknown): VertexId | undefined {
  return asId(isObject(end) ? (end.id ?? end.index ?? end.name) : end);
}
