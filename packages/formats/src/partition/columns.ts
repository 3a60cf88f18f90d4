import { plural, quote } from "../error.js";
import { idOf } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { MAX_TITLES } from "../table/header.js";
import { namedColumns } from "../table/names.js";
import type { VertexId } from "../types.js";
import { isFormula } from "../write/text.js";
import type { Rows } from "./rows.js";
import type { RowForm } from "./forms.js";
import type { Paths, Target } from "./target.js";

/** Column names without case and punctuation, the most telling first. */
const VERTEX = [/^(vertex|vertices|nodes?)(id|name)?$/, /^(id|v)$/, /^(name|label)$/, /^$/];
const GROUP = [
  /^path(id|index|no|number)?$/,
  /^(group|part|partition|block|cluster|community|component|(modularity)?class|membership|team|colou?r)(id|index|no|number)?$/,
];
const LIST = /^(vertices|nodes|members|path)$/;
const POSITION = [/^(position|pos|order|rank|step|seq|sequence)(inpath)?$/];
/** The columns of a table with a path a row, as in "v1, v2, v3" and "start, middle, end". */
const PLACE =
  /^((v|x|vertex|node|member)\d+|first|second|third|last|start|mid|middle|cent(er|re)|end\d?|left|right)$/;

/** Where a table keeps its ids. */
interface Layout {
  form: RowForm;
  columns: number[];
  /** Whether each row is a path's name, and then its vertices in one cell or in several. */
  isList?: boolean;
}

/** Takes titles, a header and padding off the rows, and keeps the columns that the header names. */
export function applyHeader(
  rows: Paths,
  form: RowForm | undefined,
  target: Target,
  context: Context,
): Rows {
  const top = rows.slice(0, MAX_TITLES).map((row) => layoutOf(row, target));
  const at = top.findIndex((layout) => layout !== undefined);
  const layout = top[at];
  const isData = (row: VertexId[]) => row.every((id) => target.has(id));
  const filled = (row: VertexId[]) =>
    row.filter((id) => id !== "" || (row.length === 1 && target.has(id)));
  const unpadded = (all: Paths) =>
    target.has("") ? all : all.map((row) => (row.includes("") ? filled(row) : row));
  if (!layout || (rows.slice(0, at).some(isData) && !isOwn(rows[at]))) {
    const all = unpadded(rows);
    const body = withoutCount(all, target, context);
    const found =
      (form ?? "table") === "table" ? asTable(body, form, target, context) : { rows: body, form };
    return body === all ? found : { ...found, below: "a row that counts them" };
  }
  const below = at > 0 ? `${plural(at, "skipped row")} and a header` : undefined;
  if (below)
    context.warn(`skipped ${plural(at, "row")} above the header, from ${quote(rows[0].join(" "))}`);

  const header = rows[at];
  const body = rows.slice(at + 1);
  if (form && form !== layout.form) return { rows: unpadded(body), form, below };
  if (layout.isList)
    return { rows: body.map((row) => membersOf(row, target)), form: "paths", below };
  // R writes each row's name first, with no name above it.
  const shift = body.every((row) => row.length === header.length + 1) ? 1 : 0;
  const picked = body.map((row) => layout.columns.map((column) => row[column + shift] ?? ""));
  if (layout.form !== "table") return { rows: unpadded(picked), form: layout.form, below };
  for (const row of picked) {
    const [id] = row;
    const isEscaped = typeof id === "string" && id.startsWith("'") && isFormula(id);
    if (isEscaped && target.has(id.slice(1)) && (isOwn(header) || !target.has(id)))
      row[0] = id.slice(1);
  }
  return { rows: picked, form: "table", below };
}

/** Whether this is the header that `writePartition` gives a table. */
function isOwn(header: VertexId[]): boolean {
  return /^vertex,path,position(,cost)?$/.test(header.join());
}

/** What a row says of the table, if it is a header. */
export function layoutOf(row: VertexId[], target?: Target): Layout | undefined {
  if (target && row.every((id) => target.has(id))) return undefined;
  const names = row.slice(0, 200).map((id) =>
    String(id)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ""),
  );
  const find = (patterns: RegExp[]) =>
    patterns
      .map((pattern) => names.findIndex((name) => pattern.test(name)))
      .find((column) => column >= 0);
  if (names.length === 2 && GROUP.some((name) => name.test(names[0])) && LIST.test(names[1])) {
    return { form: "paths", columns: [1], isList: true };
  }
  const [vertex, group, position] = [find(VERTEX), find(GROUP), find(POSITION)];
  const places = [...names.keys()].filter((column) => PLACE.test(names[column]));
  if (places.length > 2) return { form: "paths", columns: places };
  const ends = namedColumns(names) ?? (/^(u,v|i,j)(,|$)/.test(names.join()) ? [0, 1] : undefined);
  if (ends) return { form: "edges", columns: ends };
  if (places.length === 2) return { form: "edges", columns: places };
  if (group !== undefined && vertex !== undefined) {
    return {
      form: "table",
      columns: position === undefined ? [vertex, group] : [vertex, group, position],
    };
  }
  if (group !== undefined && names.length === 1 && names[0] !== "path")
    return { form: "groups", columns: [0] };
  // pandas numbers its columns, and leaves the corner above its row numbers empty.
  if (row[0] === "" && row.length > 2 && row.slice(1).every((id, i) => id === i)) {
    return { form: "paths", columns: [...row.keys()].slice(1) };
  }
  return undefined;
}

/** The ids after a row's first cell, with a cell such as "[1, 2, 3]" or "a-b-c" taken apart. */
function membersOf(row: VertexId[], target: Target): VertexId[] {
  return row.slice(1).flatMap((cell) => {
    if (target.has(cell)) return [cell];
    const ways = [/[\s,;|'[\](){}]/, /[,;|'[\](){}]/, /-+>?/];
    const partsOf = (way: RegExp) =>
      String(cell)
        .split(way)
        .map((part) => part.trim());
    const lists = ways.map((way) => partsOf(way).filter(Boolean).map(idOf));
    return lists.find((ids) => ids.every((id) => target.has(id))) ?? lists[0];
  });
}

/** Two columns of which one names every vertex: drops an unknown header, and puts that one first. */
function asTable(rows: Paths, form: RowForm | undefined, target: Target, context: Context): Rows {
  if (rows.length < 2 || !rows.every((row) => row.length === 2)) return { rows, form };
  const hasHeader = rows[0].every((id) => typeof id === "string" && !target.has(id));
  const body = hasHeader ? rows.slice(1) : rows;
  const namesAll = (column: number) => target.defects(body.map((row) => [row[column]])) === 0;
  const isSwapped = !namesAll(0) && namesAll(1);
  if (!isSwapped && !(hasHeader && namesAll(0))) return { rows, form };
  const title = isSwapped ? "a group and a vertex" : "a vertex and its group";
  const below = hasHeader ? `the header ${quote(rows[0].join(" "))}` : undefined;
  const how = below ? `${title}, below ${below}` : title;
  context.warn(`the rows were read as ${how}; --partition-format names another form`);
  const table = isSwapped ? body.map(([group, id]) => [id, group]) : body;
  return { rows: table, form: "table", title, below };
}

/** Programs often print the number of paths above them. */
function withoutCount(rows: Paths, target: Target, context: Context): Paths {
  const count = rows.length - 1;
  if (count < 1 || rows[0].length !== 1 || rows[0][0] !== count) return rows;
  const rest = rows.slice(1);
  if (rest.every((row) => row.length === 1) && count !== target.size) return rows;
  if (target.has(count) && !rest.some((row) => row.includes(count))) return rows;
  context.warn(
    `the first row, ${count}, was read as the number of rows; --partition-skip-lines confirms`,
  );
  return rest;
}
