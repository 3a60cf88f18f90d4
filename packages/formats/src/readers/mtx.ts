import type { Reader } from "../graph/builder.js";
import { headLines } from "../input/input.js";
import { isNumber, type Row } from "../input/row.js";
import { readRows } from "../input/rows.js";

const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+(general|symmetric|skew-symmetric|hermitian)\b/i;

/**
 * Matrix Market: a banner, the size, then entries. Every stored entry of a coordinate matrix is an
 * edge. An array lists its cells by column, from the diagonal down if it has a symmetry.
 */
export const readMtx: Reader = async (input, graph) => {
  const { context } = input;
  const line = headLines(input).find((text) => /^\s*%+\s*MatrixMarket/i.test(text));
  const banner = BANNER.exec(line ?? "%%MatrixMarket matrix coordinate pattern general");
  if (!banner) {
    const expected = "%%MatrixMarket matrix coordinate|array FIELD SYMMETRY";
    throw context.error("syntax", `expected the banner "${expected}"`, input.firstLine);
  }
  const [layout, field, symmetry] = banner.slice(1).map((word) => word.toLowerCase());
  const parts = field === "complex" ? 2 : 1;
  const isGeneral = symmetry === "general";
  const belowDiagonal = symmetry === "skew-symmetric" ? 1 : 0;
  if (isGeneral) graph.direction = "directed";
  if (graph.costs && parts === 2) {
    throw context.error("unsupported", "a complex entry is no cost", input.firstLine);
  }
  graph.weighted = field !== "pattern";

  let claimed = undefined as number | undefined;
  let entries = 0;
  let [i, j] = [belowDiagonal, 0];

  function readSize(row: Row): number {
    const n = row.integer(0, "the number of rows");
    const columns = row.integer(1, "the number of columns");
    if (n !== columns) {
      const reason = `the matrix is ${n} by ${columns}, and only a square matrix is a graph`;
      throw context.error(
        "unsupported",
        `${reason}; give rows and columns distinct names in an edge list`,
      );
    }
    graph.numbered(n, 1);
    if (layout === "array") return isGeneral ? n * n : (n * (n + 1)) / 2 - belowDiagonal * n;
    const count = row.integer(2, "the number of entries");
    context.checkLimit("edges", count);
    return count;
  }

  /** Adds the entry whose value is field `at`. A skew matrix implies its negative as well. */
  function add(u: number, v: number, row: Row, at: number): void {
    if (!graph.costs || !belowDiagonal) graph.edge(u, v, graph.costField(row, at));
    else graph.edge(v, u, -graph.edge(u, v, row.text(at), "directed"), "directed");
  }

  function readEntry(row: Row): void {
    add(graph.numberedField(row, 0), graph.numberedField(row, 1), row, 2);
    entries++;
    // Some collections strip the values and keep the banner.
    if (entries === 1 && row.count === 2 && claimed !== 1) graph.weighted = false;
    if (!graph.weighted || (row.values[2] > 0 && row.count > 2)) return;
    if (row.count < 3) throw context.error("syntax", `the entry ${row.show()} has no value`);
    if (parts === 2 || graph.costs || !startsWithZero(row, 2)) return;
    const text = row.text(2);
    if (isNumber(text) && parseFloat(text.replace(",", ".")) === 0 && context.isFirst("zero")) {
      context.warn("an entry is stored with the value 0; every stored entry was read as an edge");
    }
  }

  function readCells(row: Row, cells: number): void {
    for (let at = 0; at < row.count; at += parts) {
      if (++entries > cells) throw context.error("syntax", `the array has only ${cells} cells`);
      if (row.isNonzero(at) || (parts === 2 && row.isNonzero(at + 1))) add(i, j, row, at);
      if (++i < graph.vertexCount) continue;
      j++;
      i = isGeneral ? 0 : j + belowDiagonal;
    }
  }

  function row(row: Row): void {
    if (row.count === 0) return;
    if (claimed === undefined) claimed = readSize(row);
    else if (layout === "array") readCells(row, claimed);
    else readEntry(row);
  }

  await readRows(input, { comments: "%#" }, { row });
  if (claimed === undefined) throw context.error("truncated", "the matrix's size is missing");
  graph.checkCount(claimed, entries, "entry", "entries");
};

/** Whether field i has no digit but 0 before its exponent, told without making a string. */
function startsWithZero({ bytes, starts, ends }: Row, i: number): boolean {
  let at = starts[i];
  while (at < ends[i] && bytes[at] <= 48) at++;
  return at === ends[i] || bytes[at] > 57;
}
