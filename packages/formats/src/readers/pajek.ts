import { plural, quote } from "../error.js";
import type { Reader } from "../graph/builder.js";
import { IdTable } from "../graph/ids.js";
import { isNumber, type Row } from "../input/row.js";
import { readRows } from "../input/rows.js";
import type { Direction } from "../types.js";

const STAR = 42;
/** Sections of a project file that hold data on the vertices, after a `*Vertices` of their own. */
const DATA = ["partition", "vector", "permutation", "cluster", "hierarchy"];
/** The sections of edges, and what each says of their direction. Infomap writes `*Links`. */
const EDGES = new Map<string, Direction>([
  ["edges", "undirected"],
  ["edgeslist", "undirected"],
  ["arcs", "directed"],
  ["arcslist", "directed"],
  ["links", "unstated"],
  ["matrix", "unstated"],
]);

/** Pajek: `*Vertices N`, optional vertex lines, then sections of edges, lists or a matrix. */
export const readPajek: Reader = async (input, graph) => {
  const { context } = input;
  const state = { section: "", isData: false, isWanted: false, networks: 0, hasEdges: false };
  /** In a two-mode network, the vertices of the first mode: the rows of its matrix. */
  let firstMode = 0;
  let cells = 0;
  let vertexLines = 0;
  /** The labels, and by each one's place among them its vertex. */
  let labelled: { labels: IdTable; vertices: Int32Array } | undefined;
  graph.direction = "unstated";

  function endSection(): void {
    if (state.section !== "matrix") return;
    const n = graph.vertexCount;
    graph.checkCount((firstMode || n) * (n - firstMode), cells, "matrix cell");
  }

  function startSection(row: Row): void {
    endSection();
    const name = row.text(0).slice(1).toLowerCase();
    state.section = "";
    if (name === "network" || DATA.includes(name)) {
      state.isData = name !== "network";
    } else if (name === "vertices") {
      if (state.isData) return;
      state.networks++;
      state.isWanted = graph.startGraph();
      if (!state.isWanted) return;
      graph.numbered(row.integer(1, "the number of vertices"), 1);
      firstMode = row.count > 2 && row.values[2] > 0 ? row.values[2] % graph.vertexCount : 0;
      state.section = name;
    } else if (!EDGES.has(name)) {
      const reason = `${quote(row.text(0))} is not a section of a Pajek file`;
      throw context.error("syntax", `${reason}; remove it, or name it *Edges if it holds edges`);
    } else if (state.networks === 0) {
      throw context.error("syntax", "*Vertices must come before the edges");
    } else if (state.isWanted) {
      state.section = name;
      state.hasEdges = true;
      cells = 0;
    }
  }

  function readVertex(row: Row): void {
    const vertex = graph.numberedField(row, 0);
    vertexLines++;
    if (row.count > 1) graph.attributes.set(vertex, "label", row.text(1));
    if (!isNumber(row.text(2)) || !isNumber(row.text(3))) return;
    graph.attributes.set(vertex, "x", row.text(2));
    graph.attributes.set(vertex, "y", row.text(3));
  }

  /** Some writers give an edge's ends by their labels. Pajek ignores the sign of a number. */
  function end(row: Row, i: number): number {
    if (i >= row.count || row.values[i] >= 0) return graph.numberedField(row, i);
    const text = row.text(i);
    if (/^-\d+$/.test(text)) return graph.numberedVertex(-Number(text));
    if (!labelled) {
      const [labels, vertices] = [new IdTable(context), new Int32Array(graph.vertexCount)];
      graph.attributes.get("label")?.forEach((label, v) => (vertices[labels.add(label ?? "")] = v));
      labelled = { labels, vertices };
    }
    const place = isNumber(text) ? -1 : labelled.labels.find(text);
    return place < 0 ? graph.numberedField(row, i) : labelled.vertices[place];
  }

  function readCells(row: Row): void {
    const columns = graph.vertexCount - firstMode;
    for (let i = 0; i < row.count; i++, cells++) {
      if (cells >= (firstMode || columns) * columns) {
        throw context.error("syntax", `the matrix has only ${plural(cells, "cell")}`);
      }
      if (!row.isNonzero(i)) continue;
      const [u, v] = [Math.floor(cells / columns), firstMode + (cells % columns)];
      graph.edge(u, v, graph.costField(row, i), firstMode ? "undirected" : undefined);
      if (row.values[i] !== 1) graph.weighted = true;
    }
  }

  function row(row: Row): void {
    const { section } = state;
    if (row.count === 0) return;
    if (row.bytes[row.starts[0]] === STAR && row.values[0] === -1) startSection(row);
    else if (section === "vertices") readVertex(row);
    else if (section === "matrix") readCells(row);
    else if (section !== "") {
      const from = end(row, 0);
      const isList = section.endsWith("list");
      const cost = isList ? undefined : graph.costField(row, 2);
      for (let i = 1; i < (isList ? row.count : 2); i++)
        graph.edge(from, end(row, i), cost, EDGES.get(section));
      if (!isList && row.count > 2) graph.weighted = true;
    }
  }

  await readRows(input, { quotes: "plain", comments: "%#" }, { row });
  endSection();
  if (state.networks === 0) throw context.error("syntax", "the line *Vertices is missing");
  if (state.hasEdges) return;
  if (vertexLines > 0) graph.checkCount(graph.vertexCount, vertexLines, "vertex", "vertices");
  context.warn("no section of edges follows the vertices; the file may be truncated");
};
