import { quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { Cursor } from "../input/cursor.js";
import { asId, isArray, isId, isObject, type JsonObject, parseJson } from "../input/json.js";
import type { VertexId } from "../types.js";
import type { Rows } from "./rows.js";
import { layoutOf } from "./columns.js";
import { canonical, type Paths } from "./target.js";

/** The fields of a partition document that hold ids, alone or in lists. */
const ID_KEYS = ["paths", "vertices", "midpoints", "barrier", "at", "removed", "added"];
/** These hold ids in a cut, which has a `rule`, and numbers elsewhere. */
const CUT_KEYS = ["degree", "out", "in", "edges"];
/** The fields that hold numbers. Any other key may be the name of a vertex or of a group. */
const NUMBER_KEYS = [
  ...["version", "k", "lowerBound", "certifiedBound", "cost", "costBound", "decimals", "price"],
  ...["denominator", "default", "values", "divisor", "weight", "weights", "cuts", ...CUT_KEYS],
];
const MAX_VERSION = 2;

/** The rows of a partition in JSON, and the document around them if it has one. */
export function readJsonRows(cursor: Cursor): Rows & { document?: JsonObject } {
  const { context } = cursor;
  const root = parseJson(cursor, (key) => !NUMBER_KEYS.includes(key));
  if (isArray(root)) return listRows(root, "the list", context);
  if (!isObject(root)) throw context.error("syntax", "expected a partition: a list or an object");

  if (root.format === "tripath-partition" && Number(root.version) > MAX_VERSION) {
    const reason = `this is version ${Number(root.version)} of the partition document, and ${MAX_VERSION} is the last that is read`;
    throw context.error("unsupported", `${reason}; a newer tripath wrote it`);
  }
  if ("paths" in root || root.format === "tripath-partition") {
    return { rows: pathsOf(root.paths, '"paths"', context), form: "paths", document: root };
  }
  if ("nodes" in root && typeof root.nodes === "object") {
    throw context.error("unsupported", "this is a graph, not a partition; the graph comes first");
  }
  if (isArray(root.edges)) return { ...listRows(root.edges, '"edges"', context), form: "edges" };
  if (isArray(root.partition)) return listRows(root.partition, '"partition"', context);
  const entries = Object.entries(root);
  if (entries.every((entry): entry is [string, VertexId] => isId(entry[1])))
    return { rows: entries, form: "table" };
  if (
    entries.every(
      (entry): entry is [string, VertexId[]] => isArray(entry[1]) && entry[1].every(isId),
    )
  ) {
    const rows = entries.flatMap(([group, ids]) => ids.map((id) => [id, group]));
    return { rows, form: "table", title: "a group and its vertices" };
  }
  const keys = Object.keys(root).slice(0, 8).map(quote).join(", ");
  throw context.error("syntax", `the document has no "paths", only ${keys}`);
}

function listRows(list: unknown[], place: string, context: Context): Rows {
  if (list.length > 0 && list.every(isId)) return { rows: [list.map(canonical)] };
  if (list.length === 0 || !list.every(isObject))
    return { rows: pathsOf(list, place, context), isNested: true };
  const keys = Object.keys(list[0]);
  const layout = layoutOf(keys);
  if (!layout || layout.isList) {
    const expected = 'lists of ids, or objects with "vertex" and "path" or "source" and "target"';
    throw context.error("syntax", `${place} must hold ${expected}`);
  }
  const rows = list.map((record) => layout.columns.map((column) => record[keys[column]]));
  return { rows: pathsOf(rows, place, context), form: layout.form };
}

function pathsOf(value: unknown, place: string, context: Context): Paths {
  if (!isArray(value)) throw context.error("syntax", `${place} must be a list of paths`);
  return value.map((path, i) => {
    if (!isArray(path))
      throw context.error("syntax", `item ${i + 1} of ${place} must be a list of vertex ids`);
    if (path.every(isId)) return path;
    return path.map((item, j) => {
      const id = asId(item);
      if (id !== undefined) return id;
      const vertex = `vertex ${j + 1} of item ${i + 1} of ${place}`;
      throw context.error("syntax", `${vertex} must be a string or a number`);
    });
  });
}

/** Renames, in place, the ids within a document's certificates and trace. */
export function renameIds(document: JsonObject, rename: (id: VertexId) => VertexId): void {
  const pending: [value: unknown, holdsIds: boolean][] = [
    [document.certificates, false],
    [document.trace, false],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, holdsIds] = next;
    if (isArray(value)) {
      for (let i = 0; i < value.length; i++) {
        const item = value[i];
        if (!isId(item)) pending.push([item, holdsIds]);
        else if (holdsIds) value[i] = rename(item);
      }
    } else if (isObject(value)) {
      if (isId(value.at)) value.at = rename(value.at);
      for (const [key, item] of Object.entries(value)) {
        pending.push([item, ID_KEYS.includes(key) || ("rule" in value && CUT_KEYS.includes(key))]);
      }
    }
  }
}
