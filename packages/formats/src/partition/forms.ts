import { type FormatError, plural, quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { VertexId } from "../types.js";
import type { PartitionForm } from "./types.js";
import { chain } from "./chain.js";
import { Orderer } from "./order.js";
import { canonical, type Paths, shifted, type Target } from "./target.js";

/** The forms that rows of ids can have. A row of a table is a vertex, its group and its position. */
export type RowForm = Exclude<PartitionForm, "document" | "attributes">;

/** One way to read the rows. */
export interface Reading {
  paths: Paths;
  warning?: string | undefined;
  hint?: string | undefined;
  /** Why the rows cannot be read so, to be thrown unless the reading was only tried for a hint. */
  error?: FormatError | undefined;
}

export const TITLES: Record<RowForm, string> = {
  paths: "a path each",
  edges: "the edges used, with every other vertex alone",
  table: "a vertex and its group",
  groups: "the group of each vertex in turn",
};

/** Reads rows in a given form; `edges` leaves out the vertices that no row names. `offset` is added to the ids of vertices. */
export function readAs(
  form: RowForm,
  rows: Paths,
  offset: number,
  target: Target,
  context: Context,
): Reading {
  const moved = () =>
    offset === 0 ? rows : rows.map((row) => row.map((id) => shifted(id, offset)));
  if (form === "paths") return { paths: moved() };
  if (form === "groups") return readGroups(rows.flat(), target, context);
  if (form === "table") return readTable(rows, offset, target, context);
  const { paths, knot } = chain(moved(), target.directed);
  if (knot === undefined) return { paths };
  return { paths, hint: `the edges are not paths: they branch or close a cycle at ${quote(knot)}` };
}

function readTable(rows: Paths, offset: number, target: Target, context: Context): Reading {
  const groups = new Map<VertexId, Paths>();
  for (const row of rows) {
    // A vertex with no group is on no path.
    if (row.length < 2 || row[1] === "") continue;
    const group = canonical(typeof row[1] === "string" ? row[1].normalize("NFKC") : row[1]);
    if (!groups.get(group)?.push(row)) groups.set(group, [row]);
  }
  const orderer = new Orderer(target);
  const paths = Array.from(groups.values(), (members) => {
    const hasPositions = members.every((row) => row[2] !== "" && Number.isFinite(Number(row[2])));
    if (hasPositions) members.sort((a, b) => Number(a[2]) - Number(b[2]));
    const group = members.map(([id]) => shifted(id, offset));
    return hasPositions ? group : orderer.order(group);
  });

  const { impossible, undecided } = orderer;
  const show = (group: VertexId[]) =>
    `the group of ${plural(group.length, "vertex", "vertices")} with ${quote(group[0])}`;
  if (!undecided)
    return { paths, hint: impossible && `no order makes a path of ${show(impossible)}` };
  const reason = `the search for an order of ${show(undecided)} is past its limit`;
  const error = context.error("limit", `${reason}; add a column "position", or list the paths`);
  return { paths, error };
}

/** As METIS writes a partition. Numbered vertices take their turns in ascending order. */
function readGroups(groups: VertexId[], target: Target, context: Context): Reading {
  const { size, isNumbered } = target;
  const ids = Array.from({ length: size }, (_, v) => target.ids.id(v));
  const isAscending =
    isNumbered && ids.every((id, v) => v === 0 || Number(ids[v - 1]) < Number(id));
  if (isNumbered && !isAscending) ids.sort((a, b) => Number(a) - Number(b));
  const rows = groups.slice(0, size).map((group, i) => [ids[i], group]);
  const reading = readTable(rows, 0, target, context);
  const counts = `the file gives ${plural(groups.length, "group number")} for ${plural(size, "vertex", "vertices")}`;
  const order = isNumbered
    ? "in ascending order"
    : "in the order in which the graph's file names them";
  return {
    paths: reading.paths,
    warning: isAscending ? undefined : `the groups were given to the vertices ${order}`,
    hint: groups.length < size ? counts : reading.hint,
    error: groups.length > size ? context.error("out-of-range", counts) : reading.error,
  };
}
