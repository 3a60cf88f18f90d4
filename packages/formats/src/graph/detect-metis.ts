import type { Context } from "../input/context.js";

const MAX_LINES = 2000;
const HEADER = /^\s*(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?\s*$/;

/** METIS has no mark of its own, but its lists mirror each other: i is on line j if j is on line i. */
export function looksLikeMetis(lines: string[], context: Context): boolean {
  const data = lines.filter((line) => !/^\s*%/.test(line)).slice(0, MAX_LINES);
  const start = data.findIndex((line) => line.trim() !== "");
  const header = HEADER.exec(data.at(start) ?? "");
  if (!header) return false;
  const [n, m] = [Number(header[1]), Number(header[2])];
  const [sizes, weights, edgeWeights] = Array.from((header.at(3) ?? "").padStart(3, "0"), Number);
  const skip = sizes + weights * Number(header.at(4) ?? 1);
  const body = data.slice(start + 1);
  if (body.slice(n).some((line) => line.trim() !== "")) return false;

  const lists = body.slice(0, n).map((line) => {
    const fields = (line.match(/\S+/g) ?? []).slice(skip);
    return new Set(fields.filter((_, i) => !edgeWeights || i % 2 === 0).map(Number));
  });
  if (!lists.every((list) => [...list].every((v) => v >= 1 && v <= n))) return false;
  const { entries, mirrored, unmatched } = countMirrors(lists);
  // The last line of a truncated file may be cut short, and the reader is to say so.
  if (unmatched > mirrored / 20 || entries > 2 * m) return false;

  const degrees = new Set(lists.map((list) => list.size));
  const isWhole = mirrored === 2 * m && (m > 0 || (n > 0 && lists.length === n));
  const isLongAndRagged = lists.length >= 1000 && degrees.size > 2;
  if (!isWhole && mirrored < 8 && !isLongAndRagged) return false;
  if (degrees.size === 1 && degrees.has(2) && skip + edgeWeights === 0) {
    context.warn("the numbers were read as METIS, but could be an edge list; --format settles it");
  }
  return true;
}

/** Counts the entries, and among those whose vertex has a list, the ones that it returns or not. */
function countMirrors(lists: Set<number>[]): Record<"entries" | "mirrored" | "unmatched", number> {
  const counts = { entries: 0, mirrored: 0, unmatched: 0 };
  for (const [i, list] of lists.entries()) {
    counts.entries += list.size;
    for (const v of list) {
      const other = lists.at(v - 1);
      if (other && other !== list) counts[other.has(i + 1) ? "mirrored" : "unmatched"]++;
    }
  }
  return counts;
}
