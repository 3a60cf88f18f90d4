import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import { isNumber, type Row, TEXT } from "../input/row.js";
import type { Dialect, RowVisitor } from "../input/rows.js";
import type { Direction } from "../types.js";
import { FLAGS } from "./columns.js";
import { MARKED_NAME, splitLine } from "./dialect.js";
import { type Columns, namedColumns } from "./names.js";
import { directionOfArrow } from "./notations.js";

export interface EdgeLayout {
  /** The last line above the data, or 0. */
  top: number;
  dialect: Dialect;
  columns: Columns;
  /** The columns of the cost, of the word "Directed" or "Undirected", and of Neo4j's nodes; or -1. */
  cost: number;
  direction: number;
  node: number;
  /** Whether a bare NA is a missing value. */
  quotesText: boolean;
  /** The most cells in one of the first rows. */
  sampleWidth: number;
  /** The names above those columns, to tell a header that is repeated further down. */
  names: string[] | undefined;
  /** The most cells that a row can have without a warning. */
  width: number;
  /** Whether a row with a single vertex is expected. */
  allowsLone: boolean;
  /** Whether empty cells are padding, as when runs of tabs align the columns. */
  isPadded: boolean;
  /** Whether they are so before the cost too. Where more columns follow, the cost may be missing. */
  isCostPadded: boolean;
  /** Whether the two columns number different vertices. */
  bipartite: boolean;
}

const NA = new TextEncoder().encode("NA");
/** A key and its value in a dict, as NetworkX writes one after an edge. */
const DICT_ENTRY = /['"]([^'"]+)['"]\s*:\s*(?:np\.\w+\()?['"]?([^,'")}]*)/g;

/** What a cell of Gephi's column "Type" says. */
export function directionOfWord(word: string): Direction {
  if (/^(undirected|mutual)$/i.test(word)) return "undirected";
  return /^directed$/i.test(word) ? "directed" : "unstated";
}

/** The same for a column that is known to hold directions, and may answer "directed?". */
export function directionOfCell(cell: string): Direction {
  if (/^(false|no|0)$/i.test(cell)) return "undirected";
  return /^(true|yes|1)$/i.test(cell) ? "directed" : directionOfWord(cell);
}

/** Adds each row of an edge list to the graph. */
export class EdgeRows implements RowVisitor {
  /** The source column's name in bytes, by which a row is told from the header without a string. */
  private readonly name: Uint8Array | undefined;

  constructor(
    private readonly context: Context,
    private readonly graph: GraphBuilder,
    private readonly layout: EdgeLayout,
  ) {
    this.name = layout.names && new TextEncoder().encode(layout.names[0]);
  }

  row(row: Row): void {
    const { columns, top, isPadded } = this.layout;
    if (row.count === 0 || (this.context.line ?? 0) <= top) return;
    const source = isPadded ? row.nextFilled(0) : columns[0];
    const target = isPadded ? row.nextFilled(source + 1) : columns[1];
    if (this.isMissing(row, source)) this.lone(row, target);
    else if (this.isMissing(row, target)) this.lone(row, source);
    else if (!this.repeatsHeader(row, source, target)) this.edge(row, source, target);
  }

  /** A comment with the shape of a row may be one, whose first name starts with the mark. */
  comment(row: Row): void {
    const { context, layout } = this;
    const text = row.text(0);
    if ((context.line ?? 0) <= layout.top || !MARKED_NAME.test(text)) return;
    const cells = splitLine(text, layout.dialect);
    const isProse =
      !layout.dialect.separator &&
      cells.length > layout.sampleWidth &&
      !cells.slice(2).every(isNumber);
    if (cells.length < 2 || isProse || namedColumns(cells) || !context.isFirst("comment")) return;
    const advice = "a name that starts with this character needs double quotes";
    context.warn(`${quote(text)} was skipped as a comment; ${advice}`);
  }

  private isMissing(row: Row, i: number): boolean {
    return row.isEmpty(i) || (this.layout.quotesText && row.spells(i, NA) && !row.isQuoted(i));
  }

  private edge(row: Row, source: number, target: number): void {
    const { graph, layout, context } = this;
    const { ids } = graph;
    const u = layout.bipartite ? ids.add(`L${row.text(source)}`) : ids.field(row, source);
    const v = layout.bipartite ? ids.add(`R${row.text(target)}`) : ids.field(row, target);
    graph.edge(u, v, graph.costs && this.cost(row, target), this.direction(row));
    if (row.count <= 2 || row.isEmpty(row.count - 1)) return;
    if (layout.isPadded && row.count === target + 1) return;
    graph.weighted = true;
    if (row.count > layout.width && context.isFirst("wide")) {
      const fault = "has more cells than the first rows, and the rest were dropped";
      const flags = "quote names that hold the separator, or see --format adjlist and --separator";
      context.warn(`${row.show()} ${fault}; ${flags}`);
    }
  }

  private cost(row: Row, target: number): unknown {
    const { layout, graph } = this;
    const at = layout.isCostPadded ? row.nextFilled(target + 1) : layout.cost;
    if (at < row.count && row.values[at] < 0 && row.text(at).startsWith("{")) {
      const cells = row.cells().slice(at);
      const entries = cells.join(layout.dialect.separator ?? " ").matchAll(DICT_ENTRY);
      return graph.costs?.among(new Map(Array.from(entries, ([, key, value]) => [key, value])));
    }
    if (layout.names && row.nextFilled(layout.width) < row.count) {
      const reason = `${row.show()} has more cells than the header, so its cost is in doubt`;
      throw this.context.error("syntax", `${reason}; between commas, a decimal comma needs quotes`);
    }
    return at < row.count && row.values[at] >= 0 ? row.values[at] : row.text(at);
  }

  private direction(row: Row): Direction | undefined {
    const { layout, graph } = this;
    if (layout.dialect.split) return directionOfArrow(row.notation);
    if (layout.direction < 0 || !graph.options.directed) return undefined;
    return directionOfCell(row.text(layout.direction));
  }

  private repeatsHeader(row: Row, source: number, target: number): boolean {
    const { name, context } = this;
    if (!name || !row.spells(source, name)) return false;
    if (row.text(target) !== this.layout.names?.[1]) return false;
    if (context.isFirst("header")) context.warn("the header stands here again, and was skipped");
    return true;
  }

  private lone(row: Row, column: number): void {
    const { context, layout } = this;
    if (this.isMissing(row, column)) {
      if (layout.node >= 0 && !row.isEmpty(layout.node)) this.graph.ids.field(row, layout.node);
      else if (row.nextFilled(0) < row.count && context.isFirst("no ends")) {
        context.warn(`${row.show()} has neither end, and was skipped like all such rows; ${FLAGS}`);
      }
      return;
    }
    if (row.values[column] === TEXT && !row.isQuoted(column)) {
      const text = row.text(column);
      this.refuseOtherSeparator(text);
      if (layout.names && row.count > 2 && /^(grand )?totals?:?$/i.test(text)) {
        context.warn(`${row.show()} was skipped as a row of totals`);
        return;
      }
    }
    this.graph.ids.field(row, column);
    if (!layout.allowsLone && context.isFirst("lone")) {
      const reading = "is alone on its line, and was read as a vertex; --format edgelist confirms";
      context.warn(`${quote(row.text(column))} ${reading}`);
    }
  }

  private refuseOtherSeparator(text: string): void {
    const { ids, options } = this.graph;
    const parts = text.split(/[\s,;]+/, 2);
    const isVertex = (part: string) => /^\d+$/.test(part) || ids.find(part) >= 0;
    if (options.separator !== undefined || parts.length < 2) return;
    if (!parts.every(isVertex) || ids.find(text) >= 0) return;
    const fault = "looks like an edge, but has another separator than the other lines";
    const advice = "if it is one name, quote it or give --separator";
    throw this.context.error("syntax", `${quote(text)} ${fault}; ${advice}`);
  }
}
