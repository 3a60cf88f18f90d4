import { quote } from "../error.js";
import type { GraphBuilder, Reader } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { Row } from "../input/row.js";
import { readRows } from "../input/rows.js";

const [A, C, E, P] = [97, 99, 101, 112];
/** Lines that say nothing of edges: vertex weights, geometry, parameters, precolourings. */
const IGNORED = /^[ndvxf]$/i;
const NOT_GRAPHS = /^(w?cnf|sat|hs|htd)$/i;

/**
 * DIMACS and PACE: `c` comments, then `p PROBLEM VERTICES EDGES`, then an edge a line. DIMACS puts
 * `e` or `a` before each edge and PACE does not.
 */
export const readDimacs: Reader = async (input, graph) => {
  const { context } = input;
  const header: { edges?: number } = {};
  /** The lines still to come of the order of the vertices, in PACE 2024's parameterised track. */
  let orderLines = 0;

  function row(row: Row): void {
    if (row.count === 0) return;
    const kind = row.values[0] >= 0 ? 0 : row.initial();
    const isLetter = row.ends[0] - row.starts[0] === 1;
    if (kind === C) return;
    if (kind === P && isLetter) {
      if (header.edges !== undefined) throw context.error("syntax", 'a second "p" line');
      header.edges = readProblem(row, graph, context);
      if (/^ocr$/i.test(row.text(1)) && row.count > 5) orderLines = graph.vertexCount;
    } else if (header.edges === undefined) {
      const reason = `expected the line "p PROBLEM VERTICES EDGES" first, found ${row.show()}`;
      throw context.error("syntax", `${reason}; --skip-lines passes over a title`);
    } else if (orderLines > 0 && row.count === 1) {
      graph.numberedField(row, 0);
      orderLines--;
    } else if (kind < A || (isLetter && (kind === E || kind === A))) {
      const first = kind < A ? 0 : 1;
      const [u, v] = [graph.numberedField(row, first), graph.numberedField(row, first + 1)];
      // An arc of a minimum-cost flow has its two capacities before its cost.
      const cost = graph.costField(row, kind === A && row.count === 6 ? 5 : first + 2);
      graph.edge(u, v, cost, kind === A ? "directed" : undefined);
      if (row.count <= first + 2) return;
      if (first === 0 && !graph.costs && context.isFirst("extra")) {
        context.warn(`${row.show()} has more than two fields; the first two were read as the edge`);
      }
      graph.weighted = true;
    } else if (!IGNORED.test(row.text(0))) {
      throw context.error("syntax", `expected an edge or a comment, found ${row.show()}`);
    }
  }

  await readRows(input, { comments: "#%" }, { row });
  const { edges } = header;
  if (edges === undefined) {
    throw context.error("syntax", 'the line "p PROBLEM VERTICES EDGES" is missing');
  }
  graph.checkEdgeCount = (distinct) => {
    if (distinct !== edges) graph.checkCount(edges, graph.listed, "edge");
  };
};

/** Numbers the vertices, and returns the number of edges that the line claims. */
function readProblem(row: Row, graph: GraphBuilder, context: Context): number {
  const problem = row.text(1);
  if (NOT_GRAPHS.test(problem)) {
    const reason = `the problem ${quote(problem)} is a formula or a hypergraph, not a graph`;
    throw context.error("unsupported", reason);
  }
  let at = row.count === 3 && row.values[1] >= 0 ? 1 : 2;
  let vertices = row.integer(at++, "the number of vertices");
  // One-sided crossing minimisation gives the size of each side.
  if (problem.toLowerCase() === "ocr") vertices += row.integer(at++, "the number of vertices");
  graph.numbered(vertices, 1);
  const edges = row.integer(at, "the number of edges");
  context.checkLimit("edges", edges);
  return edges;
}
