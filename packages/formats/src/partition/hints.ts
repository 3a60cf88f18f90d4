import { quote } from "../error.js";
import { MAX_TITLES } from "../table/header.js";
import type { VertexId } from "../types.js";
import type { Paths, Target } from "./target.js";

/** For paths that fit the graph once the offset changes by `cure`. */
export function offsetHint(paths: Paths, offset: number, cure: number): string {
  const first = lowest(paths);
  const counts = `the partition counts from ${first} and the graph from ${first + cure}`;
  return `${counts}: with --partition-offset ${offset + cure}, its paths fit the graph`;
}

/** Says so if all unknown ids stand in the first rows. */
export function titleHint(rows: Paths, target: Target): string | undefined {
  const isTitle = (row: VertexId[]) => row.some((id) => !target.has(id));
  const titles = rows.findLastIndex(isTitle) + 1;
  if (titles === 0 || titles > MAX_TITLES || titles === rows.length) return undefined;
  if (!rows.slice(0, titles).every(isTitle)) return undefined;
  const flag = "--partition-skip-lines passes over it";
  return `if ${quote(rows[0].join(" "))} is a title or a header, ${flag}`;
}

/** Says so if the partition names the vertices in another way than the graph does. */
export function namingHint(paths: Paths, target: Target): string | undefined {
  const ids = paths.flat();
  const unknown = ids.filter((id) => !target.has(id));
  if (unknown.length === 0) return undefined;

  const first = lowest(paths);
  const isPlace = (id: VertexId) => Number.isInteger(id) && Number(id) - first < target.size;
  const byPlace = (path: VertexId[]) => path.map((id) => target.ids.id(Number(id) - first));
  if (first <= 1 && ids.every(isPlace) && target.defects(paths.map(byPlace)) === 0) {
    return `the partition gives each vertex's place in the graph's file, from ${first}, not its id`;
  }
  for (const id of unknown.slice(0, 100)) {
    const twin = spellings(String(id)).find((other) => target.has(other));
    if (twin === undefined) continue;
    const rule = "ids match only if they are spelled alike";
    return `the graph has no ${quote(id)}, but it has ${quote(twin)}: ${rule}`;
  }
  if (unknown.length < ids.length) return undefined;
  return "no id of the partition is in the graph; if they are the vertices' labels, give --labels";
}

function lowest(paths: Paths): number {
  const numbers = paths.flat().map(Number).filter(Number.isInteger);
  return numbers.reduce((least, id) => Math.min(least, id), Infinity);
}

/** Other ways in which a person or a spreadsheet may have written the same name. */
function spellings(text: string): string[] {
  const number = /^[\d.]+$/.test(text) ? String(Number(text)) : text;
  const accents = [text.normalize("NFC"), text.normalize("NFD")];
  return [number, text.trim(), ...accents, text.toLowerCase(), text.toUpperCase()];
}
