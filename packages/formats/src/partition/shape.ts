// The form of rows that have no header. It follows from their shape, and never from which reading
// would be valid: a damaged list of paths often is a valid partition in some other form.
import type { VertexId } from "../types.js";
import type { RowForm } from "./forms.js";
import { canonical, type Paths, type Target } from "./target.js";

/**
 * A table or a column of groups that has lost rows is still one, and the verifier is to say what is
 * missing. Paths of two or three vertices never take this many rows for each vertex.
 */
const NEARLY_ALL = 0.7;

/** `isNested` says that brackets enclose each row, and so mark it as a list of vertices. */
export function formOfShape(rows: Paths, isNested: boolean, target: Target): RowForm {
  const forms = possibleForms(rows, target);
  if (forms.includes("groups")) {
    const ids = rows.flat().map(canonical);
    const limit = ids.length === target.size ? ids.length : NEARLY_ALL * ids.length;
    return !isNested && new Set(ids).size < limit ? "groups" : "paths";
  }
  if (!rows.every((row) => row.length === 2)) return forms.includes("table") ? "table" : "paths";

  const { meet, branch, bothWays } = incidence(rows);
  if (bothWays) return "edges";
  const namesGroups = branch || 2 * rows.filter(([, id]) => target.has(id)).length < rows.length;
  if (forms.includes("table") && (rows.length >= target.size || namesGroups)) return "table";
  // Pairs that are apart stay paths, so that a lost line is an uncovered vertex, not two singletons.
  return meet ? "edges" : "paths";
}

/** The forms that the number and the lengths of the rows allow. */
export function possibleForms(rows: Paths, { size }: Target): RowForm[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const hasRowEach = rows.length > NEARLY_ALL * size && rows.every((row) => row.length === width);
  const forms: RowForm[] = ["paths"];
  if (width === 2) forms.push("edges");
  if (hasRowEach && (width === 2 || width === 3)) forms.push("table");
  if (width === 1 ? hasRowEach : rows.length === 1 && width === size) forms.push("groups");
  return forms;
}

/** Whether two different pairs meet; whether three do, or one is a loop; whether all are listed both ways. */
function incidence(rows: Paths) {
  /** Up to three ids that each id is paired with, and those of them that follow it in a row. */
  const paired = new Map<VertexId, { all: VertexId[]; after: VertexId[] }>();
  function pair(u: VertexId, v: VertexId, isAfter: boolean): void {
    const lists = paired.get(u) ?? { all: [], after: [] };
    paired.set(u, lists);
    for (const list of isAfter ? [lists.all, lists.after] : [lists.all]) {
      if (list.length < 3 && !list.includes(v)) list.push(v);
    }
  }
  for (const row of rows) {
    const [u, v] = row.map(canonical);
    pair(u, v, true);
    pair(v, u, false);
  }
  let [meet, branch, bothWays] = [false, false, rows.length > 0];
  for (const [id, { all, after }] of paired) {
    meet ||= all.length > 1;
    branch ||= all.length > 2 || all.includes(id);
    bothWays &&= after.length === all.length;
  }
  return { meet, branch, bothWays: bothWays && !branch };
}
