/** The one choice of columns, for text and JSON alike. */

import { quote } from "../error.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { CostReader } from "../graph/costs.js";
import type { Context } from "../input/context.js";
import { isNumber } from "../input/row.js";
import type { Top } from "./header.js";
import {
  type Candidate,
  candidatesOf,
  columnNamed,
  type Columns,
  isAttributeName,
  isIndexName,
} from "./names.js";
import { widthOf } from "./sample.js";

export const FLAGS = "--source and --target name the columns of an edge's ends";
/** A year, a date or a time of day. */
const TIME = /^((1[5-9]|20)\d\d|\d{1,4}([-/.])\d\d?\3\d.*|\d{4}-\d\d|\d\d?:\d\d.*)$/;

/** The columns of an edge's two ends, from 0: as the flags say, or else as the header does. */
export function chooseColumns(top: Top, graph: GraphBuilder, context: Context): Columns {
  const { options, understood } = graph;
  let source = askedColumn("--source", options.source, top, context);
  let target = askedColumn("--target", options.target, top, context);
  if (source === undefined || target === undefined) {
    const [first, second] = guessColumns(top, context);
    source ??= first === target ? second : first;
    target ??= second === source ? first : second;
  }
  if (source === target) {
    throw context.error("bad-option", "--source and --target name the same column");
  }
  if (top.names || widthOf(top.body) > 2) {
    understood.columns = [source, target].map((column) => nameOf(column, top));
  }
  return [source, target];
}

/** The column of the costs: as the flag says, or by its name, or the only one that can be. */
export function chooseCostColumn(
  top: Top,
  ends: Columns,
  costs: CostReader,
  context: Context,
): number {
  const { names, body } = top;
  const [after, line] = [Math.max(...ends) + 1, top.end || undefined];
  // A dict after the ends holds its own names.
  if (!names && body.at(0)?.cells.at(after)?.startsWith("{")) return after;
  const others = names?.map((name, column) => (ends.includes(column) ? "" : name));
  let column =
    askedColumn("--cost-column", costs.asked, top, context) ?? costs.choose(others ?? []);
  if (column < 0 && others) {
    // A multigraph's "key" numbers its parallel edges.
    const isNumeric = (name: string, at: number) =>
      !isIndexName(name) && name !== "key" && body.some(({ cells }) => isNumber(cells[at] ?? ""));
    const numeric = [...others.keys()].filter((at) => isNumeric(others[at], at));
    if (numeric.length !== 1) {
      const choices = others.filter(Boolean).slice(0, 20).map(quote).join(", ");
      const advice = choices ? `--cost-column names one of ${choices}` : "there are only the ends";
      throw context.error("syntax", `no column is plainly the costs; ${advice}`, line);
    }
    [column] = numeric;
    context.warn(`costs were read from ${quote(others[column])}; --cost-column confirms`, line);
  } else if (column < 0) {
    column = after;
    if (body.some(({ cells }) => cells.filter(Boolean).length > after + 1)) {
      const reading = `costs were read from column ${after + 1}, and more follow`;
      context.warn(`${reading}; --cost-column settles it`);
    }
  }
  if (ends.includes(column)) {
    throw context.error("bad-option", "--cost-column names the column of an edge's end");
  }
  costs.column = nameOf(column, top);
  for (const { cells } of body) costs.notice(cells[column] ?? "");
  return column;
}

function nameOf(column: number, top: Top): string | number {
  const name = isMisaligned(top) ? "" : (top.names?.at(column) ?? "");
  return name === "" ? column + 1 : name;
}

/** Between spaces, the header "from node to node" has more words than the table has columns. */
function isMisaligned({ names = [], body, isSpaced }: Top): boolean {
  return isSpaced === true && widthOf(body) === 2 && names.length > 3;
}

function askedColumn(
  flag: string,
  column: string | number | undefined,
  { names = [], end, body }: Top,
  context: Context,
): number | undefined {
  if (column === undefined) return undefined;
  const byName = typeof column === "string" ? columnNamed(column, names) : -1;
  if (byName >= 0) return byName;
  const number = Number(column);
  const most = Math.max(widthOf(body), names.length, 2);
  if (Number.isInteger(number) && number >= 1 && number <= most) return number - 1;
  const choices = names.length > 0 ? `one of ${names.slice(0, 20).map(quote).join(", ")}, or ` : "";
  const reason = `${flag} ${quote(column)} is no column; give ${choices}a number from 1 to ${most}`;
  throw context.error("bad-option", reason, end || undefined);
}

/** Warns unless the names are plain and no other two columns could be the ends. */
function guessColumns(top: Top, context: Context): Columns {
  const { names } = top;
  const line = top.end || undefined;
  if (!names || isMisaligned(top)) return [0, 1];
  const ranked = rankColumns(top, names);
  const best = ranked.at(0);
  if (!best && /^id,(label(,|$)|name$)/i.test(names.join())) {
    const reason = `this looks like a table of nodes, not of edges; ${FLAGS}`;
    throw context.error("unsupported", reason, line);
  }
  const first = names.length > 2 && isIndexName(names[0]) ? 1 : 0;
  const columns = best?.columns ?? [first, first + 1];
  const rival = ranked.find(
    (other) =>
      !other.columns.some((column) => columns.includes(column)) &&
      (other.kind !== "weak" || best?.kind !== "plain"),
  );
  if (rival || (names.length > 2 && (!best || best.kind === "likely"))) {
    const both = (pair: Columns) => pair.map((column) => quote(names[column])).join(" and ");
    const doubt = rival ? `, not from ${both(rival.columns)}` : "";
    context.warn(`the edges were read from ${both(columns)}${doubt}; ${FLAGS}`, line);
  }
  return columns;
}

/** The candidates by their names, but "from, to" or "start, end" last if they hold a span of time. */
function rankColumns({ body }: Top, names: string[]): Candidate[] {
  const candidates = candidatesOf(names);
  const valuesOf = (column: number) => body.map(({ cells }) => cells[column]).filter(Boolean);
  /** Ends tend to share values: a vertex is the source of one edge and the target of another. */
  const sharedBy = ([source, target]: Columns) => {
    const sources = new Set(valuesOf(source));
    return valuesOf(target).filter((id) => sources.has(id));
  };
  const isFree = (column: number) =>
    !isAttributeName(names[column]) && !candidates.some(({ columns }) => columns.includes(column));
  const free = [...names.keys()].filter(isFree);
  const unnamed: Columns | undefined = free.length > 1 ? [free[0], free[1]] : undefined;
  const shared = unnamed ? sharedBy(unnamed) : [];
  const sharesText = !shared.every(isNumber);
  const mayBeSpan = ({ columns }: Candidate) => /^(from|start|von)$/i.test(names[columns[0]]);

  function isSpan(candidate: Candidate): boolean {
    const values = candidate.columns.flatMap(valuesOf);
    const isTime = (value: string) =>
      TIME.test(value) || (candidate.kind === "weak" && sharesText && isNumber(value));
    return mayBeSpan(candidate) && values.length > 0 && values.every(isTime);
  }
  /** Whether the columns with other names could as well be the ends. */
  function isDoubtful(candidate: Candidate): boolean {
    const { columns, kind } = candidate;
    const holdsNumbers = mayBeSpan(candidate) && columns.flatMap(valuesOf).every(isNumber);
    if (free[1] < columns[0] && (kind === "weak" || (holdsNumbers && sharesText))) return true;
    return (holdsNumbers ? shared.length > 0 : sharesText) && sharedBy(columns).length === 0;
  }
  const ranked = candidates.filter((candidate) => !isSpan(candidate));
  if (unnamed && candidates.length > 0 && ranked.every(isDoubtful)) {
    ranked.push({ columns: unnamed, kind: "likely" });
  }
  return ranked.concat(candidates.filter(isSpan).map(({ columns }) => ({ columns, kind: "weak" })));
}
