import { quote } from "../error.js";
import type { Reader } from "../graph/builder.js";
import type { Row } from "../input/row.js";
import { readRows } from "../input/rows.js";

/**
 * TSPLIB's Hamiltonian cycle problems: `KEY : VALUE` lines, then EDGE_DATA_SECTION up to a -1. That
 * holds pairs, or for ADJ_LIST a vertex, its neighbours and a -1, over and over. The edges
 * that a tour must use are edges too.
 */
export const readHcp: Reader = async (input, graph) => {
  const { context } = input;
  const state = { section: "", hasSize: false, hasEdges: false, isAdjacency: false };
  /** The vertex whose neighbour comes next, or -1. */
  let from = -1;

  function readKeyword(row: Row): void {
    const [, word, value] = /^(\w*)\s*:?\s*(.*)$/s.exec(row.cells().join(" ")) ?? ["", "", ""];
    // TSPLIB's own alb4000 has the section under this shorter name.
    const key = word.toUpperCase().replace(/^FIXED_EDGES$/, "$&_SECTION");
    if (state.section === "EDGE_DATA_SECTION" && from >= 0) {
      throw context.error("truncated", `the edges of vertex ${from + 1} are cut short`);
    }
    const isSection = key.endsWith("_SECTION") || key === "EOF";
    if (state.section === "EDGE_DATA_SECTION" && !isSection) {
      throw context.error("syntax", `expected a vertex number, found ${row.show()}`);
    }
    if (isSection) state.section = key;
    if (key === "TYPE" && !/^HCP\b/i.test(value)) {
      throw context.error("unsupported", `the TSPLIB type is ${quote(value)}; only HCP is a graph`);
    } else if (key === "DIMENSION") {
      if (!/^\d+$/.test(value) || state.hasSize) {
        throw context.error(
          "syntax",
          `expected one DIMENSION, a whole number; found ${row.show()}`,
        );
      }
      graph.numbered(Number(value), 1);
      state.hasSize = true;
    } else if (key === "EDGE_DATA_FORMAT") {
      if (!/^(EDGE|ADJ)_LIST$/i.test(value)) {
        throw context.error("syntax", `expected EDGE_LIST or ADJ_LIST, found ${quote(value)}`);
      }
      state.isAdjacency = /^ADJ/i.test(value);
    } else if (key === "EDGE_DATA_SECTION") {
      if (!state.hasSize) throw context.error("syntax", "DIMENSION must come before the edges");
      state.hasEdges = true;
    }
  }

  function readEdges(row: Row, isAdjacency: boolean): void {
    for (let i = 0; i < row.count; i++) {
      if (row.integer(i, "a vertex number") === -1) {
        if (from >= 0 && !isAdjacency) throw context.error("syntax", "an edge has one end");
        if (from < 0) state.section = "END";
        from = -1;
      } else if (from < 0) {
        from = graph.numberedField(row, i);
      } else {
        graph.edge(from, graph.numberedField(row, i));
        if (!isAdjacency) from = -1;
      }
    }
  }

  function row(row: Row): void {
    if (row.count === 0) return;
    if (row.initial() >= 97) readKeyword(row);
    else if (state.section === "EDGE_DATA_SECTION") readEdges(row, state.isAdjacency);
    else if (state.section === "FIXED_EDGES_SECTION") readEdges(row, false);
    else if (state.section === "END" || state.section === "EOF" || state.section === "") {
      throw context.error("syntax", `${row.show()} stands outside EDGE_DATA_SECTION`);
    } else if (/^(NODE_COORD|DISPLAY_DATA)/.test(state.section)) {
      const vertex = graph.numberedField(row, 0);
      graph.attributes.set(vertex, "x", row.text(1));
      graph.attributes.set(vertex, "y", row.text(2));
    }
  }

  await readRows(input, { comments: "#" }, { row });
  if (!state.hasEdges) throw context.error("truncated", "EDGE_DATA_SECTION is missing");
  if (state.section === "EDGE_DATA_SECTION" && !graph.options.ignoreCounts) {
    const reason = "the edges end with neither -1 nor EOF: the file looks truncated";
    throw context.error("truncated", `${reason}; --ignore-counts reads it as it is`);
  }
  graph.listsBothEnds = state.isAdjacency;
};
