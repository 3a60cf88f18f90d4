import { plural, quote } from "../error.js";
import type { Context } from "../input/context.js";
import { isNumber } from "../input/row.js";
import type { ReadGraphOptions } from "../types.js";
import { areColumnNames, candidatesOf, holdsAll, namedColumns } from "./names.js";
import { countsUp, type SampleRow } from "./sample.js";

/** How far down a header may stand, below titles and export details. */
export const MAX_TITLES = 12;

/** A table's first rows, told apart. */
export interface Top {
  /** The columns' names, if a header gives them. */
  names: string[] | undefined;
  /** The last line of the titles and the header, or 0. */
  end: number;
  body: SampleRow[];
  /** Whether spaces separate the cells, and so may have split a name. */
  isSpaced?: boolean;
}

/** Tells titles and a header from the data, and warns of each guess. */
export function findTop(rows: SampleRow[], options: ReadGraphOptions, context: Context): Top {
  if (options.header === false || rows.length === 0)
    return { names: undefined, end: 0, body: rows };
  const named = findNamedHeader(rows, options);
  const at = named >= 0 ? named : countTitles(rows);
  if (at > 0) warnOfTitles(rows.slice(0, at), context);

  const { cells, line } = rows[at];
  const body = rows.slice(at + 1);
  const shown = quote(cells.join(" "));
  if (lacksCorner(cells, body)) {
    const reading = "names all columns but the first, which was read as row numbers";
    if (options.source === undefined) {
      context.warn(`${shown} ${reading}; --source and --target name the ends' columns`, line);
    }
    return { names: ["", ...cells], end: line, body };
  }
  if (named >= 0 || options.header) return { names: cells, end: line, body };
  if (looksLikeHeader(cells, body)) {
    context.warn(`${shown} was read as a header; --no-header reads it as an edge`, line);
    return { names: cells, end: line, body };
  }
  const kind = candidatesOf(cells).at(0)?.kind;
  if (
    namedColumns(cells) ??
    (kind === "plain" || (kind && cells.length > 2 && !cells.some(isNumber)))
  ) {
    context.warn(`${shown} was read as an edge, as these names recur; --header skips it`, line);
  }
  return { names: undefined, end: at > 0 ? rows[at - 1].line : 0, body: rows.slice(at) };
}

export function warnOfTitles(titles: SampleRow[], context: Context): void {
  const [{ cells, line }] = titles;
  const lines = `${plural(titles.length, "line")} above the table, from ${quote(cells.join(" "))}`;
  const flags = "--skip-lines or --no-header settles where the data starts";
  context.warn(`skipped ${lines}, as a title; ${flags}`, line);
}

/** Whether any of these names is the end of an edge in `rows`. */
export function recurs(names: string[], rows: SampleRow[], columns = [0, 1]): boolean {
  const set = new Set(names.filter((name) => name !== "" && !isNumber(name)));
  return rows.some(({ cells }) => columns.some((column) => set.has(cells[column])));
}

/** R writes each row's number first, with no name above it. */
function lacksCorner(names: string[], body: SampleRow[]): boolean {
  return (
    names.length > 1 &&
    !names.some(isNumber) &&
    body.every(({ cells }) => cells.length === names.length + 1) &&
    countsUp(body.map(({ cells }) => cells[0]))
  );
}

/** The columns that the flags give by name. */
export function askedNames({ source, target, costColumn }: ReadGraphOptions): string[] {
  return [source, target, costColumn]
    .map((name) => String(name ?? ""))
    .filter((name) => /\D/.test(name));
}

/** The place of the row that has the names that the flags give, or well-known ones; or -1. */
function findNamedHeader(rows: SampleRow[], options: ReadGraphOptions): number {
  const asked = askedNames(options);
  return rows.slice(0, MAX_TITLES).findIndex(({ cells }, i) => {
    if (holdsAll(cells, asked)) return true;
    const columns = namedColumns(cells);
    if (!columns) return false;
    const above = rows.slice(0, i);
    // Joined files repeat the header.
    const body = rows.slice(i + 1).filter((row) => row.cells.join() !== cells.join());
    // A flow network may call two vertices "source" and "target".
    const mayBeEdge = cells.length === 2 || cells.some(isNumber);
    const ends = columns.map((column) => cells[column]);
    if (mayBeEdge && recurs(ends, [...above, ...body], columns)) return false;
    const isData = (row: SampleRow) =>
      (row.cells.length === cells.length && columns.every((at) => isNumber(row.cells[at]))) ||
      recurs(row.cells, body, columns);
    return !above.some(isData);
  });
}

/** The rows of prose above data that has no header of a known kind. */
function countTitles(rows: SampleRow[]): number {
  return titlesAboveNumbers(rows) ?? titlesAboveBlankRow(rows);
}

function titlesAboveNumbers(rows: SampleRow[]): number | undefined {
  const start = rows.findIndex(({ cells }) => isNumber(cells[0]));
  if (start <= 0 || start > MAX_TITLES) return undefined;
  const [above, body] = [rows.slice(0, start), rows.slice(start)];
  const last = above[start - 1];
  if (lacksCorner(last.cells, body)) return start - 1;
  if (body.length <= start || !body.every(({ cells }) => cells.slice(0, 2).every(isNumber))) {
    return undefined;
  }
  const width = body[body.length - 1].cells.length;
  const isEdge = ({ cells }: SampleRow, i: number) =>
    cells.length === width && (isNumber(cells[1] ?? "") || recurs(cells, above.slice(i + 1)));
  if (above.some(isEdge)) return undefined;
  const mayBeHeader = last.cells.length === width && !last.endsBlock;
  return mayBeHeader ? start - 1 : start;
}

function titlesAboveBlankRow(rows: SampleRow[]): number {
  const end = rows.slice(0, MAX_TITLES).findIndex((row) => row.endsBlock) + 1;
  const below = rows.slice(end);
  const [{ cells }] = rows;
  const isProse = cells.join(" ").includes(" ") && !isNumber(cells[0]);
  if (!isProse || below.length === 0) return 0;
  if (below.some((row) => row.cells.length === cells.length)) return 0;
  return rows.slice(0, end).some((row) => recurs(row.cells, below)) ? 0 : end;
}

/** Whether a row with no well-known names differs enough from the rest to be their header. */
function looksLikeHeader(cells: string[], body: SampleRow[]): boolean {
  if (cells.length < 2 || body.length === 0) return false;
  const valuesOf = (column: number) => body.map((row) => row.cells[column]).filter(Boolean);
  // pandas numbers columns that have no names, and leaves the corner above its index empty.
  if (cells[0] === "") return cells.length > 2 && !recurs(cells, body, [1, 2]);
  if (cells[0] === "0" && countsUp(cells)) return ![...valuesOf(0), ...valuesOf(1)].some(isNumber);
  const named = candidatesOf(cells).at(0)?.columns;
  const columns = named ?? [0, 1];
  const ends = columns.map((column) => cells[column]);
  const isEdge = recurs(cells, body) && (!named || recurs(ends, body, columns));
  if (isEdge || cells.some(isNumber)) return false;
  if (areColumnNames(ends, columns.flatMap(valuesOf))) return true;
  const samples = cells.slice(0, 200).map((_, column) => valuesOf(column));
  return samples.some((values) => values.length > 0 && values.every(isNumber));
}
