import { quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { Input } from "../input/input.js";
import type { Dialect } from "../input/rows.js";
import { kindOf } from "./adjacency-list.js";
import { splitLine } from "./dialect.js";
import type { Top } from "./header.js";
import { namedColumns } from "./names.js";
import type { Sample, SampleRow } from "./sample.js";

const STRAY_ARROW = /(^|\s)(<?[-=]+>|<[-=]+|--+|[→←↔])(\s|$)|\w-+>\w+-+>\w/;

/** NetworkX's other adjacency list has a vertex and its degree, then each neighbour and a dict. */
export function refuseMultiline(rows: SampleRow[], context: Context): void {
  const at = rows.findIndex(({ cells }) => /^\{('|\}$)/.test(cells.at(1) ?? ""));
  if (at < 1 || !/^\d+$/.test(rows[at - 1].cells.at(1) ?? "")) return;
  const reason = "this is NetworkX's multiline adjacency list, which is not read";
  throw context.error("unsupported", `${reason}; use write_adjlist`, rows[at].line);
}

/** Refuses rows without a header that split into cells, but are not an edge each. */
export function refuseOtherLayouts(
  input: Input,
  dialect: Dialect,
  { body }: Top,
  sample: Sample,
): void {
  const { context } = input;
  const refuse = (what: string, advice: string, line: number | undefined) =>
    context.error("unsupported", `${what}, which is not read; ${advice}`, line);
  const advice = "write each edge as two ids on a line";

  const arrows = body.filter(({ cells }) => cells.slice(0, 2).some((id) => STRAY_ARROW.test(id)));
  if (2 * arrows.length > body.length) {
    const [{ cells, line }] = arrows;
    const what = `${quote(cells.join(" "))} is in a notation with chains, lists or labels of arrows`;
    throw refuse(what, advice, line);
  }
  const rows = sample.rows.map(({ cells }) => cells);
  // Rows too long for the sample are judged by the start of the last.
  const isLong = !sample.complete && rows.length < 2;
  const tail = isLong ? input.head.slice(-(2 ** 14)) : "";
  const start = splitLine(tail.split(/[\r\n]/).at(-1) ?? "", dialect);
  if (start.length > 500 || (sample.complete && isTransposed(rows))) {
    const otherwise = "if each row is a vertex and its neighbours, give --format adjlist";
    const what = "this looks like a row of sources above a row of targets";
    throw refuse(what, `${advice}, or ${otherwise}`, sample.rows.at(0)?.line);
  }
}

/** Two long rows of ids, and perhaps a third of weights; or rows that start with their names. */
function isTransposed(rows: string[][]): boolean {
  if (rows.length < 2 || rows.length > 3) return false;
  const [sources, targets] = rows;
  if (rows.some((row) => row.length !== sources.length) || sources.length < 3) return false;
  if (namedColumns([sources[0], targets[0]])) return true;
  const kinds = new Set([...sources, ...targets].map(kindOf));
  return sources.length >= 2 * rows.length && kinds.size === 1;
}
