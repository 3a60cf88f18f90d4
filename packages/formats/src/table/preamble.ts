import { isNumber } from "../input/row.js";
import type { Dialect } from "../input/rows.js";
import type { Direction, ReadGraphOptions } from "../types.js";
import { MARKED_NAME, splitLine } from "./dialect.js";
import { askedNames, recurs } from "./header.js";
import { candidatesOf, holdsAll, namedColumns } from "./names.js";
import { type Sample, widthOf } from "./sample.js";

/** What the comments above an edge list say, as SNAP, KONECT and NumPy write them. */
export interface Preamble {
  isEdgeList: boolean;
  direction: Direction;
  /** KONECT numbers each side of a bipartite graph from 1. */
  bipartite: boolean;
  vertices: number | undefined;
  edges: number | undefined;
  /** A header behind a comment mark. It is sure if it names the ends' columns. */
  header: { names: string[]; line: number; isSure: boolean } | undefined;
}

const SNAP = /^\s*#\s*Nodes:\s*(?<vertices>\d+),?\s+Edges:\s*(?<edges>\d+)/im;
const KONECT =
  /^\s*%\s*(?<kind>sym|asym|bip)\b.*(\n\s*%\s*(?<edges>\d+)\s+(?<vertices>\d+)\s+\d+\s*$)?/im;
/** A number of vertices in other words: "n = 5", "vertices: 5" or "5 nodes". */
const VERTICES =
  /(?:\bn|nodes|vertices)\s*[:=]\s*(\d+)\b(?![.,]\d)|(?<![\d.,]\d*)(\d+) (?:nodes|vertices)\b/i;

export function readPreamble(
  sample: Sample,
  dialect: Dialect,
  options: ReadGraphOptions,
): Preamble {
  const text = sample.comments.map((comment) => comment.text).join("\n");
  const match = SNAP.exec(text) ?? KONECT.exec(text);
  const groups: Partial<Record<string, string>> = { ...match?.groups };
  const { kind = "", edges, vertices = VERTICES.exec(text)?.slice(1).find(Boolean) } = groups;
  const bipartite = /bip/i.test(kind);
  const header = findHeader(sample, dialect, options);
  const word = kind || (/^\s*#\s*((un)?directed)/im.exec(text)?.[1] ?? "");
  return {
    isEdgeList: match !== null || header?.isSure === true,
    direction:
      word === "" ? "unstated" : /^(asym|directed)/i.test(word) ? "directed" : "undirected",
    bipartite,
    vertices: vertices === undefined || bipartite ? undefined : Number(vertices),
    edges: edges === undefined ? undefined : Number(edges),
    header,
  };
}

/** Among the last comments above the data, one that has a name for each column. */
function findHeader(
  { comments, rows }: Sample,
  dialect: Dialect,
  options: ReadGraphOptions,
): Preamble["header"] {
  const width = widthOf(rows);
  const asked = askedNames(options);
  const namesEnds = (cells: string[]) => holdsAll(cells, asked);
  const first = rows.at(0)?.cells ?? [];
  if (namesEnds(first) || (namedColumns(first) && !recurs(first, rows.slice(1)))) return undefined;

  for (const { line, text } of comments.slice(-5).reverse()) {
    const bare = text.replace(/^[#%/\s]+((columns|fields|format):\s*)?/i, "");
    const cells = splitLine(bare, dialect);
    // The last columns may be empty, and a comment need not use the rows' separator.
    const fits =
      cells.length === width || (dialect.separator !== undefined && cells.length > width);
    const names = fits ? cells : bare.split(/[\s,;|]+/).filter(Boolean);
    if (width < 2 || (!fits && names.length !== width) || names.some(isNumber)) continue;
    const isSure = namesEnds(names) || namedColumns(names) !== undefined;
    if (isSure || (candidatesOf(names).length > 0 && !recurs(names, rows))) {
      return { names, line, isSure: true };
    }
    // Unknown names are told from prose by tabs, or by the mark that touches the first.
    const isTight = dialect.separator === "\t" || (dialect.separator && MARKED_NAME.test(text));
    const areAboveNumbers = first.some(isNumber) && !recurs(names, rows);
    if (fits && isTight && width > 2 && areAboveNumbers) return { names, line, isSure: false };
  }
  return undefined;
}
