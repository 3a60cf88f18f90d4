import { plural, quote } from "../error.js";
import type { GraphBuilder, Reader } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import type { Row } from "../input/row.js";
import { readRows } from "../input/rows.js";

interface Header {
  edges: number;
  /** The fields before a line's first neighbour: the vertex's size and weights. */
  skip: number;
  /** 2 if a weight follows each neighbour, else 1. */
  step: number;
}

/** METIS: `VERTICES EDGES [FMT [NCON]]`, then the neighbours of vertex i on the i-th line. */
export const readMetis: Reader = async (input, graph) => {
  const { context } = input;
  let header = undefined as Header | undefined;
  let vertex = 0;
  /** Sums a mix of each entry, with a sign for its direction. Mirrored lists cancel out. */
  let imbalance = 0;

  function row(row: Row): void {
    if (!header) {
      if (row.count > 0) header = readHeader(row, graph, context);
      return;
    }
    if (vertex === graph.vertexCount) {
      if (row.count === 0) return;
      const says = `the header says ${plural(vertex, "vertex", "vertices")}, but more lines follow`;
      throw context.error("syntax", `${says} (a blank line is a vertex with no neighbours)`);
    }
    const { skip, step } = header;
    if (row.count < skip || (row.count - skip) % step !== 0) {
      throw context.error("syntax", `${row.show()} lacks a weight that the header announces`);
    }
    for (let i = skip; i < row.count; i += step) {
      const neighbour = graph.numberedField(row, i);
      graph.edge(vertex, neighbour, step === 2 ? graph.costField(row, i + 1) : undefined);
      imbalance = (imbalance + mix(vertex, neighbour) - mix(neighbour, vertex)) | 0;
    }
    vertex++;
  }

  await readRows(input, { comments: "%#" }, { row });
  if (!header) throw context.error("syntax", 'the header "VERTICES EDGES" is missing');
  const { edges } = header;
  // Editors strip the blank lines of isolated vertices at the end. The edges show that none is lost.
  const isWhole = graph.listed === 2 * edges && imbalance === 0 && header.skip === 0;
  if (vertex < graph.vertexCount && isWhole) {
    const last = plural(graph.vertexCount - vertex, "vertex", "vertices");
    const reading = `no line stands for the last ${last}, read as having no neighbours`;
    if (!graph.options.ignoreCounts) context.warn(`${reading} (--ignore-counts accepts this)`);
  } else {
    graph.checkCount(graph.vertexCount, vertex, "vertex line");
  }
  graph.listsBothEnds = true;
  graph.checkEdgeCount = (distinct) => {
    if (imbalance !== 0 && !graph.options.ignoreCounts) {
      const fault = "an edge is listed from one end only, so a line is missing, extra or cut short";
      // With each edge listed once and the count right, the writer just left out the mirror images.
      if (graph.listed !== edges || distinct !== edges) {
        throw context.error("truncated", `${fault}; --ignore-counts reads the file as it is`);
      }
    }
    if (graph.listed !== 2 * edges && graph.listed !== edges) {
      graph.checkCount(edges, distinct, "edge");
    }
  };
};

function readHeader(row: Row, graph: GraphBuilder, context: Context): Header {
  graph.numbered(row.integer(0, "the number of vertices"), 1);
  const edges = row.integer(1, "the number of edges");
  context.checkLimit("edges", edges);
  const flags = row.text(2).padStart(3, "0");
  if (!/^[01]{3}$/.test(flags) || row.count > 4) {
    const expected = '"VERTICES EDGES [FMT [NCON]]", with up to three binary digits as FMT';
    throw context.error("syntax", `expected ${expected}, found ${quote(row.cells().join(" "))}`);
  }
  const [sizes, vertexWeights, edgeWeights] = Array.from(flags, Number);
  const weights = row.count > 3 ? Math.max(1, row.integer(3, "the number of weights")) : 1;
  graph.weighted = flags !== "000";
  return { edges, skip: sizes + vertexWeights * weights, step: 1 + edgeWeights };
}

function mix(u: number, v: number): number {
  const hash = Math.imul(Math.imul(u + 1, 0x9e3779b1) ^ v, 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
}
